import { noArguments, optionalPattern } from '../../engine/authoring/arguments.ts';
import { defineMatcher, READS_ONLY_VALUE, withSignature } from '../../engine/authoring/define-matcher.ts';
import { print } from '../../print/value.ts';
import { passUnlessPromise } from '../../protocol/context.ts';
import { alwaysChecks } from '../../protocol/hints.ts';
import { unwraps } from '../../protocol/matcher.ts';
import { inRole } from '../../protocol/roles.ts';
import type { Matcher, Unchecked, Yields } from '../../types/matcher.ts';
import type { EffectOf, Proof } from '../../types/output.ts';
import type { OptionalPatternFor } from '../../types/pattern.ts';

type PresentEffect<Given> = [EffectOf<Given>] extends [Yields<infer Result>]
  ? Yields<Result, NonNullable<Proof<Given>>>
  : NonNullable<Proof<Given>>;

/**
 * `null` or `undefined`. In `fields` the key must still exist.
 *
 * @example
 * expect({ deletedAt: null }).toMatchFields({ deletedAt: nullish() });
 */
export const nullish: () => Matcher<unknown, null | undefined> = withSignature(
  defineMatcher({
    name: 'nullish',
    ...inRole('nullish'),
    ...READS_ONLY_VALUE,
    prepare: noArguments('nullish'),
    describe: () => 'null or undefined',
    describeNegated: () => 'neither null nor undefined',
    match: (value: unknown) => value === null || value === undefined,
  }),
);

/**
 * Neither `null` nor `undefined`, and matching the pattern if there is one. The output is the pattern's.
 *
 * @example
 * const name = expectThat(['Ada'].at(0)).to(present(startsWith('A'))).value;
 * expect(name.toUpperCase()).toBe('ADA');
 */
export const present: <Value = Unchecked, const Given = unknown>(
  pattern?: OptionalPatternFor<Value, Given>,
) => Matcher<unknown, PresentEffect<Given>, Value> = withSignature(
  defineMatcher({
    name: 'present',
    ...inRole('existence'),
    ...alwaysChecks((...given) => given),
    prepare: optionalPattern('present'),
    describe: (...given) =>
      given.length === 0 ? 'a value that is present' : `a value that is present and ${print(given[0])}`,
    describeNegated: (...given) =>
      given.length === 0 ? 'null or undefined' : `null, undefined or not ${print(given[0])}`,
    unwraps: (...given) => unwraps(given[0]),
    implies: (...given) => given,
    match(value: unknown, ...given) {
      return (
        value !== null &&
        value !== undefined &&
        (given.length === 0 ? passUnlessPromise(this, value) : this.check(value, given[0]))
      );
    },
  }),
);
