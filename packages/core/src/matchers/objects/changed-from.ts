import { atMost, required, requirement } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { excusedFields } from '../../kinds/excused-fields.ts';
import { mayRunClassCode } from '../../kinds/instance.ts';
import { isKeyed, kindOf } from '../../kinds/kind-of.ts';
import type { Parts } from '../../kinds/kind.ts';
import { fieldsOf, fieldsOrGetters, hasNoFields } from '../../kinds/record.ts';
import { describeShape, isNestedShape } from '../../print/patterns.ts';
import { print } from '../../print/value.ts';
import { inner, type MatchContext } from '../../protocol/context.ts';
import { misuse } from '../../protocol/errors.ts';
import { atPath, type Outcome } from '../../protocol/outcome.ts';
import { PARTIAL } from '../../protocol/rules.ts';
import { unexpectedKey } from '../../report/explain-keys.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { ShapeFor } from '../../types/pattern.ts';
import { privateGetters } from '../../values/accessor-reads.ts';
import { isSameClass } from '../../values/classes.ts';
import { isArray } from '../../values/intrinsics.ts';
import { classGetters, isOwnEnumerable, MISSING, readKey } from '../../values/keys.ts';
import { trackingMutations, wasMutated } from '../../values/mutations.ts';
import { type Bag, isObject, isPlainObject } from '../../values/objects.ts';
import { AN_OBJECT } from '../needs.ts';
import { listedKeys, shapeOf } from './shape.ts';

const A_STATE = requirement<Bag>('the earlier object or array', isKeyed);

/** A getter counts if it shows private state. One that derives from a field would repeat that field's change. */
function partsOf(context: MatchContext, state: Bag, changes: Bag): Parts {
  if (isArray(state)) return { holder: state, keys: listedKeys(state) };
  if (!isKeyed(state)) return fieldsOf(state);
  const ofKind = kindOf(state).parts!(state);
  const parts =
    ofKind.keys.length > 0 && !(ofKind.holder === state && wasMutated(state) && hasNoFields(state))
      ? ofKind
      : fieldsOrGetters(state);
  const getters =
    parts.holder === state && !isPlainObject(state) && mayRunClassCode(state, inner(context).getters)
      ? classGetters(state)
      : [];
  if (getters.length === 0 || getters.some((name) => isOwnEnumerable(changes, name))) return parts;
  return { holder: state, keys: [...parts.keys, ...trackingMutations(state, () => privateGetters(state))] };
}

/** Whether the listed keys are as they were. Then the whole must be, with all that its class shows. */
function listsNoChange(context: MatchContext, value: Bag, before: Bag, changes: Bag): boolean {
  const listed = (state: Bag): unknown[] => listedKeys(changes).map((key) => state[key]);
  return (
    !isPlainObject(value) &&
    !isArray(value) &&
    isSameClass(value, before) &&
    context.probe(listed(value), listed(before)).pass
  );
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
    const earlier = isObject(before) ? before : {};
    if (!isKeyed(value) || listsNoChange(context, value, earlier, changes)) {
      add(path, context.check(value, before));
      continue;
    }
    const [now, then] = [partsOf(context, value, changes), partsOf(context, earlier, changes)];
    const isExcused = excusedFields(context, value, earlier);
    const rest = isArray(changes) ? [] : [...then.keys, ...now.keys];
    for (const key of new Set(rest.filter((name) => !isOwnEnumerable(changes, name) && !isExcused?.(name)))) {
      try {
        add([...path, key], checkUnchanged(context, now.holder, then.holder, key));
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
