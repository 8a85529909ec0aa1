import type { Outcome } from '../protocol/outcome.ts';
import { type Projection, UNKNOWN } from '../protocol/projection.ts';
import type { Rules } from '../protocol/rules.ts';
import { type Getters, policy } from '../protocol/shared-state.ts';
import { primitiveAt } from '../values/accessor-reads.ts';
import { type Accessor, hasPrivateState, showsAnything, type Traits, traitsOf } from '../values/classes.ts';
import { getPrototypeOf, is, stringKeys } from '../values/intrinsics.ts';
import { originalKeys, trackingMutations, wasMutated } from '../values/mutations.ts';
import { type Bag, hasMethods, isThenable, tagOf } from '../values/objects.ts';
import { areNumeralsApart, compareRanked, hasEqualityAndOrder, rankOfInstance } from './instance-order.ts';
import { printInstance, textsOfInstance } from './instance-print.ts';
import type { Comparer, Kind } from './kind.ts';
import { fieldsOf } from './record.ts';
import { toleratesAnything } from './tolerance.ts';

/**
 * Whether fields can stand for all of an instance, so that `getters: 'private'` leaves its class alone. Fields under
 * symbols are nothing to go by: a key of `node:crypto` has only its type there.
 */
export function isOrdinary(instance: Bag): boolean {
  return !hasPrivateState(instance) && originalKeys(instance).some((key) => typeof key === 'string');
}

/** Whether the `getters` setting lets us run the code of this instance's class unasked. */
export function mayRunClassCode(instance: Bag, getters: Getters = policy.getters): boolean {
  return getters === 'always' || (getters === 'private' && !isOrdinary(instance));
}

/** As in `toEqual`, classes do not count. Where the fields agree, what the class shows must agree too. */
export function compareInstances(
  comparer: Comparer,
  value: Bag,
  pattern: Bag,
  rules: Rules,
  asksClass = mayRunClassCode(value, comparer.getters) && mayRunClassCode(pattern, comparer.getters),
): Outcome {
  if (tagOf(value) !== tagOf(pattern)) return comparer.differ(value, pattern);
  const ofFields = comparer.byKeys(fieldsOf(value), fieldsOf(pattern), rules);
  if (ofFields.pass && (asksClass || hasEqualityAndOrder(value)) && areNumeralsApart(value, pattern, rules))
    return comparer.differ(value, pattern);
  return asksClass ? comparer.byAccessors(value, pattern, rules, 'everything', ofFields) : ofFields;
}

const projectionsByTraits = new WeakMap<Traits, readonly Projection[]>();

/** Reads what an accessor gives for the instances of one class, as long as that is a steady primitive. */
function projectionOfAccessor(prototype: unknown, accessor: Accessor): Projection {
  const readTwice = (value: Bag): unknown => {
    // A getter that gives an object may hold a matcher, and then the conversions need not agree.
    const mayHoldMatcher = (each: Accessor): boolean => each.isGetter && primitiveAt(value, each) === undefined;
    if (!accessor.isGetter && traitsOf(value).accessors.some(mayHoldMatcher)) return UNKNOWN;
    const primitive = primitiveAt(value, accessor);
    return is(primitive, primitiveAt(value, accessor)) ? (primitive ?? UNKNOWN) : UNKNOWN;
  };
  return {
    isAccessor: true,
    read: (value) =>
      getPrototypeOf(value) === prototype && mayRunClassCode(value)
        ? trackingMutations(value, () => readTwice(value))
        : UNKNOWN,
  };
}

function accessorProjections(instance: Bag): readonly Projection[] {
  const traits = traitsOf(instance);
  let projections = projectionsByTraits.get(traits);
  if (!projections) {
    const accessors = traits.accessors.filter(({ isInternal }) => !isInternal);
    projections = accessors.map((accessor) => projectionOfAccessor(getPrototypeOf(instance), accessor));
    projectionsByTraits.set(traits, projections);
  }
  return projections;
}

/** An instance of a class that no other kind knows. */
export const INSTANCE: Kind = {
  isRecord: true,
  canBePartial: true,
  isUnread: (value) => hasMethods(value, 'getReader') || hasMethods(value, 'pipe', 'read'),
  texts: textsOfInstance,
  compare: (comparer, value, pattern, rules) =>
    compareRanked(comparer, value, pattern, rules) ?? compareInstances(comparer, value, pattern, rules),
  print: printInstance,
  parts: fieldsOf,
  isPlainData: (value) => !showsAnything(value) && !hasPrivateState(value) && tagOf(value) === 'Object',
  rank: rankOfInstance,
  indexBy(value, rules) {
    if (toleratesAnything(rules) && rankOfInstance(value)) return [];
    const keys = wasMutated(value) ? [] : stringKeys(value);
    return isThenable(value) || !mayRunClassCode(value) ? keys : [...keys, ...accessorProjections(value)];
  },
};
