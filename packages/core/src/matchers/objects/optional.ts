import { onePattern } from '../../engine/arguments.ts';
import { defineMatcher, hinted, withSignature } from '../../engine/define-matcher.ts';
import { print } from '../../print/value.ts';
import { withoutOutput } from '../../protocol/outcome.ts';
import { projectionOf } from '../../protocol/projection.ts';
import type { Matcher, MaybeMissing, Unchecked } from '../../types/matcher.ts';
import type { Proof } from '../../types/output.ts';
import type { PatternFor } from '../../types/pattern.ts';

const IF_PRESENT = projectionOf((value) => value, { isGuess: true });

/**
 * A key that is missing, holds `undefined` or `null`, or matches.
 *
 * @example
 * const lines: { discount?: number }[] = [{}, { discount: 5 }];
 * expect(lines).toMatchEvery(fields({ discount: optional(gt(0)) }));
 */
export const optional: <Value = Unchecked, const Given = unknown>(
  pattern: PatternFor<Value, Given>,
) => Matcher<unknown, MaybeMissing<Proof<Given> | null | undefined>, Value> = withSignature(
  defineMatcher({
    name: 'optional',
    ...hinted({ combines: (pattern) => [pattern], reading: () => [], parts: (pattern) => [[[IF_PRESENT], pattern]] }),
    prepare: onePattern('optional'),
    describe: (pattern) => `${print(pattern)}, if present`,
    describeNegated: (pattern) => `a value that is present and not ${print(pattern)}`,
    match(value: unknown, pattern) {
      return value === undefined || value === null || withoutOutput(this.check(value, pattern));
    },
    matchMissing: () => true,
  }),
);
