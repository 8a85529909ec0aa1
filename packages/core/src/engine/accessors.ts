// Two instances whose fields agree outright must also agree in what their class shows.
import type { Shown } from '../kinds/kind.ts';
import { fieldsOf } from '../kinds/record.ts';
import { printThrown } from '../print/thrown.ts';
import { print } from '../print/value.ts';
import { all, at, type Outcome, PASS } from '../protocol/outcome.ts';
import { isIgnored, type Rules, rulesAt, vary } from '../protocol/rules.ts';
import { markUnsteady } from '../values/accessor-reads.ts';
import { hasPrivateState, isSameClass, readView, showsAnything, traitsOf, type View } from '../values/classes.ts';
import { is } from '../values/intrinsics.ts';
import { trackingMutations } from '../values/mutations.ts';
import { type Bag, classNameOf, isObject } from '../values/objects.ts';
import { askOwnEquality, sharedEquality } from '../values/own-equality.ts';
import { ANY_KEYS } from '../values/paths.ts';
import { isIterator, type Sight } from './accessor-cache.ts';
import type { Walk } from './walk.ts';

const STACK_FRAME = /\n\s+at .*:\d+:\d+/;

const withoutStacks = ({ ignore = [] }: Rules): Rules => ({ ignore: [...ignore, [ANY_KEYS, 'stack']] });

interface Sights {
  readonly found: Sight;
  readonly expected: Sight;
}

/** A getter that only one of two classes has is like a field that only one has. */
function absence(view: View): Sight {
  return { view, seen: undefined, again: undefined, threw: false };
}

/** The views that mean the same in both. Without fields, any getters of one name do, as they are all that there is. */
function sightsInCommon(walk: Walk, value: Bag, pattern: Bag, isFieldless: boolean): Sights[] {
  const [found, expected] = [walk.viewer.sightsOf(value), walk.viewer.sightsOf(pattern)];
  const isOneClass = isSameClass(value, pattern);
  const lacks = (instance: Bag, { name, isGetter }: View): boolean =>
    isFieldless && isGetter && !isOneClass && !traitsOf(instance).views.some((view) => view.name === name);
  const sights: Sights[] = [];
  for (const sight of expected) {
    const { name, code, isGetter } = sight.view;
    const other = found.find(({ view }) => view.name === name);
    if (other && (isOneClass || other.view.code === code || (isFieldless && isGetter)))
      sights.push({ found: other, expected: sight });
    else if (lacks(value, sight.view)) sights.push({ found: absence(sight.view), expected: sight });
  }
  for (const sight of found)
    if (lacks(pattern, sight.view)) sights.push({ found: sight, expected: absence(sight.view) });
  return sights;
}

/** It is read once more, since a clock may have moved on between the reads of the two instances. */
function isUnsteady(walk: Walk, instance: Bag, { view, seen, again, threw }: Sight): boolean {
  if (threw || walk.isBare || !traitsOf(instance).views.includes(view)) return false;
  let isSteady: boolean;
  try {
    const now = trackingMutations(instance, () => readView(instance, view));
    const later = isIterator(now) ? again : now;
    isSteady = is(seen, now) || (isObject(seen) && walk.agreeOutright([seen, seen], [again, later]));
  } catch {
    isSteady = false;
  }
  if (!isSteady) markUnsteady(instance, view);
  return !isSteady;
}

function onlyOneThrew(walk: Walk, { found, expected }: Sights): Outcome {
  const show = ({ seen, threw }: Sight): string => (threw ? `throws ${printThrown(seen)}` : `gives ${print(seen)}`);
  const message = (): string => `It ${show(found)}, and that of the expected value ${show(expected)}.`;
  return walk.fail({ received: found.seen, expected: expected.seen, message });
}

