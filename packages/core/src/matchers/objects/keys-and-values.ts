import { onePattern } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { entriesIn, isKeyed, kindOf, ownStateOf } from '../../kinds/kind-of.ts';
import { entryStep } from '../../print/path.ts';
import { describeNegated, print } from '../../print/value.ts';
import { alwaysChecks, partAt, safeOnPlainData } from '../../protocol/hints.ts';
import type { Need } from '../../protocol/matcher.ts';
import { withoutOutput } from '../../protocol/outcome.ts';
import { NOTHING, projectionOf } from '../../protocol/projection.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { PatternFor } from '../../types/pattern.ts';
import { type Bag, isObject, isThenable } from '../../values/objects.ts';

type KeyOf<Value> = unknown extends Value
  ? Value
  : Value extends ReadonlyMap<infer Key, unknown>
    ? Key
    : string | symbol;
type ValueOf<Value> = unknown extends Value
  ? Value
  : Value extends ReadonlyMap<unknown, infer Entry> | readonly (infer Entry)[]
    ? Entry
    : Value extends Iterable<unknown>
      ? Unchecked
      : Value extends object
        ? [keyof Value] extends [never]
          ? Unchecked
          : Value[keyof Value]
        : never;

/** A Set or a promise is refused: it has no own keys, so it would pass as an empty object. */
const KEYED: Need = {
  noun: 'an object or a Map',
  test: (value) => (isKeyed(value) ? !isThenable(value) : isObject(value) && kindOf(value).entries !== undefined),
};

function keysOf(value: Bag): unknown[] {
  return [...(entriesIn(value)?.keys() ?? ownStateOf(value).keys)];
}

const KEYS = projectionOf((value) => (KEYED.test(value) ? keysOf(value as Bag) : NOTHING));

const VALUES = projectionOf((value) => {
  if (!KEYED.test(value)) return NOTHING;
  const map = entriesIn(value);
  if (map) return [...map.values()];
  const { holder, keys: names } = ownStateOf(value as Bag);
  return names.map((name) => holder[name]);
});

const inKeys = (pattern?: unknown): object[] => [partAt([KEYS], pattern)];
const inValues = (pattern?: unknown): object[] => [partAt([VALUES], pattern)];

/**
 * An object or Map whose keys, as an array, match. An object's keys are its own enumerable ones.
 *
 * @example
 * expect({ id: 7, name: 'Ada' }).toMatchPattern(keys(consistsOf(['name', 'id'])));
 */
export const keys: <Value = Unchecked, const Given = unknown>(
  pattern: PatternFor<KeyOf<Value>[], Given>,
) => Matcher<object, unknown, Value> = withSignature(
  defineMatcher({
    name: 'keys',
    implies: inKeys,
    ...alwaysChecks(inKeys),
    ...safeOnPlainData((pattern) => [pattern]),
    needs: KEYED,
    prepare: onePattern('keys'),
    describe: (pattern) => `an object whose keys are ${print(pattern)}`,
    describeNegated: (pattern) => `an object whose keys are ${describeNegated(pattern)}`,
    match(value: Bag, pattern) {
      return this.at({ key: 'keys()', text: () => '.keys()' }, withoutOutput(this.check(keysOf(value), pattern)));
    },
  }),
);

/**
 * An object or Map whose values, as an array, match. A mismatch is reported under the value's key.
 *
 * @example
 * expect({ tea: 3, milk: 1 }).toMatchPattern(values(every(gt(0))));
 */
export const values: <Value = Unchecked, const Given = unknown>(
  pattern: PatternFor<ValueOf<Value>[], Given>,
) => Matcher<object, unknown, Value> = withSignature(
  defineMatcher({
    name: 'values',
    implies: inValues,
    ...alwaysChecks(inValues),
    ...safeOnPlainData((pattern) => [pattern]),
    needs: KEYED,
    prepare: onePattern('values'),
    describe: (pattern) => `an object whose values are ${print(pattern)}`,
    describeNegated: (pattern) => `an object whose values are ${describeNegated(pattern)}`,
    match(value: Bag, pattern) {
      const map = entriesIn(value);
      if (map)
        return this.at(
          { renamed: Array.from(map.keys(), entryStep) },
          withoutOutput(this.check([...map.values()], pattern)),
        );
      const { holder, keys: names } = ownStateOf(value);
      const list: unknown[] = [];
      for (const name of names) {
        try {
          list.push(holder[name]);
        } catch (error) {
          return this.at(name, this.threw(error));
        }
      }
      return this.at({ renamed: names }, withoutOutput(this.check(list, pattern)));
    },
  }),
);
