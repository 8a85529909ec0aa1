// A setup entry that adds our report to the failures of Jest's own matchers.
import { type RunnerTools, withoutCounting } from '@matchwise/core/adapter';
import { EXPLAINED, explanationOf } from '@matchwise/core/adapter/explain';
import type { MatcherFunction, SyncExpectationResult } from 'expect';
import { findExpect } from './find-expect.ts';
import { builtInMatcher } from './private-state.ts';
import './register.ts';

const expect = findExpect();

function explained(name: string, builtIn: MatcherFunction<unknown[]>): MatcherFunction<unknown[]> {
  return function (received, ...args) {
    const result = builtIn.call(this, received, ...args) as SyncExpectationResult;
    if (result.pass || this.isNot) return result;
    let message: string | undefined;
    const withExplanation = (output: string): string =>
      output +
      withoutCounting([expect], () =>
        explanationOf(name, this as unknown as RunnerTools, received, args, () => output),
      );
    return { ...result, message: () => (message ??= withExplanation(result.message())) };
  };
}

for (const name of EXPLAINED) {
  const builtIn = builtInMatcher(name);
  if (builtIn) expect.extend({ [name]: explained(name, builtIn) });
}
