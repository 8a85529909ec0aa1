// A setup entry that adds our report to the failures of Vitest's own matchers, and checks its negative ones for slips.
import { withoutCounting } from '@matchwise/core/adapter';
import { EXPLAINED, explanationOf } from '@matchwise/core/adapter/explain';
import { checkNegation, DOUBTED } from '@matchwise/core/adapter/runner-negatives';
import { chai, expect } from 'vitest';
import { countingExpects } from './host.ts';
import { matcherContextOf, softErrorsOf } from './private-state.ts';
import './register.ts';

type Method = (this: object, ...args: unknown[]) => unknown;

const IS_EXPLAINED = Symbol.for('matchwise.explained');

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

function doubted(name: string, builtIn: Method): Method {
  return function (...args) {
    if (!chai.util.flag(this, 'negate')) return builtIn.apply(this, args);
    // `toContain` replaces the value with an array of its elements.
    const received: unknown = chai.util.flag(this, 'object');
    const softErrors = softErrorsOf(this)?.length;
    const result = builtIn.apply(this, args);
    if (softErrorsOf(this)?.length !== softErrors) return result;
    const context = { ...matcherContextOf(expect), assertion: this };
    const doubt = withoutCounting(countingExpects(), () => checkNegation(name, context, received, args));
    if (doubt !== undefined) throw new Error(doubt);
    return result;
  };
}

const { prototype } = chai.Assertion;
// Without isolation, the entry runs again for each file.
if (!(IS_EXPLAINED in prototype)) {
  Object.defineProperty(prototype, IS_EXPLAINED, { value: true });
  for (const name of EXPLAINED.filter((each) => each in prototype))
    chai.util.overwriteMethod(prototype, name, (builtIn: Method) => explained(name, builtIn));
  for (const name of DOUBTED.filter((each) => each in prototype))
    chai.util.overwriteMethod(prototype, name, (builtIn: Method) => doubted(name, builtIn));
}
