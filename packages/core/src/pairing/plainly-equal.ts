// A quick test for the pairs that the index finds, most of which are small, equal, plain data. In a test file's first
// assertion this little code reaches full speed far sooner than the whole of equality does, which saves about a fifth
// of the time. The test never decides a mismatch: any pair that it cannot confirm goes to the engine.
import { isPlainRecord } from '../kinds/kind-of.ts';
import { getOwnPropertySymbols, hasOwn, is, isArray, stringKeys } from '../values/intrinsics.ts';
import { type Bag, isObject } from '../values/objects.ts';

const MAX_OBJECTS = 200;

/** Returns how many more objects may be entered if the two are equal, and else -1. That limit also ends cycles. */
function walk(part: unknown, expected: unknown, objectsLeft: number): number {
  if (typeof expected !== 'object' || expected === null)
    return part === expected && (part !== 0 || is(part, expected)) ? objectsLeft : -1;
  if (typeof part !== 'object' || part === null || objectsLeft <= 0) return -1;
  if (getOwnPropertySymbols(part).length + getOwnPropertySymbols(expected).length > 0) return -1;
  return isArray(expected)
    ? walkArray(part, expected, objectsLeft - 1)
    : walkRecord(part as Bag, expected as Bag, objectsLeft - 1);
}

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
  if (!isPlainRecord(pattern) || !isPlainRecord(value) || pattern.asymmetricMatch !== undefined) return -1;
  const keys = stringKeys(value);
  let count = 0;
  // `for…in` makes no list of keys, and so less garbage.
  for (const key in pattern) {
    if (key !== keys[count++] || (objectsLeft = walk(value[key], pattern[key], objectsLeft)) < 0) return -1;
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
