import { somePatterns } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { describeJoined } from '../../print/patterns.ts';
import { alwaysChecks } from '../../protocol/hints.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { ArgumentPatterns } from '../../types/mocks.ts';
import type { Proof } from '../../types/output.ts';
import type { OptionalPatternFor } from '../../types/pattern.ts';

/**
 * A value that matches every pattern. Each one that fails is reported.
 *
 * @example
 * expect({ sku: 'TEA-12' }).toMatchFields({ sku: allOf(startsWith('TEA-'), size(6)) });
 */
export const allOf: <
  Value = Unchecked,
  const A = unknown,
  const B = unknown,
  const C = unknown,
  const D = unknown,
  const Rest = [],
>(
  first?: OptionalPatternFor<Value, A>,
  second?: OptionalPatternFor<Value, B>,
  third?: OptionalPatternFor<Value, C>,
  fourth?: OptionalPatternFor<Value, D>,
  ...rest: ArgumentPatterns<Value[], Rest>
) => Matcher<unknown, Proof<A> & Proof<B> & Proof<C> & Proof<D>, Value> = withSignature(
  defineMatcher({
    name: 'allOf',
    ...alwaysChecks((patterns: readonly unknown[]) => patterns),
    prepare: somePatterns('allOf'),
    describe: (patterns) => describeJoined(patterns, ' and '),
    implies: (patterns) => patterns,
    match(value: unknown, patterns) {
      const outcomes: Outcome[] = [];
      for (const pattern of patterns) {
        const outcome = this.check(value, pattern);
        if (!outcome.pass && !this.thorough) return outcome;
        outcomes.push(outcome);
      }
      return this.all(outcomes);
    },
    matchMissing(patterns) {
      return this.all(patterns.map((pattern) => this.checkMissing(pattern)));
    },
  }),
);
