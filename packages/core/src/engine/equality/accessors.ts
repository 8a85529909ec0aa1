// Two instances whose fields agree must also agree in what their class shows. That is how private state is seen:
//
//   new Money(1) and new Money(999) have the same fields, { currency: 'EUR' }, and the getter `cents` tells them apart.
//
// The getters come first, then `toJSON`, `toString` and `valueOf`, then the class's own equality. A difference there
// counts only if the fields are literally equal. If they agree by a matcher or an option, as with `ignore: ['name']`,
// then `toString` may well differ for that very reason.
import { isOrdinary } from '../../kinds/instance.ts';
import type { Comparer, Shown } from '../../kinds/kind.ts';
import { hasNoFields } from '../../kinds/record.ts';
import { printThrown } from '../../print/thrown.ts';
import { print } from '../../print/value.ts';
import { cannotTell, fieldsEqualLiterally } from '../../protocol/context.ts';
import { all, at, type Outcome, PASS } from '../../protocol/outcome.ts';
import { EQUAL, isIgnored, type Rules, rulesAt, vary } from '../../protocol/rules.ts';
import { mayShowPrivateState, readAccessor } from '../../values/accessor-reads.ts';
import { type Accessor, hasPrivateState, isSameClass, showsAnything, traitsOf } from '../../values/classes.ts';
import { is } from '../../values/intrinsics.ts';
import { trackingMutations } from '../../values/mutations.ts';
import { type Bag, classNameOf, isIterator, isObject } from '../../values/objects.ts';
import { askOwnEquality, sharedEquality } from '../../values/own-equality.ts';
import { ANY_KEYS } from '../../values/paths.ts';
import type { AccessorCache, CachedResult } from './accessor-cache.ts';

interface WalkForAccessors extends Comparer {
  readonly accessorCache: AccessorCache;
  readonly literalsOnly: boolean;
}

/** Two instances, and what is to be compared of them. */
interface Instances {
  readonly value: Bag;
  readonly pattern: Bag;
  readonly rules: Rules;
  readonly shown: Shown;
  /** Neither has fields, so what the classes show is all there is. */
  readonly isFieldless: boolean;
}

type Results = readonly CachedResult[];

/** What one accessor gave for the value, and for the pattern. */
type ResultPair = readonly [found: CachedResult, expected: CachedResult];

const STACK_FRAME = /\n\s+at .*:\d+:\d+/;

const asDerived = (): Rules => ({ isDerived: true });
const withoutStacks = ({ ignore = [] }: Rules): Rules => ({ ignore: [...ignore, [ANY_KEYS, 'stack']] });

/** Adds what the class shows to the outcome of the fields. */
export function compareAccessors(
  walk: WalkForAccessors,
  value: Bag,
  pattern: Bag,
  rules: Rules,
  shown: Shown,
  ofFields: Outcome,
): Outcome {
  if (!mayAgree(walk, ofFields) || walk.getters === 'never') return ofFields;
  const isFieldless = shown === 'everything' && hasNoFields(value) && hasNoFields(pattern);
  if (isFieldless || (!walk.literalsOnly && shareCode(value, pattern))) {
    const outcome = compareShown(walk, { value, pattern, rules, shown, isFieldless });
    if (!outcome.pass && (isFieldless || fieldsEqualLiterally(walk, value, pattern))) return all([ofFields, outcome]);
  }
  if (!ofFields.pass || !rules.strict || shown === 'getters' || !hasPrivateState(value) || mayShowPrivateState(value))
    return ofFields;
  const remedy = 'Give it a getter, toJSON or equals, or add an equality tester.';
  return cannotTell(walk, `${classNameOf(value)} has private state, and shows none of it. ${remedy}`, pattern);
}

/**
 * Whether the accessors are still worth comparing after this outcome. Among linked objects, a field may fail only
 * because it links back to this instance, whose getter differs. The report must then get as far as that getter.
 */
