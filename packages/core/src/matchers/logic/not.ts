import { onePattern } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { describeNegated, print } from '../../print/value.ts';
import { alwaysChecks } from '../../protocol/hints.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { PatternFor } from '../../types/pattern.ts';

/**
 * A value that does not match. An error stays an error, and a missing key still fails.
 *
 * @example
 * expect({ name: 'Ada' }).toMatchFields({ name: not(empty()) });
 */
export const not: <Value = Unchecked, const Given = unknown>(
  pattern: PatternFor<Value, Given>,
) => Matcher<unknown, unknown, Value> = withSignature(
  defineMatcher({
    name: 'not',
    ...alwaysChecks((pattern) => [pattern]),
    prepare: onePattern('not'),
    describe: (pattern) => describeNegated(pattern),
    describeNegated: (pattern) => print(pattern),
    match(value: unknown, pattern) {
      return this.refute(value, pattern);
    },
  }),
);
