import { somePatterns } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { closestPattern, isWorthExplaining } from '../../pairing/closest.ts';
import { describeJoined } from '../../print/patterns.ts';
import { print } from '../../print/value.ts';
import { alwaysChecks, readsOnlyValue, safeOnPlainData } from '../../protocol/hints.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { ArgumentPatterns } from '../../types/mocks.ts';
import type { InputEffect } from '../../types/output.ts';
import type { OptionalPatternFor } from '../../types/pattern.ts';

/** A spread list fills `Rest` even where it stands in the place of an earlier parameter. */
type HasFifth<Fourth, Rest> = [Fourth] extends [never] ? false : Rest extends readonly [] ? false : true;

/**
 * A value that matches at least one pattern. A failure shows how the closest one differs.
 *
 * @example
 * expect({ limit: 'none' }).toMatchFields({ limit: anyOf('none', matchesRegex(/^\d+$/)) });
 */
export const anyOf: <
  Value = Unchecked,
  const A = never,
  const B = never,
  const C = never,
  const D = never,
  const Rest = [],
>(
  first?: OptionalPatternFor<Value, A>,
  second?: OptionalPatternFor<Value, B>,
  third?: OptionalPatternFor<Value, C>,
  fourth?: OptionalPatternFor<Value, D>,
  ...rest: ArgumentPatterns<Value[], Rest>
) => Matcher<unknown, HasFifth<D, Rest> extends true ? unknown : InputEffect<A | B | C | D>, Value> = withSignature(
  defineMatcher({
    name: 'anyOf',
    ...alwaysChecks((patterns: readonly unknown[]) => (patterns.every(readsOnlyValue) ? [] : undefined)),
    ...safeOnPlainData((patterns: readonly unknown[]) => patterns),
    prepare: somePatterns('anyOf'),
    describe: (patterns) => describeJoined(patterns, ' or '),
    match(value: unknown, patterns) {
      const probes: Outcome[] = [];
      for (const pattern of patterns) {
        const probe = this.probe(value, pattern);
        if (probe.pass)
          return (
            !this.negated ||
            this.objection(this.fail({ negated: true, remarks: [(place) => `${place()} matches ${print(pattern)}`] }))
          );
        probes.push(probe);
      }
      const errors = probes.filter((probe) => probe.errored);
      const candidates = [...probes.keys()].filter(
        (index) => typeof patterns[index] === 'object' && isWorthExplaining(probes[index]!),
      );
      const closest =
        candidates.length > 0 ? this.investigate(() => closestPattern(this, value, patterns, candidates)) : undefined;
      const remarks = closest ? [() => `The closest alternative is ${print(patterns[closest.index])}:`] : [];
      return this.all([...errors, this.fail({ remarks, nested: closest?.outcome })]);
    },
    matchMissing(patterns) {
      return patterns.some((pattern) => this.checkMissing(pattern).pass);
    },
  }),
);
