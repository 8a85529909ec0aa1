import type { Tester } from '../protocol/shared-state.ts';
import { expectUtils } from './expect-utils.ts';

/** The testers that the runners' own `toEqual` works with. */
export function runnerTesters(testers: readonly Tester[]): Tester[] {
  return [...testers, expectUtils().iterableEquality];
}

/** Equality as the runners have it, which knows the ordered and unordered kinds of Immutable.js. */
export function runnerEquals(value: unknown, pattern: unknown, testers: readonly Tester[]): boolean {
  return expectUtils().equals(value, pattern, runnerTesters(testers));
}
