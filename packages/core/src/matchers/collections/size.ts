import { A_COUNT, noArguments, onePattern, required } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { BINARY } from '../../kinds/binary.ts';
import { hasKind, isCollection, kindOf } from '../../kinds/kind-of.ts';
import { describeNegated, print } from '../../print/value.ts';
import type { MatchContext } from '../../protocol/context.ts';
import { alwaysChecks, partAt, safeOnPlainData } from '../../protocol/hints.ts';
import type { Need } from '../../protocol/matcher.ts';
import { NOTHING, projectionOf } from '../../protocol/projection.ts';
import type { Matcher } from '../../types/matcher.ts';
import type { Pattern } from '../../types/pattern.ts';
import { isArray } from '../../values/intrinsics.ts';
import { ownKeys } from '../../values/keys.ts';
import { isPlainObject } from '../../values/objects.ts';
import { formatCount } from '../../values/text.ts';
import { membersOf } from './members.ts';

const SIZED: Need = {
  noun: 'a collection, a string or a plain object',
  test: (value) =>
    typeof value === 'string' || isCollection(value) || (isPlainObject(value) && kindOf(value).isRecord === true),
};

function sizeOf(context: MatchContext, value: string | object): number {
  if (typeof value === 'string') return value.length;
  if (hasKind(value, BINARY)) return (value as Uint8Array).length;
  if (isArray(value)) return value.length;
  return isCollection(value) ? context.list(value).length : ownKeys(value).length;
}

const SIZE = projectionOf((value) => {
  if (typeof value === 'string' || hasKind(value, BINARY)) return (value as ArrayLike<unknown>).length;
  if (!isCollection(value)) return isPlainObject(value) ? ownKeys(value).length : NOTHING;
  const members = membersOf(value);
  return isArray(members) ? members.length : members;
});

const inSize = (pattern?: unknown): object[] => [partAt([SIZE], pattern)];

/**
 * A collection, string or plain object whose number of elements, code units or keys matches.
 *
 * @example
 * expect({ lines: ['tea', 'milk'], zip: '10115' }).toMatchFields({ lines: size(gte(1)), zip: size(5) });
 */
export const size: (pattern: Pattern<number>) => Matcher<string | object> = withSignature(
  defineMatcher({
    name: 'size',
    implies: inSize,
    ...alwaysChecks(inSize),
    ...safeOnPlainData((pattern) => [pattern]),
    needs: SIZED,
    prepare: (...given: unknown[]): [unknown] => [
      required('size', 'the size', onePattern('size')(...given)[0], A_COUNT),
    ],
    describe: (pattern) => `a value whose size is ${print(pattern)}`,
    describeNegated: (pattern) => `a value whose size is ${describeNegated(pattern)}`,
    match(value: string | object, pattern) {
      const found = sizeOf(this, value);
      const outcome = this.probe(found, pattern);
      return (
        outcome.pass ||
        (outcome.errored ? outcome : this.fail({ note: () => `size ${formatCount(found)}`, data: { size: found } }))
      );
    },
  }),
);

/**
 * A collection, string or plain object with nothing in it.
 *
 * @example
 * expect({ errors: [], note: '' }).toMatchFields({ errors: empty(), note: empty() });
 */
export const empty: () => Matcher<string | object> = defineMatcher({
  name: 'empty',
  needs: SIZED,
  prepare: noArguments('empty'),
  describe: () => 'empty',
  match(value: string | object) {
    return sizeOf(this, value) === 0;
  },
});
