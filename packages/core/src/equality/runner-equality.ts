import { equals, iterableEquality, type Tester as RunnerTester } from '@jest/expect-utils';
import type { Tester } from '../model/shared-state.ts';

/** The testers that the runners' own `toEqual` works with. */
export function runnerTesters(testers: readonly Tester[]): Tester[] {
  return [...testers, iterableEquality as unknown as Tester];
}

/** Equality as the runners have it, which knows the ordered and unordered kinds of Immutable.js. */
export function runnerEquals(value: unknown, pattern: unknown, testers: readonly Tester[]): boolean {
  return equals(value, pattern, runnerTesters(testers) as unknown as RunnerTester[]);
}
