import type { ExpectUtils, RunnerUtils } from '@matchwise/core/adapter';

/** The `this` that Jest gives to matchers. */
interface MatcherContext extends Pick<ExpectUtils, 'equals'> {
  readonly utils: RunnerUtils & Pick<ExpectUtils, 'iterableEquality'>;
}

/* eslint-disable @typescript-eslint/no-require-imports -- only one of the two may exist */

/** `@jest/globals` has no `expect` yet under `setupFiles`, and cannot be loaded outside Jest. */
export function findExpect(): unknown {
  try {
    const { expect } = require('@jest/globals') as { expect?: unknown };
    if (expect) return expect;
  } catch {
    // Not inside Jest: the standalone package is all there is.
  }
  return (require('expect') as { expect: unknown }).expect;
}

/**
 * Jest's equality and colours, which it has loaded already. Loading our own would cost each test file time, and
 * cannot wait until first use: Jest refuses to load a module once one of several concurrent tests has ended.
 */
export function findMatcherContext(): MatcherContext | undefined {
  try {
    return (findExpect() as { anything(): { getMatcherContext(): MatcherContext } }).anything().getMatcherContext();
  } catch {
    return undefined;
  }
}