function compareSights(walk: Walk, value: Bag, pattern: Bag, sights: Sights, rules: Rules): Outcome {
  const { found, expected } = sights;
  const { name, isGetter } = found.view;
  const inside = isGetter ? rulesAt(rules, name) : rules;
  if (isIgnored(inside) || (found.threw && expected.threw)) return PASS;
  const outcome =
    found.threw || expected.threw ? onlyOneThrew(walk, sights) : walk.compare(found.seen, expected.seen, inside);
  if (outcome.pass || isUnsteady(walk, value, found) || isUnsteady(walk, pattern, expected)) return PASS;
  return at(isGetter ? name : { key: `${name}()`, text: () => `.${name}()` }, outcome);
}

function compareByOwnEquality(walk: Walk, value: Bag, pattern: Bag): Outcome {
  const key = sharedEquality(value, pattern);
  if (
    key === undefined ||
    trackingMutations(value, () => trackingMutations(pattern, () => askOwnEquality(value, pattern, key))) !== false
  )
    return PASS;
  return walk.fail({
    received: value,
    expected: pattern,
    note: `its own ${key === 'equals' || key === 'eq' ? `${key}()` : 'equality'} says that they differ`,
  });
}

function compareShown(walk: Walk, value: Bag, pattern: Bag, rules: Rules, shown: Shown, isFieldless: boolean): Outcome {
  let sights = sightsInCommon(walk, value, pattern, isFieldless);
  if (shown === 'everything but the stack')
    sights = sights.filter(
      ({ found: { seen, view } }) => view.name !== 'stack' && !(typeof seen === 'string' && STACK_FRAME.test(seen)),
    );
  const getters = sights.filter(({ found }) => found.view.isGetter);
  const outcomes: Outcome[] = [];
  for (const each of getters) {
    outcomes.push(compareSights(walk, value, pattern, each, rules));
    if (!outcomes.at(-1)!.pass && !walk.thorough) break;
  }
  const ofGetters = all(outcomes);
  if (shown === 'getters' || walk.isBare || !mayAgree(walk, ofGetters)) return ofGetters;

  let ofWhole: Outcome = PASS;
  const wholeRules = shown === 'everything' ? rules : vary(rules, withoutStacks);
  for (const each of sights)
    if (ofWhole.pass && !each.found.view.isGetter) ofWhole = compareSights(walk, value, pattern, each, wholeRules);
  if (ofWhole.pass) ofWhole = compareByOwnEquality(walk, value, pattern);
  if (ofWhole.pass) return ofGetters;
  // A getter that agrees only by an option or a matcher explains why the wholes differ.
  const shownBy = (side: keyof Sights): unknown[] =>
    getters.map((each) => (each[side].threw ? undefined : each[side].seen));
  return walk.agreeOutright(shownBy('found'), shownBy('expected')) ? all([ofGetters, ofWhole]) : ofGetters;
}

/** In a graph, parts may fail only because they lead back to the very difference that a view shows. */
function mayAgree(walk: Walk, outcome: Outcome): boolean {
  return outcome.pass || (walk.explaining && walk.inGraph);
}

/** Adds what the class shows to the outcome of the fields. */
export function compareViews(
  walk: Walk,
  value: Bag,
  pattern: Bag,
  rules: Rules,
  shown: Shown,
  ofFields: Outcome,
): Outcome {
  if (!mayAgree(walk, ofFields)) return ofFields;
  if (!showsAnything(value) && !showsAnything(pattern)) {
    if (!ofFields.pass || !rules.strict || shown === 'getters' || !hasPrivateState(value)) return ofFields;
    const remedy = 'Give it a getter, toJSON or equals, or add an equality tester.';
    return walk.cannotTell(`${classNameOf(value)} has private state, and shows none of it. ${remedy}`, pattern);
  }
  const isFieldless = shown === 'everything' && fieldsOf(value).keys.length + fieldsOf(pattern).keys.length === 0;
  if (walk.isBare && !isFieldless) return ofFields;
  const outcome = compareShown(walk, value, pattern, rules, shown, isFieldless);
  return outcome.pass || !(isFieldless || walk.agreeOutright(value, pattern)) ? ofFields : all([ofFields, outcome]);
}
