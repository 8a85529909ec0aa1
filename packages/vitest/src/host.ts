import {
  countAssertion,
  type CountingExpect,
  type Host,
  messageOf,
  registeredExpect,
  type RunnerTools,
  runnerStyles,
  sidesOf,
} from '@matchwise/core/adapter';
import {
  awaitingStackOf,
  currentTest,
  customMessageOf,
  globalExpect,
  matcherContextOf,
  ownExpectOf,
} from './private-state.ts';

function mainExpect(): CountingExpect | undefined {
  return (registeredExpect() as CountingExpect | undefined) ?? globalExpect();
}

/** Each `expect` on which an assertion of the running test counts. */
export function countingExpects(): CountingExpect[] {
  return [mainExpect(), ownExpectOf(currentTest())].filter((expect) => expect !== undefined);
}

function context(): RunnerTools | undefined {
  const expect = mainExpect();
  return expect && matcherContextOf(expect);
}

export const vitestHost: Host = {
  testers: () => context()?.customTesters ?? [],

  equality() {
    const found = context();
    return found && { equals: found.equals, iterableEquality: found.utils.iterableEquality };
  },

  styles() {
    const found = context();
    return found && runnerStyles(found.utils);
  },

  messageOf: (call) => messageOf(countingExpects(), call),

  // Editors need both sides. Vitest's own error for a custom matcher would also print their diff, below our report.
  errorFor(matcherContext, message, failure) {
    const label = customMessageOf(matcherContext);
    return Object.assign(new Error(label ? `${label}: ${message()}` : message()), sidesOf(failure), {
      showDiff: false,
    });
  },

  assertionId() {
    const test = currentTest();
    const counts = countingExpects().map((expect) => expect.getState().assertionCalls);
    return test && [test.id, test.result?.retryCount, test.result?.repeatCount, ...counts].join();
  },

  originOf(matcherContext) {
    const test = currentTest();
    return { stack: awaitingStackOf(matcherContext), test: test?.file && `${test.file.name} > ${test.name}` };
  },

  countAssertion: () => countingExpects().forEach(countAssertion),
};