function mayAgree(walk: WalkForAccessors, outcome: Outcome): boolean {
  return outcome.pass || (walk.explaining && walk.inGraph);
}

/** An instance and a plain copy of its fields have no accessor in common, so none needs to run. */
function shareCode(value: Bag, pattern: Bag): boolean {
  if (!showsAnything(value)) return false;
  if (isSameClass(value, pattern) || sharedEquality(value, pattern) !== undefined) return true;
  return traitsOf(value).accessors.some(({ code }) => traitsOf(pattern).accessors.some((other) => other.code === code));
}

function compareShown(walk: WalkForAccessors, instances: Instances): Outcome {
  const { value, pattern, rules, shown } = instances;
  const found = walk.accessorCache.resultsOf(value, rules.isDerived);
  const expected = walk.accessorCache.resultsOf(pattern, rules.isDerived);
  if (!walk.hasTesters && traitsOf(value).equality === undefined && areSamePrimitives(found, expected)) return PASS;
  const pairs = resultsInCommon(instances, found, expected);
  const getters = pairs.filter(([{ accessor }]) => accessor.isGetter);
  const outcomes: Outcome[] = [];
  for (const pair of getters) {
    const outcome = compareResults(walk, instances, pair, rules);
    if (!outcome.pass && outcomes.push(outcome) && !walk.thorough) break;
  }
  const ofGetters = all(outcomes);
  if (shown === 'getters' || walk.literalsOnly || !mayAgree(walk, ofGetters)) return ofGetters;

  let ofWhole: Outcome = PASS;
  const wholeRules = shown === 'everything' ? rules : vary(rules, withoutStacks);
  for (const pair of pairs)
    if (ofWhole.pass && !pair[0].accessor.isGetter) ofWhole = compareResults(walk, instances, pair, wholeRules);
  if (ofWhole.pass) ofWhole = compareByOwnEquality(walk, instances);
  if (ofWhole.pass) return ofGetters;
  // If a getter agrees only by an option or a matcher, that explains why the wholes differ.
  const valuesAt = (side: 0 | 1): unknown[] => getters.map((pair) => (pair[side].threw ? undefined : pair[side].value));
  const areLiterallyEqual = fieldsEqualLiterally(walk, valuesAt(0), valuesAt(1), vary(EQUAL, asDerived));
  return areLiterallyEqual ? all([ofGetters, ofWhole]) : ofGetters;
}

/** A quick test for the usual case, in which each accessor gives the same primitive for both instances. */
function areSamePrimitives(found: Results, expected: Results): boolean {
  return (
    found.length === expected.length &&
    found.every((result, index) => {
      const other = expected[index]!;
      return result.accessor === other.accessor && result.threw === other.threw && isSamePrimitive(result, other);
    })
  );
}

/**
 * Pairs the results of the accessors that both instances have from one class. If neither instance has fields, getters
 * stand in for fields, so any two of one name are paired.
 */
function resultsInCommon(
  { value, pattern, shown, isFieldless }: Instances,
  found: Results,
  expected: Results,
): ResultPair[] {
  const isOneClass = isSameClass(value, pattern);
  // A getter that only one of two fieldless classes has is like a field that only one has.
  const lacks = (instance: Bag, { name, isGetter }: Accessor): boolean =>
    isFieldless && isGetter && !isOneClass && !traitsOf(instance).accessors.some((each) => each.name === name);
  const absent = ({ accessor }: CachedResult): CachedResult => ({ accessor, value: undefined, threw: false });
  const pairs: ResultPair[] = [];
  for (const result of expected) {
    const { name, code, isGetter } = result.accessor;
    const other = found.find(({ accessor }) => accessor.name === name);
    if (other && (isOneClass || other.accessor.code === code || (isFieldless && isGetter))) pairs.push([other, result]);
    else if (lacks(value, result.accessor)) pairs.push([absent(result), result]);
  }
  for (const result of found) if (lacks(pattern, result.accessor)) pairs.push([result, absent(result)]);
  return shown === 'everything but the stack' ? pairs.filter(([result]) => !showsStack(result)) : pairs;
}

