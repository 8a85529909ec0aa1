import {
  getOwnPropertyDescriptor,
  getOwnPropertyNames,
  getOwnPropertySymbols,
  getPrototypeOf,
  objectPrototype,
  stringKeys,
} from './intrinsics.ts';
import { type Bag, isPlainObject } from './objects.ts';

export function isOwnEnumerable(object: object, key: PropertyKey): boolean {
  return objectPrototype.propertyIsEnumerable.call(object, key);
}

/** Own enumerable keys, symbols included. */
export function ownKeys(object: object): PropertyKey[] {
  const keys: PropertyKey[] = stringKeys(object);
  const symbols = getOwnPropertySymbols(object);
  return symbols.length === 0 ? keys : [...keys, ...symbols.filter((symbol) => isOwnEnumerable(object, symbol))];
}

/** The keys of an array that are not indexes, such as `groups` on the result of a regular expression. */
export function namedKeys(array: object): readonly PropertyKey[] {
  const keys = ownKeys(array);
  if (keys[keys.length - 1] === `${keys.length - 1}`) return NO_KEYS;
  let start = keys.length;
  // JavaScript lists an array's indexes before its other keys.
  while (start > 0 && !isArrayIndex(keys[start - 1])) start--;
  return keys.slice(start);
}

const NO_KEYS: readonly PropertyKey[] = [];
const INDEX = /^(?:0|[1-9]\d*)$/;

export function isIndex(key: unknown): boolean {
  return typeof key === 'string' && INDEX.test(key);
}

/** The greatest index of an array is 2^32 - 2. A greater number is an ordinary key. */
function isArrayIndex(key: unknown): boolean {
  return isIndex(key) && Number(key) < 2 ** 32 - 1;
}

/** Whether an array has too many holes to go through them. */
export function isVastlySparse(array: readonly unknown[]): boolean {
  return array.length > MAX_HOLES && array.length - stringKeys(array).length > MAX_HOLES;
}

const MAX_HOLES = 5_000_000;

/**
 * Whether the object has the key, as its own or from a class. A key of `Object.prototype` does not count, or every
 * object would have a `constructor`, and a test of parsed data could not say that this key is absent.
 */
export function hasKey(object: object, key: PropertyKey): boolean {
  if (!(key in objectPrototype)) return key in object;
  let holder = object;
  while (!objectPrototype.hasOwnProperty.call(holder, key)) {
    const next = getPrototypeOf(holder) as object | null;
    if (next === null || getPrototypeOf(next) === null) return false;
    holder = next;
  }
  return true;
}

/** What a field holds, without running a getter. */
export function dataOf(object: object, key: PropertyKey): unknown {
  return getOwnPropertyDescriptor(object, key)?.value;
}

/** Stands for the value of a key that is not there. */
export const MISSING: unique symbol = Symbol.for('matchwise.missing');

/** Reads a key once, and tells a missing key from an `undefined` one. */
export function readKey(object: object, key: PropertyKey): unknown {
  const value = (object as Bag)[key];
  const isPlainlyThere = value !== undefined && typeof value !== 'function' && key !== '__proto__';
  return isPlainlyThere || hasKey(object, key) ? value : MISSING;
}

/** The names of the getters that an instance has from its classes. */
export function classGetters(instance: object): string[] {
  const names = new Set<string>();
  for (let holder = instance; !isPlainObject(holder);) {
    holder = getPrototypeOf(holder) as object;
    for (const name of getOwnPropertyNames(holder)) {
      if (getOwnPropertyDescriptor(holder, name)?.get) names.add(name);
    }
  }
  return [...names];
}

/** The own key that differs from this one only in its letter case. */
export function keyInOtherCase(object: object, key: unknown): string | undefined {
  if (typeof key !== 'string' || Array.isArray(object) || ArrayBuffer.isView(object)) return undefined;
  const wanted = key.toLowerCase();
  return stringKeys(object).find(
    (other) => other.length === key.length && other !== key && other.toLowerCase() === wanted,
  );
}
