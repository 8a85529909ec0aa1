// Most long lists hold small plain records with an id, and are equal to their patterns. In a test file's first assertion
// this little code confirms that far sooner than the index and the whole of equality, which V8 has yet to compile. It
// never decides a mismatch: whatever it cannot confirm goes to the engine.
import { isPlainRecord } from '../kinds/kind-of.ts';
import {
  getOwnPropertySymbols,
  getPrototypeOf,
  hasOwn,
  is,
  isArray,
  NativeMap,
  stringKeys,
} from '../values/intrinsics.ts';
import { type Bag, isObject, timeOf } from '../values/objects.ts';

const MAX_OBJECTS = 200;
const MAX_KEYS_TRIED = 8;
const datePrototype = Date.prototype;

/** Returns how many more objects may be entered if the two are equal, and else -1. That limit also ends cycles. */
function walk(part: unknown, expected: unknown, objectsLeft: number): number {
  if (typeof expected !== 'object' || expected === null)
    return part === expected && (part !== 0 || is(part, expected)) ? objectsLeft : -1;
  if (typeof part !== 'object' || part === null || objectsLeft <= 0) return -1;
  if (isArray(expected)) return haveSymbols(part, expected) ? -1 : walkArray(part, expected, objectsLeft - 1);
  if (!isPlainRecord(expected as Bag))
    return isDate(part) && isDate(expected) && timeOf(part) === timeOf(expected) ? objectsLeft : -1;
  return haveSymbols(part, expected) ? -1 : walkRecord(part as Bag, expected as Bag, objectsLeft - 1);
}

const haveSymbols = (one: object, other: object): boolean =>
  getOwnPropertySymbols(one).length + getOwnPropertySymbols(other).length > 0;

const isDate = (object: object): boolean => getPrototypeOf(object) === datePrototype && stringKeys(object).length === 0;

function walkArray(value: object, pattern: unknown[], objectsLeft: number): number {
  const { length } = pattern;
  if (!isArray(value) || value.length !== length || length >= MAX_OBJECTS) return -1;
  for (let index = 0; index < length && objectsLeft >= 0; index++) {
    // An `undefined` may be a hole.
    if (pattern[index] === undefined) return -1;
    objectsLeft = walk(value[index], pattern[index], objectsLeft);
  }
  // Without holes, any further key is a named one.
  return stringKeys(value).length === length && stringKeys(pattern).length === length ? objectsLeft : -1;
}

function walkRecord(value: Bag, pattern: Bag, objectsLeft: number): number {
  if (!isPlainRecord(value) || pattern.asymmetricMatch !== undefined) return -1;
  const keys = stringKeys(value);
  let count = 0;
  // `for…in` makes no list of keys, and so less garbage.
  for (const key in pattern) {
    if (key !== keys[count++]) return -1;
    const part = value[key];
    const expected = pattern[key];
    // Sparing the call for a text matters while the code is cold.
    const isSameText = typeof expected === 'string' && part === expected;
    if (!isSameText && (objectsLeft = walk(part, expected, objectsLeft)) < 0) return -1;
  }
  // `for…in` gives inherited keys last, so only the last key needs that test.
  return count === keys.length && (count === 0 || hasOwn(pattern, keys[count - 1]!)) ? objectsLeft : -1;
}

/** True only for small plain data that is equal, with its keys in the same order. */
export function isPlainlyEqual(value: unknown, pattern: unknown): boolean {
  try {
    return isObject(value) && isObject(pattern) && walk(value, pattern, MAX_OBJECTS) >= 0;
  } catch {
    return false;
  }
}

/** The position of each element by what it has under the key, unless two have the same. */
function positionsBy(key: string, elements: readonly unknown[]): Map<unknown, number> | undefined {
  const positions = new NativeMap<unknown, number>();
  for (let index = 0; index < elements.length; index++)
    if (positions.set((elements[index] as Bag)[key], index).size === index) return undefined;
  return positions;
}

/** The element of each pattern, if one key tells the elements apart and each pattern is plainly equal to its own. */
export function plainPartners(elements: readonly unknown[], patterns: readonly unknown[]): number[] | undefined {
  try {
    const [first, sample] = [patterns[0], elements[0]];
    if (!isObject(first) || !isPlainRecord(first) || !isObject(sample) || !isPlainRecord(sample)) return undefined;
    for (const key of stringKeys(first).slice(0, MAX_KEYS_TRIED)) {
      const positions = isObject(first[key]) ? undefined : positionsBy(key, elements);
      if (positions) return partnersBy(key, positions, elements, patterns);
    }
  } catch {
    // An element is null, or a getter has thrown.
  }
  return undefined;
}

function partnersBy(
  key: string,
  positions: Map<unknown, number>,
  elements: readonly unknown[],
  patterns: readonly unknown[],
): number[] | undefined {
  const partners: number[] = [];
  const isTaken = new Uint8Array(elements.length);
  for (let index = 0; index < patterns.length; index++) {
    const pattern = patterns[index] as Bag;
    const position = positions.get(pattern[key]);
    if (position === undefined || isTaken[position]!++ || walk(elements[position], pattern, MAX_OBJECTS) < 0)
      return undefined;
    partners.push(position);
  }
  return partners;
}
