import { A_FUNCTION, atMost, onePattern, required } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { describeNegated, print } from '../../print/value.ts';
import type { Formatter } from '../../protocol/formatter.ts';
import { alwaysChecks } from '../../protocol/hints.ts';
import { unwraps } from '../../protocol/matcher.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { EffectOf } from '../../types/output.ts';
import type { PatternFor } from '../../types/pattern.ts';

/**
 * The pattern, with other words for its failures. Its verdict and output stay as they are.
 *
 * @example
 * const adult = withFormatter(gte(18), (failure, writer) => {
 *   writer.line(`${writer.print(failure.received)} is too young`);
 * });
 * expect(match({ age: 16 }, fields({ age: adult })).message()).toContain('16 is too young');
 */
export const withFormatter: <Value = Unchecked, const Given = unknown>(
  pattern: PatternFor<Value, Given>,
  formatter: NoInfer<Formatter<Value, Unchecked>>,
) => Matcher<unknown, EffectOf<Given>, Value> = withSignature(
  defineMatcher({
    name: 'withFormatter',
    prepare(...given: unknown[]): [pattern: unknown, formatter: Formatter] {
      atMost('withFormatter', 2, given);
      return [
        onePattern('withFormatter')(given[0])[0],
        required('withFormatter', 'the formatter', given[1], A_FUNCTION),
      ];
    },
    describe: (pattern) => print(pattern),
    describeNegated: (pattern) => describeNegated(pattern),
    unwraps: (pattern) => unwraps(pattern),
    ...alwaysChecks((pattern) => [pattern]),
    implies: (pattern) => [pattern],
    format: (failure, writer, _pattern, formatter) => formatter(failure, writer),
    match(value: unknown, pattern) {
      return this.check(value, pattern);
    },
    matchMissing(pattern) {
      return this.checkMissing(pattern);
    },
  }),
);
