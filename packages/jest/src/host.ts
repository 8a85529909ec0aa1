import {
  countAssertion,
  type ExpectUtils,
  type Host,
  messageOf,
  runnerStyles,
  type Tester,
} from '@matchwise/core/adapter';
import type { MatcherContext } from 'expect';
import { currentExpect } from './find-expect.ts';
import { matcherContextOf } from './private-state.ts';

/**
 * Jest has loaded its equality and colours already. Loading our own would cost each test file time, and cannot wait
 * until first use: Jest refuses to load a module once one of several concurrent tests has ended.
 */
function context(): MatcherContext | undefined {
  const expect = currentExpect();
  return expect && matcherContextOf(expect);
}

export const jestHost: Host = {
  testers: () => (context()?.customTesters ?? []) as Tester[],

  equality() {
    const found = context();
    return found && ({ equals: found.equals, iterableEquality: found.utils.iterableEquality } as ExpectUtils);
  },

  styles() {
    const found = context();
    return found && runnerStyles(found.utils);
  },

  messageOf(call) {
    const expect = currentExpect();
    return expect && messageOf([expect], call);
  },

  // Jest counts an assertion after matching and before printing its failure. The number of passes tells two assertions apart that
  // would otherwise get the same name.
  assertionId(phase) {
    const state = currentExpect()?.getState();
    if (state?.numPassingAsserts === undefined) return undefined;
    return `${state.currentTestName} ${state.numPassingAsserts} ${state.assertionCalls - (phase === 'printing' ? 1 : 0)}`;
  },

  countAssertion() {
    const expect = currentExpect();
    if (expect) countAssertion(expect);
  },
};
