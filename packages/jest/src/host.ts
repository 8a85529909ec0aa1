import { type Host, matchersObject, runnerStyles } from '@matchwise/core/adapter';
import { findMatcherContext } from './find-expect.ts';

interface JestState {
  assertionCalls: number;
  numPassingAsserts?: number;
  currentTestName?: string;
}

export const jestHost: Omit<Host, 'testers'> = {
  styles() {
    const context = findMatcherContext();
    return context && runnerStyles(context.utils);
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