function showsStack({ accessor, value }: CachedResult): boolean {
  return accessor.name === 'stack' || (typeof value === 'string' && STACK_FRAME.test(value));
}

function compareResults(
  walk: WalkForAccessors,
  instances: Instances,
  [found, expected]: ResultPair,
  rules: Rules,
): Outcome {
  if (found.threw ? expected.threw : !expected.threw && !walk.hasTesters && isSamePrimitive(found, expected))
    return PASS;
  const { name, isGetter } = found.accessor;
  const inside = vary(isGetter ? rulesAt(rules, name) : rules, asDerived);
  if (isIgnored(inside)) return PASS;
  const outcome =
    found.threw || expected.threw
      ? onlyOneThrew(walk, found, expected)
      : walk.compare(found.value, expected.value, inside);
  if (outcome.pass || isUnsteady(walk, instances.value, found) || isUnsteady(walk, instances.pattern, expected))
    return PASS;
  const step = isGetter ? name : { key: `${name}()`, text: () => `.${name}()` };
  return withCause(walk, instances, isGetter ? `the getter ${name}` : `${name}()`, at(step, outcome));
}

function isSamePrimitive(found: CachedResult, expected: CachedResult): boolean {
  return !isObject(found.value) && is(found.value, expected.value);
}

function onlyOneThrew(walk: WalkForAccessors, found: CachedResult, expected: CachedResult): Outcome {
  const show = ({ value, threw }: CachedResult): string =>
    threw ? `throws ${printThrown(value)}` : `gives ${print(value)}`;
  const message = (): string => `It ${show(found)}, and that of the expected value ${show(expected)}.`;
  return walk.fail({ received: found.value, expected: expected.value, message });
}

/**
 * Whether an accessor differs from itself, as one does that follows a clock. Only a difference makes us ask. It is
 * called twice more, since one that alternates would give its first result again on the second of those calls.
 */
function isUnsteady(walk: WalkForAccessors, instance: Bag, first: CachedResult): boolean {
  const { accessor, value, secondValue } = first;
  if (!traitsOf(instance).accessors.includes(accessor)) return false;
  const givesTheSame = (): boolean => {
    const now = trackingMutations(instance, () => readAccessor(instance, accessor));
    if (now.threw || first.threw) return now.threw === first.threw;
    if (is(value, now.value)) return true;
    const later = isIterator(now.value) ? secondValue : now.value;
    return isObject(value) && fieldsEqualLiterally(walk, [value, value], [secondValue, later], vary(EQUAL, asDerived));
  };
  return !givesTheSame() || (!isObject(value) && !givesTheSame());
}

function compareByOwnEquality(walk: WalkForAccessors, instances: Instances): Outcome {
  const { value, pattern } = instances;
  const key = sharedEquality(value, pattern);
  if (key === undefined) return PASS;
  const isEqual = trackingMutations(value, () => trackingMutations(pattern, () => askOwnEquality(value, pattern, key)));
  if (isEqual !== false) return PASS;
  const name = key === 'equals' || key === 'eq' ? `${key}()` : 'equality';
  const mismatch = walk.fail({ received: value, expected: pattern, note: `its own ${name} says that they differ` });
  return withCause(walk, instances, name, mismatch);
}

/** The runner's `toEqual` would pass here, so the report says why we do not. Only the outermost accessor is named. */
function withCause(
  walk: WalkForAccessors,
  { value, rules, shown }: Instances,
  member: string,
  outcome: Outcome,
): Outcome {
  if (rules.isDerived || !walk.explaining) return outcome;
  const remedy = shown === 'everything' && isOrdinary(value) ? "; configure({ getters: 'private' }) skips it" : '';
  return walk.because(`the fields agree, but ${member} differs${remedy}`, outcome);
}
