// A setup entry that adds our report to the failures of Jest's own matchers, and checks its negative ones for slips.
import { type RunnerTools, withoutCounting } from '@matchwise/core/adapter';
import { EXPLAINED, explanationOf } from '@matchwise/core/adapter/explain';
import { checkNegation, DOUBTED } from '@matchwise/core/adapter/runner-negatives';
import type { MatcherFunction, SyncExpectationResult } from 'expect';
import { findExpect } from './find-expect.ts';
import { builtInMatcher } from './private-state.ts';
import './register.ts';

const expect = findExpect();

function explained(name: string, builtIn: MatcherFunction<unknown[]>): MatcherFunction<unknown[]> {
  return function (received, ...args) {
    const result = builtIn.call(this, received, ...args) as SyncExpectationResult;
    if (this.isNot && !result.pass) {
      const doubt = withoutCounting([expect], () =>
        checkNegation(name, this as unknown as RunnerTools, received, args),
      );
      return doubt === undefined ? result : { pass: true, message: () => doubt };
    }
    if (result.pass || !EXPLAINED.includes(name)) return result;
    let message: string | undefined;
    const withExplanation = (output: string): string =>
      output +
      withoutCounting([expect], () =>
        explanationOf(name, this as unknown as RunnerTools, received, args, () => output),
      );
    return { ...result, message: () => (message ??= withExplanation(result.message())) };
  };
}

for (const name of new Set([...EXPLAINED, ...DOUBTED])) {
  const builtIn = builtInMatcher(name);
  if (builtIn) expect.extend({ [name]: explained(name, builtIn) });
}
