import type { Outcome } from '../protocol/outcome.ts';
import { type Projection, UNKNOWN } from '../protocol/projection.ts';
import type { Rules } from '../protocol/rules.ts';
import { hasBeenUnsteady, markUnsteady, primitiveAt } from '../values/accessor-reads.ts';
import { isInternalName, type Traits, traitsOf, type View } from '../values/classes.ts';
import { getPrototypeOf, stringKeys } from '../values/intrinsics.ts';
import { wasMutated, trackingMutations } from '../values/mutations.ts';
import { type Bag, isThenable, tagOf } from '../values/objects.ts';
import { areNumeralsApart, compareRanked, rankOfInstance } from './instance-order.ts';
import { printInstance } from './instance-print.ts';
import type { Comparer, Kind } from './kind.ts';
import { fieldsOf } from './record.ts';
import { toleratesAnything } from './tolerance.ts';

/** As in `toEqual`, classes do not count. Where the fields agree, what the class shows must agree too. */
export function compareInstances(using: Comparer, value: Bag, pattern: Bag, rules: Rules): Outcome {
  if (tagOf(value) !== tagOf(pattern)) return using.differ(value, pattern);
  const ofFields = using.byKeys(fieldsOf(value), fieldsOf(pattern), rules);
  return ofFields.pass && areNumeralsApart(value, pattern, rules)
    ? using.differ(value, pattern)
    : using.byViews(value, pattern, rules, 'everything', ofFields);
}

const facetsByTraits = new WeakMap<Traits, readonly Projection[]>();

function viewFacet(instance: Bag, view: View): Projection {
  const prototype: unknown = getPrototypeOf(instance);
  const readTwice = (value: Bag): unknown => {
    // A getter may hold a matcher, and then the wholes need not agree.
    if (!view.isGetter && traitsOf(value).views.some((each) => each.isGetter && primitiveAt(value, each) === undefined))
      return UNKNOWN;
    const seen = primitiveAt(value, view);
    if (Object.is(seen, primitiveAt(value, view))) return seen ?? UNKNOWN;
    markUnsteady(value, view);
    return UNKNOWN;
  };
  return {
    isView: true,
    read: (value) =>
      getPrototypeOf(value) === prototype && !hasBeenUnsteady(value, view)
        ? trackingMutations(value, () => readTwice(value))
        : UNKNOWN,
  };
}

function viewFacets(instance: Bag): readonly Projection[] {
  const traits = traitsOf(instance);
  let facets = facetsByTraits.get(traits);
  if (!facets) {
    const views = traits.views.filter(({ name }) => !isInternalName(name));
    facetsByTraits.set(traits, (facets = views.map((view) => viewFacet(instance, view))));
  }
  return facets;
}

/** An instance of a class that no other kind knows. */
export const INSTANCE: Kind = {
  name: 'instance',
  isRecord: true,
  compare: (using, value, pattern, rules) =>
    compareRanked(using, value, pattern, rules) ?? compareInstances(using, value, pattern, rules),
  print: printInstance,
  parts: fieldsOf,
  rank: rankOfInstance,
  indexBy(value, rules) {
    if (toleratesAnything(rules) && rankOfInstance(value)) return [];
    return [...(wasMutated(value) ? [] : stringKeys(value)), ...(isThenable(value) ? [] : viewFacets(value))];
  },
};
