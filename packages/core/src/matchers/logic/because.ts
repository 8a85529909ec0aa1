import { onePattern, required, requirement } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { describeNegated, print } from '../../print/value.ts';
import { alwaysChecks } from '../../protocol/hints.ts';
import { type Match, withoutOutput } from '../../protocol/outcome.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { InputEffect } from '../../types/output.ts';
import type { PatternFor } from '../../types/pattern.ts';

export type Reason = string | (() => string);

export const A_REASON = requirement<Reason>(
  'a string, or a function that returns one',
  (value) => typeof value === 'string' || typeof value === 'function',
);

export function lazily(reason: Reason): () => string {
  return () => (typeof reason === 'string' ? reason : reason());
}

/**
 * The pattern, with a reason that is printed beside each of its mismatches. A function is called only for a report.
 *
 * @example
 * expect({ total: 12 }).toMatchFields({ total: because('refunds are separate orders', gte(0)) });
 */
export const because: <Value = Unchecked, const Given = unknown>(
  reason: Reason,
  pattern: PatternFor<Value, Given>,
) => Matcher<unknown, InputEffect<Given>, Value> = withSignature(
  defineMatcher({
    name: 'because',
    ...alwaysChecks((_reason, pattern) => [pattern]),
    prepare: (reason: unknown, ...given: unknown[]): [reason: () => string, pattern: unknown] => [
      lazily(required('because', 'the reason', reason, A_REASON)),
      ...onePattern('because')(...given),
    ],
    describe: (_reason, pattern) => print(pattern),
    describeNegated: (_reason, pattern) => describeNegated(pattern),
    implies: (_reason, pattern) => [pattern],
    match(value: unknown, reason, pattern) {
      const outcome = withoutOutput(this.check(value, pattern));
      const needsObjection = outcome.pass && this.negated && !(outcome as Match).objection;
      return this.because(reason, needsObjection ? this.objection(this.fail({ negated: true })) : outcome);
    },
    matchMissing(reason, pattern) {
      return this.because(reason, this.checkMissing(pattern));
    },
  }),
);
