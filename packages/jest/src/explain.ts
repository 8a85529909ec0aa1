// A setup entry that adds our report to the failures of Jest's own matchers, and checks its negative ones for slips.
import { type RunnerTools, withoutCounting } from '@matchwise/core/adapter';
import { EXPLAINED, explanationOf } from '@matchwise/core/adapter/explain';
import { negationsCheckedBy } from '@matchwise/core/adapter/reviewer';
import { checkNegation } from '@matchwise/core/adapter/runner-negatives';
import type { SyncExpectationResult } from 'expect';
import { expect, install, IS_DOUBT, type Matcher, wrapBuiltIns } from './built-ins.ts';
import './register.ts';

function explained(name: string, inner: Matcher): Matcher {
  return function (received, ...args) {
    const result = inner.call(this, received, ...args) as SyncExpectationResult;
    if (result.pass || this.isNot || IS_DOUBT in result) return result;
    let message: string | undefined;
    const withExplanation = (output: string): string =>
      output +
      withoutCounting([expect], () =>
        explanationOf(name, this as unknown as RunnerTools, received, args, () => output),
      );
    return { ...result, message: () => (message ??= withExplanation(result.message())) };
  };
}

wrapBuiltIns('explain', EXPLAINED, explained);
install(negationsCheckedBy(checkNegation));
