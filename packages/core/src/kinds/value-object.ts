import { isMatcher } from '../protocol/matcher.ts';
import { PASS } from '../protocol/outcome.ts';
import { type Projection, UNKNOWN } from '../protocol/projection.ts';
import { type Rules, vary } from '../protocol/rules.ts';
import { jsonPrimitiveOf, primitiveAt } from '../values/accessor-reads.ts';
import { type Traits, traitsOf } from '../values/classes.ts';
import { getPrototypeOf, isArray } from '../values/intrinsics.ts';
import { type Bag, isPlainObject } from '../values/objects.ts';
import { askOwnEquality, sharedEquality } from '../values/own-equality.ts';
import { compareRanked, rankOfInstance } from './instance-order.ts';
import { printInstance } from './instance-print.ts';
import { compareInstances } from './instance.ts';
import type { Kind } from './kind.ts';
import { fieldsOf } from './record.ts';
import { toleratesAnything } from './tolerance.ts';

const withoutLeniency = (): Rules => ({
  tolerance: undefined,
  relative: undefined,
  ms: undefined,
  ignoreOrder: undefined,
  unordered: undefined,
});

/** The rules for the fields of a value object: its digits are no list, and its bytes no measurements. */
function rulesInside(rules: Rules): Rules {
  return vary(rules, withoutLeniency);
}

const valueClasses = new WeakSet<Traits>();
const facetsByPrototype = new WeakMap<object, readonly Projection[]>();

export function isValueObject(value: Bag): boolean {
  const traits = traitsOf(value);
  if (traits.equality === undefined) return false;
  if (!valueClasses.has(traits) && jsonPrimitiveOf(value) !== undefined) valueClasses.add(traits);
  return valueClasses.has(traits);
}

/** A class may give a primitive for only some of its instances. */
function jsonOf(value: Bag): unknown {
  return primitiveAt(
    value,
    traitsOf(value).views.find(({ name }) => name === 'toJSON'),
  );
}

/** In a field, or in a plain object or array there. */
function holdsMatcher(value: Bag): boolean {
  const holds = (part: unknown): boolean =>
    isMatcher(part) || ((isArray(part) || isPlainObject(part)) && Object.values(part).some(isMatcher));
  return Object.values(value).some(holds);
}

/** An instance whose `toJSON` gives a primitive and whose class has its own equality: a decimal, an id, a date. */
export const VALUE_OBJECT: Kind = {
  name: 'value object',
  isRecord: true,
  recognises: isValueObject,

  compare(using, value, pattern, rules) {
    const ranked = compareRanked(using, value, pattern, rules);
    if (ranked) return ranked;
    const [json, expectedJson] = [jsonOf(value), jsonOf(pattern)];
    if (json === undefined || expectedJson === undefined) return compareInstances(using, value, pattern, rules);
    const key = sharedEquality(value, pattern);
    // Without an equality in common, as for two classes, only their fields can tell.
    const isEqual =
      key === undefined ? undefined : Object.is(json, expectedJson) && askOwnEquality(value, pattern, key);
    if (isEqual) return PASS;
    const inside = compareInstances(using, value, pattern, rulesInside(rules));
    if (!inside.pass || isEqual === undefined) return inside;
    // A matcher, a tester or an ignored path among the fields has the last word.
    const mayBeExcused = rules.ignore !== undefined || using.hasTesters || holdsMatcher(pattern);
    const isExcused =
      mayBeExcused && !using.agreeOutright({ ...fieldsOf(value).holder }, { ...fieldsOf(pattern).holder });
    return isExcused ? inside : using.differ(value, pattern);
  },

  print: printInstance,
  parts: fieldsOf,
  rank: rankOfInstance,

  indexBy(value, rules) {
    const prototype = getPrototypeOf(value) as object;
    if (!facetsByPrototype.has(prototype)) {
      const read = (other: Bag): unknown =>
        getPrototypeOf(other) === prototype && !holdsMatcher(other) ? (jsonOf(other) ?? UNKNOWN) : UNKNOWN;
      facetsByPrototype.set(prototype, [{ read }]);
    }
    return rules.ignore !== undefined || (toleratesAnything(rules) && rankOfInstance(value))
      ? []
      : facetsByPrototype.get(prototype)!;
  },
};
