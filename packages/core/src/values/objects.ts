import { getPrototypeOf, iteratorKey, objectPrototype, tagKey } from './intrinsics.ts';

/** Any object, typed so that every key can be read. It says nothing about the object's kind. */
export type Bag = Record<PropertyKey, unknown>;

const NativeDate = Date;

export function isObject(value: unknown): value is Bag {
  return typeof value === 'object' && value !== null;
}

export function isObjectOrFunction(value: unknown): value is Bag {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** Returns the "Date" of "[object Date]". Unlike `instanceof`, a tag works across realms, such as Jest's sandbox. */
export function tagOf(value: unknown): string {
  const text = objectPrototype.toString.call(value);
  // Cutting out a new string is slow, so the commonest tag is spared that.
  return text === '[object Object]' ? 'Object' : text.slice(8, -1);
}

/** Whether the value is an object literal of any realm, or an object without a prototype. */
export function isPlainObject(value: unknown): value is Bag {
  if (!isObject(value)) return false;
  const prototype: unknown = getPrototypeOf(value);
  return prototype === objectPrototype || prototype === null || getPrototypeOf(prototype) === null;
}

/** A quicker and stricter `isPlainObject`: the object is of this realm, has no tag and is not iterable. */
export function isObjectLiteral(value: Bag): boolean {
  // After the two reads V8 knows the object's shape, and finds its prototype without a call.
  return value[tagKey] === undefined && value[iteratorKey] === undefined && getPrototypeOf(value) === objectPrototype;
}

export function timeOf(date: object): number {
  return NativeDate.prototype.getTime.call(date);
}

/**
 * A deep mock answers every read with a function, so it would pass for a promise, a matcher and all else. No real object
 * has a function under these keys. A hand-written mock may answer only to string keys.
 */
export function isDeepMock(value: Bag): boolean {
  return (
    typeof value.$$typeof === 'function' ||
    (typeof value[tagKey] === 'function' && typeof value[Symbol.species] === 'function')
  );
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObjectOrFunction(value) && typeof value.then === 'function' && !isDeepMock(value);
}

/** Whether the value is a real promise of any realm. It runs no getter of the value's, and never throws. */
export function isPromise(value: unknown): boolean {
  try {
    return isObject(value) && 'then' in value && tagOf(value) === 'Promise';
  } catch {
    return false;
  }
}

export function isIterable(value: Bag): boolean {
  return typeof value[iteratorKey] === 'function';
}

export function isIterator(value: unknown): value is Iterator<unknown> {
  return isObject(value) && hasMethods(value, iteratorKey, 'next');
}

/** Looking for a missing key by a variable is slow. A test that every instance meets reads its first method directly. */
export function hasMethods(value: Bag, ...names: readonly PropertyKey[]): boolean {
  for (const name of names) if (typeof value[name] !== 'function') return false;
  return true;
}

export function callMethod(value: object, name: PropertyKey, ...args: unknown[]): unknown {
  return (value as Record<PropertyKey, (...args: unknown[]) => unknown>)[name]!(...args);
}

export function textOf(value: object): string {
  return callMethod(value, 'toString') as string;
}

export function classNameOf(value: object): string {
  const prototype = getPrototypeOf(value) as { constructor?: { name?: unknown } } | null;
  const name = prototype?.constructor?.name;
  return typeof name === 'string' && name !== '' ? name : 'Object';
}

/**
 * Returns the name that users know a value's class by. Some libraries keep it only in a `constructor` field or in a
 * tag.
 */
export function displayNameOf(value: object): string {
  const name = classNameOf(value);
  if (name !== 'Object') return name;
  const { constructor } = value as { constructor?: unknown };
  const isNamed = typeof constructor === 'function' && !['', 'Object'].includes(constructor.name);
  return isNamed && !isPlainObject(value) ? constructor.name : tagOf(value);
}

export function isBuiltIn(candidate: unknown): boolean {
  return typeof candidate === 'function' && /\[native code\]\s*\}$/.test(sourceOf(candidate));
}

export function sourceOf(code: unknown): string {
  return typeof code === 'function' ? Function.prototype.toString.call(code) : '';
}
