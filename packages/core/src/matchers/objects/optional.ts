import { onePattern } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { print } from '../../print/value.ts';
import { alwaysChecks, partAt } from '../../protocol/hints.ts';
import { withoutOutput } from '../../protocol/outcome.ts';
import { projectionOf } from '../../protocol/projection.ts';
import type { Matcher, MaybeMissing, Unchecked } from '../../types/matcher.ts';
import type { Proof } from '../../types/output.ts';
import type { PatternFor } from '../../types/pattern.ts';

/** An element without the key matches too, so the pattern's literals only tell which elements to try first. */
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
    implies: (pattern) => [partAt([IF_PRESENT], pattern)],
    ...alwaysChecks((pattern) => [pattern]),
    prepare: onePattern('optional'),
    describe: (pattern) => `${print(pattern)}, if present`,
    describeNegated: (pattern) => `a value that is present and not ${print(pattern)}`,
    match(value: unknown, pattern) {
      return value === undefined || value === null || withoutOutput(this.check(value, pattern));
    },
    matchMissing: () => true,
  }),
);
