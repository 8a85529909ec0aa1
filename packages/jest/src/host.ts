import { type Host, matchersObject, runnerStyles, type RunnerUtils } from '@matchwise/core/adapter';

interface JestState {
  assertionCalls: number;
  numPassingAsserts?: number;
  currentTestName?: string;
}

/* eslint-disable @typescript-eslint/no-require-imports -- loaded on demand: every test file would pay for an import */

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

export const jestHost: Omit<Host, 'testers'> = {
  styles() {
    try {
      return runnerStyles(require('jest-matcher-utils') as RunnerUtils);
    } catch {
      // Jest refuses to load a module once one of several concurrent tests has ended. The report can do without colour.
      return undefined;
    }
  },

  // Jest counts an assertion after matching and before printing its failure. A pass in between ends it.
  assertionId(phase) {
    const state = matchersObject<JestState>()?.state;
    if (state?.numPassingAsserts === undefined) return undefined;
    return `${state.currentTestName} ${state.numPassingAsserts} ${state.assertionCalls - (phase === 'printing' ? 1 : 0)}`;
  },

  countAssertion() {
    const state = matchersObject<JestState>()?.state;
    if (state) state.assertionCalls++;
  },
};
