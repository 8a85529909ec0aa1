import { PASS } from '../outcomes/outcome.ts';
import { type Rules, vary } from '../protocol/rules.ts';
import { getPrototypeOf } from '../values/intrinsics.ts';
import { type Bag, callMethod, isObjectOrFunction } from '../values/objects.ts';
import { askOwnEquality, sharedEquality } from '../values/own-equality.ts';
import { traitsOf } from '../values/traits.ts';
import { leafOf } from '../values/views.ts';
import { compareRanked, rankOfInstance } from './instance-order.ts';
import { printInstance } from './instance-print.ts';
import { compareInstances } from './instance.ts';
import { type Facet, type Kind, UNKNOWN } from './kind.ts';
import { fieldsOf } from './record.ts';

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

const known = new WeakMap<object, boolean>();
const facetsByPrototype = new WeakMap<object, readonly Facet[]>();

export function isValueObject(value: Bag): boolean {
  if (traitsOf(value).equality === undefined) return false;
  if (!known.has(value)) known.set(value, leafOf(value) !== undefined);
  return known.get(value)!;
}

function jsonOf(value: Bag): unknown {
  const json = callMethod(value, 'toJSON');
  return isObjectOrFunction(json) ? UNKNOWN : json;
}

/** An instance whose `toJSON` gives a primitive and whose class has its own equality: a decimal, an id, a date. */
export const VALUE_OBJECT: Kind = {
  name: 'value object',
  isRecord: true,

  recognises: isValueObject,

  compare(using, value, pattern, rules) {
    const ranked = compareRanked(using, value, pattern, rules);
    if (ranked) return ranked;
    const key = sharedEquality(value, pattern);
    const isEqual = key === undefined ? undefined : askOwnEquality(value, pattern, key);
    if (isEqual && Object.is(jsonOf(value), jsonOf(pattern))) return PASS;
    const inside = compareInstances(using, value, pattern, rulesInside(rules));
    // A matcher or an ignored path among the fields has the last word.
    return isEqual !== undefined &&
      inside.pass &&
      using.agreeOutright({ ...fieldsOf(value).holder }, { ...fieldsOf(pattern).holder })
      ? using.differ(value, pattern)
      : inside;
  },

  print: printInstance,
  parts: fieldsOf,
  rank: rankOfInstance,

  indexBy(value) {
    const prototype = getPrototypeOf(value) as object;
    if (!facetsByPrototype.has(prototype)) {
      const read = (other: Bag): unknown => (getPrototypeOf(other) === prototype ? jsonOf(other) : UNKNOWN);
      facetsByPrototype.set(prototype, [{ read, isView: true }]);
    }
    return facetsByPrototype.get(prototype)!;
  },
};
