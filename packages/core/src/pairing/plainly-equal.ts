import { isPlainRecord } from '../kinds/kind-of.ts';
import { getOwnPropertySymbols, hasOwn, is, isArray, stringKeys } from '../values/intrinsics.ts';
import { type Bag, isObject } from '../values/objects.ts';

const MAX_OBJECTS = 200;

/** How many more objects may be entered once these two are found equal, or -1. The limit ends cycles too. */
function walk(value: Bag, pattern: Bag, objectsLeft: number): number {
  const areAlike = isArray(pattern)
    ? isArray(value) && value.length === pattern.length && pattern.length < MAX_OBJECTS
    : isPlainRecord(pattern) && isPlainRecord(value) && pattern.asymmetricMatch === undefined;
  if (!areAlike || getOwnPropertySymbols(value).length + getOwnPropertySymbols(pattern).length > 0) return -1;
  const keys = stringKeys(value);
  let count = 0;
  objectsLeft--;
  // This makes no list of keys, and so less garbage.
  for (const key in pattern) {
    if (key !== keys[count++] || objectsLeft < 0) return -1;
    const part = value[key];
    const expected = pattern[key];
    if (typeof expected !== 'object' || expected === null)
      objectsLeft = part === expected && (part !== 0 || is(part, expected)) ? objectsLeft : -1;
    else objectsLeft = typeof part === 'object' && part !== null ? walk(part as Bag, expected as Bag, objectsLeft) : -1;
  }
  // Inherited keys come last.
  return count === keys.length && (count === 0 || hasOwn(pattern, keys[count - 1]!)) ? objectsLeft : -1;
}

/**
 * True only for small plain data that is equal, with its keys in one order. Most pairs that the index finds are that,
 * and in a test file's first assertion one small function runs far sooner at full speed than all of equality does.
 */
export function isPlainlyEqual(value: unknown, pattern: unknown): boolean {
  try {
    return isObject(value) && isObject(pattern) && walk(value, pattern, MAX_OBJECTS) >= 0;
  } catch {
    return false;
  }
}
