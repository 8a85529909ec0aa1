import { onePattern } from '../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../engine/authoring/define-matcher.ts';
import { describeNegated, print } from '../print/value.ts';
import { alwaysChecks } from '../protocol/hints.ts';
import { unwraps } from '../protocol/matcher.ts';
import type { Matcher, Unchecked } from '../types/matcher.ts';
import type { EffectOf } from '../types/output.ts';
import type { PatternFor } from '../types/pattern.ts';

/** Turns any pattern into a matcher. It is the factory behind `toMatchPattern`. */
export const pattern: <Value = Unchecked, const Given = unknown>(
  pattern: PatternFor<Value, Given>,
) => Matcher<unknown, EffectOf<Given>, Value> = withSignature(
  defineMatcher({
    name: 'toMatchPattern',
    ...alwaysChecks((inner) => [inner]),
    prepare: onePattern('toMatchPattern'),
    describe: (inner) => print(inner),
    describeNegated: (inner) => describeNegated(inner),
    unwraps,
    implies: (inner) => [inner],
    match(value: unknown, inner) {
      return this.check(value, inner);
    },
    matchMissing(inner) {
      return this.checkMissing(inner);
    },
  }),
);
