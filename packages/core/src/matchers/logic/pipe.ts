import { somePatterns } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { describeJoined } from '../../print/patterns.ts';
import { safeOnPlainData } from '../../protocol/hints.ts';
import { unwraps } from '../../protocol/matcher.ts';
import { outputOf } from '../../protocol/outcome.ts';
import type { Matcher, Unchecked, Yields } from '../../types/matcher.ts';
import type { Output, Proof } from '../../types/output.ts';
import type { OptionalPatternFor } from '../../types/pattern.ts';

type After2<Value, A, B> = Output<Output<Value, A>, B>;
type After4<Value, A, B, C, D> = After2<After2<Value, A, B>, C, D>;

/**
 * Each pattern gets the output of the one before, and the first failure stops it. The output is that of the last.
 *
 * @example
 * expect({ body: '{"ids": [1, 2]}' }).toMatchFields({ body: pipe(json(), fields({ ids: size(2) })) });
 */
export const pipe: <
  Value = Unchecked,
  const A = unknown,
  const B = unknown,
  const C = unknown,
  const D = unknown,
  Rest extends unknown[] = [],
>(
  first?: OptionalPatternFor<Value, A>,
  second?: OptionalPatternFor<Output<Value, A>, B>,
  third?: OptionalPatternFor<After2<Value, A, B>, C>,
  fourth?: OptionalPatternFor<Output<After2<Value, A, B>, C>, D>,
  ...rest: Rest
) => Matcher<unknown, Yields<Rest extends [] ? After4<Value, A, B, C, D> : unknown, Proof<A>>, Value> = withSignature(
  defineMatcher({
    name: 'pipe',
    ...safeOnPlainData((patterns: readonly unknown[]) => patterns),
    prepare: somePatterns('pipe'),
    describe: (patterns) => describeJoined(patterns, ', then '),
    unwraps: (patterns) => patterns.some(unwraps),
    implies: (patterns) => patterns.slice(0, 1),
    match(value: unknown, patterns) {
      let current = value;
      for (const pattern of patterns) {
        const outcome = this.check(current, pattern);
        if (!outcome.pass) return outcome;
        current = outputOf(outcome, current);
      }
      return this.produce(current);
    },
    matchMissing(patterns) {
      return patterns.map((pattern) => this.checkMissing(pattern)).find((outcome) => !outcome.pass) ?? true;
    },
  }),
);
