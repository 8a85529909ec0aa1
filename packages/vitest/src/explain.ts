// A setup entry that adds our report to the failures of Vitest's own matchers, and checks its negative ones for slips.
import { withoutCounting } from '@matchwise/core/adapter';
import { EXPLAINED, explanationOf } from '@matchwise/core/adapter/explain';
import { negationsCheckedBy } from '@matchwise/core/adapter/reviewer';
import { checkNegation } from '@matchwise/core/adapter/runner-negatives';
import { chai, expect } from 'vitest';
import { install, type Method, wrapBuiltIns } from './built-ins.ts';
import { countingExpects } from './host.ts';
import { matcherContextOf, softErrorsOf } from './private-state.ts';

/** `lastCalledWith` calls `toHaveBeenLastCalledWith`, so one error may pass through two explained methods. */
const explainedErrors = new WeakSet<Error>();

function explain(error: unknown, name: string, assertion: object, args: readonly unknown[]): void {
  const failure = error as (Error & { expected?: unknown; actual?: unknown; diff?: string }) | undefined;
  if (failure?.name !== 'AssertionError' || chai.util.flag(assertion, 'negate') || explainedErrors.has(failure)) return;
  explainedErrors.add(failure);
  try {
    const received: unknown = chai.util.flag(assertion, 'object');
    const { message, stack, expected, actual } = failure;
    const tools = matcherContextOf(expect);
    // Vitest adds its diff only when the test has ended.
    const output = (): string => `${message}\n${failure.diff ?? tools.utils.diff(expected, actual) ?? ''}`;
    const explanation = withoutCounting(countingExpects(), () => explanationOf(name, tools, received, args, output));
    // Some reporters print the stack alone.
    failure.stack = stack?.replace(message, () => message + explanation);
    failure.message = message + explanation;
  } catch {
    // The runner's message stands alone.
  }
}

function explained(name: string, builtIn: Method): Method {
  return function (...args) {
    const recorded = softErrorsOf(this)?.length;
    try {
      const result = builtIn.apply(this, args);
      // `expect.soft` throws nothing.
      if (recorded !== undefined)
        for (const error of softErrorsOf(this)!.slice(recorded)) explain(error, name, this, args);
      return result;
    } catch (error) {
      explain(error, name, this, args);
      throw error;
    }
  };
}

wrapBuiltIns('explain', EXPLAINED, explained);
install(negationsCheckedBy(checkNegation));
