// A value object is an instance whose `toJSON` gives a primitive and whose class has its own equality: a decimal, an
// id, a date. Two are equal if `toJSON` and that equality agree, whatever their caches hold. An entity whose `toJSON`
// gives its id looks just the same, so the public fields that are set in both must agree too.
import { fieldsEqualLiterally } from '../protocol/context.ts';
import { isMatcher } from '../protocol/matcher.ts';
import { all, at, type Outcome, PASS } from '../protocol/outcome.ts';
import { type Projection, UNKNOWN } from '../protocol/projection.ts';
import { type Rules, rulesAt, vary } from '../protocol/rules.ts';
import { policy } from '../protocol/shared-state.ts';
import { jsonPrimitiveOf, primitiveAt } from '../values/accessor-reads.ts';
import { isInternalName, type Traits, traitsOf } from '../values/classes.ts';
import { getPrototypeOf, isArray, stringKeys } from '../values/intrinsics.ts';
import { MISSING, ownKeys } from '../values/keys.ts';
import { isFilledByUs, originalField } from '../values/mutations.ts';
import { type Bag, isObject, isPlainObject } from '../values/objects.ts';
import { askOwnEquality, sharedEquality } from '../values/own-equality.ts';
import { excusedFields } from './excused-fields.ts';
import { compareRanked, rankOfInstance } from './instance-order.ts';
import { printInstance, textsOfInstance } from './instance-print.ts';
import { compareInstances } from './instance.ts';
import type { Comparer, Kind } from './kind.ts';
import { fieldsOf } from './record.ts';
import { toleratesAnything } from './tolerance.ts';

/** Tolerances and `ignoreOrder` must not reach the fields of a value object, such as the digit array of a decimal. */
const withoutLeniency = (): Rules => ({
  tolerance: undefined,
  relative: undefined,
  ms: undefined,
  ignoreOrder: undefined,
  unordered: undefined,
});

const isValueClass = new WeakMap<Traits, boolean>();
const isNumberOrDateClass = new WeakSet<Traits>();
const projectionsByPrototype = new WeakMap<object, readonly Projection[]>();

export function isValueObject(value: Bag): boolean {
  const traits = traitsOf(value);
  if (traits.equality === undefined) return false;
  const known = isValueClass.get(traits);
  // `toJSON` may give a primitive for only some instances, so a "no" is asked again, unless `getters` is `'private'`.
  if (known === undefined || (!known && policy.getters === 'always'))
    isValueClass.set(traits, jsonPrimitiveOf(value) !== undefined);
  return isValueClass.get(traits)!;
}

function jsonOf(value: Bag): unknown {
  const toJson = traitsOf(value).accessors.find(({ name }) => name === 'toJSON');
  return toJson && primitiveAt(value, toJson);
}

/** Whether a matcher stands in a field, or in a plain object or array there. */
function holdsMatcher(value: Bag): boolean {
  const holds = (part: unknown): boolean =>
    isMatcher(part) || ((isArray(part) || isPlainObject(part)) && Object.values(part).some(isMatcher));
  return Object.values(value).some(holds);
}

/** A number or a date cannot be an entity, so its fields are skipped. Equal numbers of bn.js may differ in theirs. */
function isNumberOrDate(value: Bag): boolean {
  const traits = traitsOf(value);
  if (!isNumberOrDateClass.has(traits) && /^(number|date)$/.test(rankOfInstance(value)?.scale ?? ''))
    isNumberOrDateClass.add(traits);
  return isNumberOrDateClass.has(traits);
}

/** A field that only our own call of a getter has filled is a cache. */
function isFilled(instance: Bag, key: string): boolean {
  const field = instance[key];
  const isSet = (held: unknown): boolean => held !== undefined && held !== null && held !== MISSING;
  return (
    isSet(field) && typeof field !== 'function' && (!isFilledByUs(instance, key) || isSet(originalField(instance, key)))
  );
}

/**
 * Compares the public fields that both have filled. A helper object with its own equality, such as the locale inside a
 * Luxon Duration, has caches too, so it is compared in the same way.
 */
function compareFilledFields(comparer: Comparer, value: Bag, pattern: Bag, rules: Rules, isHelper = false): Outcome {
  const isExcused = excusedFields(comparer, value, pattern, rules);
  const keys = stringKeys(value).filter(
    (key) =>
      !isInternalName(key) &&
      !/cache/i.test(key) &&
      isFilled(value, key) &&
      isFilled(pattern, key) &&
      !isExcused?.(key),
  );
  return all(
    keys.map((key) => {
      const [part, expected] = [value[key], pattern[key]];
      const areHelpers =
        !isHelper && isObject(part) && isObject(expected) && sharedEquality(part, expected) && !isValueObject(part);
      return areHelpers
        ? at(key, compareFilledFields(comparer, part, expected, rulesAt(rules, key), true))
        : at(key, comparer.compare(part, expected, rulesAt(rules, key)));
    }),
  );
}

function compareValueObjects(comparer: Comparer, value: Bag, pattern: Bag, rules: Rules): Outcome {
  if (comparer.getters === 'never') return compareInstances(comparer, value, pattern, rules);
  const [json, expectedJson] = [jsonOf(value), jsonOf(pattern)];
  if (json === undefined || expectedJson === undefined) return compareInstances(comparer, value, pattern, rules, true);
  const key = sharedEquality(value, pattern);
  // Without an equality in common, as for two classes, only their fields can tell.
  const isEqual = key === undefined ? undefined : Object.is(json, expectedJson) && askOwnEquality(value, pattern, key);
  if (isEqual)
    return isNumberOrDate(value) ? PASS : compareFilledFields(comparer, value, pattern, vary(rules, withoutLeniency));
  const inside = compareInstances(comparer, value, pattern, vary(rules, withoutLeniency), true);
  if (!inside.pass || isEqual === undefined) return inside;
  // The class's equality says no and the fields say yes. The fields win if they agree only through a matcher, a tester
  // or an ignored path, since the class knows nothing of those.
  const mayBeExcused = rules.ignore !== undefined || comparer.hasTesters || holdsMatcher(pattern);
  const isFilledByGetter = excusedFields(comparer, value, pattern);
  const copyOf = (instance: Bag): Bag =>
    Object.fromEntries(ownKeys(instance).flatMap((name) => (isFilledByGetter?.(name) ? [] : [[name, instance[name]]])));
  const isExcused = mayBeExcused && !fieldsEqualLiterally(comparer, copyOf(value), copyOf(pattern));
  return isExcused ? inside : comparer.differ(value, pattern);
}

export const VALUE_OBJECT: Kind = {
  isRecord: true,
  recognises: isValueObject,
  compare: (comparer, value, pattern, rules) =>
    compareRanked(comparer, value, pattern, rules) ?? compareValueObjects(comparer, value, pattern, rules),
  print: printInstance,
  texts: textsOfInstance,
  parts: fieldsOf,
  rank: rankOfInstance,

  indexBy(value, rules) {
    const prototype = getPrototypeOf(value) as object;
    if (!projectionsByPrototype.has(prototype)) {
      const read = (other: Bag): unknown =>
        getPrototypeOf(other) === prototype && !holdsMatcher(other) ? (jsonOf(other) ?? UNKNOWN) : UNKNOWN;
      projectionsByPrototype.set(prototype, [{ read }]);
    }
    return rules.ignore !== undefined || (toleratesAnything(rules) && rankOfInstance(value))
      ? []
      : projectionsByPrototype.get(prototype)!;
  },
};
