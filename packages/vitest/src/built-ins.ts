// Wraps Vitest's own matchers, for the `explain` and `audit` entries.
import { withoutCounting } from '@matchwise/core/adapter';
import type { Reviewer } from '@matchwise/core/adapter/reviewer';
import { chai, expect } from 'vitest';
import { countingExpects } from './host.ts';
import { customMessageOf, matcherContextOf, softErrorsOf } from './private-state.ts';
import './register.ts';

export type Method = (this: object, ...args: unknown[]) => unknown;

/** Wraps each method once for an id. Without isolation, an entry runs again for each file. */
export function wrapBuiltIns(
  id: string,
  names: readonly string[],
  wrap: (name: string, inner: Method) => Method,
): void {
  const { prototype } = chai.Assertion;
  const mark = Symbol.for(`matchwise.wrapped.${id}`);
  if (mark in prototype) return;
  Object.defineProperty(prototype, mark, { value: true });
  for (const name of names.filter((each) => each in prototype))
    chai.util.overwriteMethod(prototype, name, (inner: Method) => wrap(name, inner));
}

/** Fails the assertion as its own matcher would: with its label, at the test's line, and softly under `expect.soft`. */
function fail(assertion: object, error: Error): void {
  const label = customMessageOf({ assertion });
  if (label) error.message = `${label}: ${error.message}`;
  // Chai keeps the method that the test called under this flag.
  Error.captureStackTrace?.(error, chai.util.flag(assertion, 'ssfi') as Method);
  // Vitest records what is thrown inside one of its own matchers, if the assertion is soft.
  (assertion as { toSatisfy(test: () => never): void }).toSatisfy(() => {
    throw error;
  });
}

export function install(reviewer: Reviewer): void {
  const { util } = chai;
  wrapBuiltIns(reviewer.id, reviewer.names, (name, inner) => {
    return function (...args) {
      // Some matchers replace this flag, as `toContain` does with an array of the elements.
      const received: unknown = util.flag(this, 'object');
      const tools = { ...matcherContextOf(expect), assertion: this };
      const review = reviewer.begin({ name, isNot: util.flag(this, 'negate') === true, received, args, tools });
      if (!review) return inner.apply(this, args);
      const softErrors = softErrorsOf(this)?.length;
      let result: unknown;
      try {
        if (review.standIn) util.flag(this, 'object', review.standIn);
        result = inner.apply(this, args);
      } finally {
        if (review.standIn && util.flag(this, 'object') === review.standIn) util.flag(this, 'object', received);
      }
      if (softErrorsOf(this)?.length !== softErrors) return result;
      let failure: Error | undefined;
      try {
        const message = withoutCounting(countingExpects(), () => review.afterPass());
        if (message !== undefined) failure = new Error(message);
      } catch (usageError) {
        failure = usageError as Error;
      }
      if (failure) fail(this, failure);
      return result;
    };
  });
}
