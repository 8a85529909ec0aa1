import type { RunnerTools } from '../adapter/explain.ts';
import { getOwnPropertyDescriptor, isArray, iteratorKey } from '../values/intrinsics.ts';
import { ownKeys } from '../values/keys.ts';
import { isObject } from '../values/objects.ts';

/** Whether comparing the value would run a getter or an iterator of it. */
function runsCode(value: unknown): boolean {
  if (!isObject(value) || isArray(value)) return false;
  return iteratorKey in value || ownKeys(value).some((key) => 'get' in getOwnPropertyDescriptor(value, key)!);
}

const skipsCode = (value: unknown, pattern: unknown): true | undefined =>
  (isObject(value) && isObject(pattern) && (runsCode(value) || runsCode(pattern))) || undefined;

/** Asks the runner's equality about a pair that it may not have compared. Parts that would run code count as equal. */
export function mayBeEqual({ equals, customTesters = [] }: RunnerTools, value: unknown, pattern: unknown): boolean {
  return equals(value, pattern, [...customTesters, skipsCode]);
}
