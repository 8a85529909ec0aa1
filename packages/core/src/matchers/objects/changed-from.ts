import { atMost, required, requirement } from '../../engine/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/define-matcher.ts';
import { unexpectedKey } from '../../equality/listed-keys.ts';
import type { MatchContext } from '../../protocol/context.ts';
import { misuse } from '../../outcomes/errors.ts';
import { atPath, type Outcome } from '../../outcomes/outcome.ts';
import { PARTIAL } from '../../protocol/rules.ts';
import { describeShape, isNestedShape } from '../../print/patterns.ts';
import { print } from '../../print/value.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { ShapeFor } from '../../types/pattern.ts';
import { isArray } from '../../values/intrinsics.ts';
import { errorKeys, isOwnEnumerable, MISSING, readKey, stateKeys } from '../../values/keys.ts';
import { type Bag, isObject, kindOf } from '../../values/objects.ts';
import { AN_OBJECT } from '../needs.ts';
import { listedKeys, shapeOf } from './shape.ts';

function isKeyed(value: unknown): value is Bag {
  return isObject(value) && ['record', 'array', 'error'].includes(kindOf(value));
}

const A_STATE = requirement<Bag>('the earlier object or array', isKeyed);

function keysOf(state: Bag): PropertyKey[] {
  if (isArray(state)) return listedKeys(state);
  return kindOf(state) === 'error' ? errorKeys(state) : stateKeys(state);
}

function checkUnchanged(context: MatchContext, value: Bag, before: Bag, key: PropertyKey): Outcome {
  const [now, earlier] = [readKey(value, key), readKey(before, key)];
  if (earlier === MISSING) return now === MISSING || now === undefined ? context.all([]) : unexpectedKey(context, now);
  return now === MISSING && earlier !== undefined
    ? context.checkMissing(earlier)
    : context.check(now === MISSING ? undefined : now, earlier);
}

/** Compares all that `changes` leaves unlisted, at each level where `fields` would be partial. */
function checkRest(context: MatchContext, root: Bag, rootBefore: Bag, rootChanges: Bag): Outcome {
  const outcomes: Outcome[] = [];
  const levels = [
    { value: root as unknown, before: rootBefore as unknown, changes: rootChanges, path: [] as PropertyKey[] },
  ];
  const seen = new Map<unknown, Set<unknown>>();
  for (const { value, before, changes, path } of levels) {
    if (!isObject(value) || seen.get(changes)?.has(value)) continue;
    seen.set(changes, (seen.get(changes) ?? new Set()).add(value));
    const add = (steps: PropertyKey[], outcome: Outcome): void => {
      if (!outcome.pass) outcomes.push(atPath(steps, outcome));
    };
    // What a Map or Date holds has no keys to list, so a shape cannot excuse a change to it.
    if (!isKeyed(value)) add(path, context.check(value, before));
    const earlier = isObject(before) ? before : {};
    const rest = isArray(changes) || !isKeyed(value) ? [] : [...keysOf(earlier), ...keysOf(value)];
    for (const key of new Set(rest.filter((name) => !isOwnEnumerable(changes, name)))) {
      try {
        add([...path, key], checkUnchanged(context, value, earlier, key));
      } catch (error) {
        add([...path, key], context.threw(error));
      }
    }
    for (const key of listedKeys(changes)) {
      const change = changes[key];
      if (!isNestedShape(change)) continue;
      try {
        levels.push({ value: value[key], before: earlier[key], changes: change, path: [...path, key] });
      } catch (error) {
        add([...path, key], context.threw(error));
      }
    }
  }
  return context.because('it is not among the listed changes', context.all(outcomes));
}

/**
 * An object in which `changes` match as in `fields`, and everything else, at every depth, still equals `before`.
 * Receiving `before` itself is misuse: it was changed in place, so take a copy first.
 *
 * @example
 * const before = { status: 'open', version: 1, customer: { name: 'Ada' } };
 * const after = { ...before, status: 'paid', version: 2 };
 * expect(after).toMatchPattern(changedFrom(before, { status: 'paid', version: gt(1) }));
 */
export const changedFrom: <Value = Unchecked, const Given = unknown>(
  before: object,
  changes: ShapeFor<Value, Given>,
) => Matcher<object, unknown, Value> = withSignature(
  defineMatcher({
    name: 'changedFrom',
    needs: AN_OBJECT,
    prepare(...given: unknown[]): [before: Bag, changes: Bag] {
      atMost('changedFrom', 2, given);
      return [required('changedFrom', 'before', given[0], A_STATE), shapeOf('changedFrom', given[1])];
    },
    describe: (before, changes) =>
      listedKeys(changes).length === 0
        ? `${print(before, 80)} unchanged`
        : `${print(before, 80)} changed only to ${describeShape(changes)}`,
    match(value: Bag, before, changes) {
      if (value === before) {
        throw misuse(
          'changedFrom',
          'the received value is `before` itself, so it was changed in place. Take a copy before the change, such as structuredClone(value).',
        );
      }
      if (isArray(value) !== isArray(before)) return false;
      return this.all([this.check(value, changes, PARTIAL), checkRest(this, value, before, changes)]);
    },
  }),
);
