import { getPrototypeOf, isArray, iteratorKey, objectPrototype, tagKey } from './intrinsics.ts';

export type Bag = Record<PropertyKey, unknown>;

/** The families that equality and printing tell apart. Found by tag, since `instanceof` fails across realms. */
export type Kind =
  | 'record'
  | 'array'
  | 'date'
  | 'regexp'
  | 'boxed'
  | 'error'
  | 'set'
  | 'map'
  | 'binary'
  | 'text'
  | 'parameters'
  | 'blob'
  | 'identity'
  | 'node'
  | 'immutable'
  | 'iterable';

const KINDS_BY_TAG = new Map<string, Kind>([
  ['Date', 'date'],
  ['RegExp', 'regexp'],
  ['Number', 'boxed'],
  ['String', 'boxed'],
  ['Boolean', 'boxed'],
  ['BigInt', 'boxed'],
  ['Symbol', 'boxed'],
  ['Error', 'error'],
  ['DOMException', 'error'],
  ['Set', 'set'],
  ['Map', 'map'],
  ['ArrayBuffer', 'binary'],
  ['SharedArrayBuffer', 'binary'],
  ['URL', 'text'],
  ['Intl.Locale', 'text'],
  ['URLSearchParams', 'parameters'],
  ['Headers', 'parameters'],
  ['FormData', 'parameters'],
  ['Blob', 'blob'],
  ['File', 'blob'],
  ['Promise', 'identity'],
  ['WeakMap', 'identity'],
  ['WeakSet', 'identity'],
  ['WeakRef', 'identity'],
  ['AsyncGenerator', 'identity'],
]);

const NativeDate = Date;
const NativeError = Error;
const NativeArrayBuffer = ArrayBuffer;

export function isObject(value: unknown): value is Bag {
  return typeof value === 'object' && value !== null;
}

export function isObjectOrFunction(value: unknown): value is Bag {
  return isObject(value) || typeof value === 'function';
}

export function tagOf(value: unknown): string {
  return objectPrototype.toString.call(value).slice(8, -1);
}

/** An object literal from any realm, or an object without a prototype. */
export function isPlainObject(value: unknown): value is Bag {
  if (!isObject(value)) return false;
  const prototype: unknown = getPrototypeOf(value);
  return prototype === objectPrototype || prototype === null || getPrototypeOf(prototype) === null;
}

/** A plain object of this realm that poses as nothing else. */
export function isObjectLiteral(value: Bag): boolean {
  // After the two reads V8 knows the object's shape, and finds its prototype without a call.
  return value[tagKey] === undefined && value[iteratorKey] === undefined && getPrototypeOf(value) === objectPrototype;
}

export function kindOf(value: object): Kind {
  if (isArray(value)) return 'array';
  const bag = value as Bag;
  if (isObjectLiteral(bag)) return 'record';
  if (NativeArrayBuffer.isView(value)) return 'binary';
  const tag = tagOf(value);
  const known = KINDS_BY_TAG.get(tag);
  if (known) return known;
  if (tag.startsWith('Temporal.')) return 'text';
  // A subclass may have a tag of its own.
  if (value instanceof NativeError) return 'error';
  if (value instanceof NativeDate) return 'date';
  if (typeof bag.nodeType === 'number' && typeof bag.isEqualNode === 'function') return 'node';
  if (bag['@@__IMMUTABLE_ITERABLE__@@'] === true || bag['@@__IMMUTABLE_RECORD__@@'] === true) return 'immutable';
  return typeof bag[iteratorKey] === 'function' ? 'iterable' : 'record';
}

export function hasKind(value: unknown, kind: Kind): boolean {
  return isObject(value) && kindOf(value) === kind;
}

export function isDate(value: unknown): value is Date {
  return hasKind(value, 'date');
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return hasKind(value, 'map');
}

export function timeOf(date: object): number {
  return NativeDate.prototype.getTime.call(date);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObjectOrFunction(value) && typeof value.then === 'function';
}

/** Any iterable but a string. */
export function isCollection(value: unknown): value is Iterable<unknown> & object {
  return isArray(value) || (isObject(value) && typeof value[iteratorKey] === 'function' && tagOf(value) !== 'String');
}

export function classNameOf(value: object): string {
  const prototype = getPrototypeOf(value) as { constructor?: { name?: unknown } } | null;
  const name = prototype?.constructor?.name;
  return typeof name === 'string' && name !== '' ? name : 'Object';
}
