import { A_FUNCTION, A_STRING, atMost, required } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { clip } from '../../print/text.ts';
import { inner } from '../../protocol/context.ts';
import { misuse, refusePromise, uncalledFactory } from '../../protocol/errors.ts';
import { factoryName, isAsymmetric } from '../../protocol/matcher.ts';
import { inRole } from '../../protocol/roles.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import { sourceOf, tagOf } from '../../values/objects.ts';

interface PredicateFactory {
  <Value = Unchecked, Proven extends Value = Value>(guard: (value: Value) => value is Proven): Matcher<Value, Proven>;
  <Value = Unchecked>(test: (value: Value) => unknown): Matcher<Value>;
  <Value = Unchecked, Proven extends Value = Value>(
    description: string,
    guard: (value: Value) => value is Proven,
  ): Matcher<Value, Proven>;
  <Value = Unchecked>(description: string, test: (value: Value) => unknown): Matcher<Value>;
}

function describeTest(test: unknown): string {
  return `a value that satisfies ${(test as { name: string }).name || clip(sourceOf(test).replace(/\s+/g, ' '), 120)}`;
}

/**
 * A value for which the function returns something truthy. A type guard narrows. A throw is an error, not a mismatch.
 * Without a description, the function's name or source stands for it.
 *
 * @example
 * expect({ eggs: 12 }).toMatchFields({ eggs: predicate('an even number', (count) => count % 2 === 0) });
 */
export const predicate: PredicateFactory = withSignature(
  defineMatcher({
    name: 'predicate',
    ...inRole('predicate'),
    prepare(...given: unknown[]): [description: string, test: (value: unknown) => unknown] {
      atMost('predicate', 2, given);
      const lacksDescription = given.length === 1 && typeof given[0] === 'function';
      const description = lacksDescription
        ? describeTest(given[0])
        : required('predicate', 'the description', given[0], A_STRING);
      const test = required('predicate', 'the test', given[lacksDescription ? 0 : 1], A_FUNCTION);
      if (factoryName(test) !== undefined) throw uncalledFactory('predicate', factoryName(test)!);
      if (tagOf(test) === 'AsyncFunction') {
        throw misuse(
          'predicate',
          'the test is async and returns a promise, but matching is synchronous. Await the work first, and match its result.',
        );
      }
      return [description, test];
    },
    describe: (description) => description,
    match(value: unknown, _description, test) {
      const verdict = test(value);
      if (typeof verdict === 'boolean') return verdict;
      refusePromise('predicate', 'the test', verdict);
      if (isAsymmetric(verdict))
        throw misuse('predicate', 'the test returned a matcher, which is always truthy. Use that matcher itself.');
      if (verdict !== undefined) return Boolean(verdict);
      const mismatch = this.fail({ note: 'the test gave undefined' });
      return inner(this).doubts?.afterNoVerdict?.(test, mismatch) ?? mismatch;
    },
  }),
);
