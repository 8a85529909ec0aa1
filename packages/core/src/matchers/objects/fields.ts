import { A_BOOLEAN, atMost, optionsOf } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { kindOf } from '../../kinds/kind-of.ts';
import { hasNoFields } from '../../kinds/record.ts';
import { describeShape } from '../../print/patterns.ts';
import { print } from '../../print/value.ts';
import { fieldsEqualLiterally, type MatchContext } from '../../protocol/context.ts';
import { alwaysChecks, partAt, safeOnPlainData } from '../../protocol/hints.ts';
import { isMatcher } from '../../protocol/matcher.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { inRole } from '../../protocol/roles.ts';
import { EXACT, PARTIAL, type Rules } from '../../protocol/rules.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { Proof } from '../../types/output.ts';
import type { ShapeFor } from '../../types/pattern.ts';
import { isSameClass } from '../../values/classes.ts';
import { is, isArray } from '../../values/intrinsics.ts';
import { ownKeys } from '../../values/keys.ts';
import { wasMutated } from '../../values/mutations.ts';
import { type Bag, isObject } from '../../values/objects.ts';
import { AN_OBJECT } from '../needs.ts';
import { listedKeys, shapeOf } from './shape.ts';

export interface FieldsOptions {
  /** An own key that the shape does not list is a mismatch. */
  readonly exact?: boolean;
}

const OPTIONS = { exact: A_BOOLEAN };

/**
 * Matches a value against `fields(instance)`, whose `shape` holds the instance's fields. If the value is of the same
 * class, the getters of that class must agree too, or `fields(new Money(1))` would accept `new Money(999)`.
 */
function checkInstance(context: MatchContext, value: Bag, instance: Bag, shape: Bag, rules: Rules): Outcome {
  const isItsLike = isObject(value) && isSameClass(value, instance);
  if (listedKeys(shape).length === 0 || (isItsLike && !kindOf(instance).canBePartial))
    return context.check(value, instance);
  if (!isItsLike) return context.check(value, shape, rules);
  const isFieldless = hasNoFields(instance);
  const ofWhole = context.check(value, instance);
  if (ofWhole.pass) return ofWhole;
  const ofShape = context.check(value, shape, rules);
  // The two instances differ, and yet the shape matches. That counts as a match if the value merely has further keys.
  // If their fields are equal, the difference lies in a getter, and stands.
  const isPartial =
    ofShape.pass && !fieldsEqualLiterally(context, value, instance) && (!isFieldless || !showsOnlyPrimitives(shape));
  return isPartial ? ofShape : ofWhole;
}

/**
 * Returns the patterns whose literals the index may look for. It returns none where a matching value could lack them,
 * as when a getter has filled a cache in the instance, or follows a clock.
 */
function impliedBy(instance: Bag, shape: Bag): Bag[] {
  if (!kindOf(instance).canBePartial) return [];
  // An instance without fields is looked up by its getters. The index keeps the elements of other classes as candidates.
  if (hasNoFields(instance)) return showsOnlyPrimitives(shape) ? [instance] : [];
  const isCurrent = !wasMutated(instance) && ownKeys(shape).every((key) => is(shape[key], instance[key]));
  return isCurrent ? [shape] : [];
}

/** A Set or a Map has no keys to list, so it is compared whole, as it is under a key of a shape. */
function isSetOrMap(given: unknown): boolean {
  return isObject(given) && !isArray(given) && !isMatcher(given) && kindOf(given).members !== undefined;
}

function showsOnlyPrimitives(shape: Bag): boolean {
  return Object.values(shape).every((part) => !isObject(part));
}

/**
 * An object in which each listed key matches. Own, inherited and getter properties count, and a missing key fails
 * every pattern but `absent()` and `optional(…)`.
 *
 * Plain objects nested in the shape, also inside its arrays, are partial too. Arrays match by position and length,
 * and any other object by equality. With `exact`, unlisted own keys are mismatches at those same levels.
 *
 * @example
 * const order = { id: 7, total: 12, customer: { name: 'Ada', city: 'Berlin' } };
 * expect([order]).toEqual([fields({ total: gt(0), customer: { city: 'Berlin' } })]);
 */
export const fields: <Value = Unchecked, const Given = unknown>(
  shape: ShapeFor<Value, Given>,
  options?: FieldsOptions,
) => Matcher<object, Proof<Given>, Value> = withSignature(
  defineMatcher({
    name: 'fields',
    ...inRole('lookup'),
    needs: AN_OBJECT,
    prepare(...given: unknown[]): [shape: Bag, exact: boolean, instance: Bag | undefined] {
      atMost('fields', 2, given);
      const shape = isSetOrMap(given[0]) ? {} : shapeOf('fields', given[0]);
      const { exact = false } = optionsOf('fields', given[1], OPTIONS);
      return [shape, exact, shape === given[0] ? undefined : (given[0] as Bag)];
    },
    describe(shape, exact, instance) {
      if (instance && listedKeys(shape).length === 0) return print(instance);
      return exact ? `exactly ${describeShape(shape).replace(/^an object$/, '{}')}` : describeShape(shape);
    },
    ...alwaysChecks((shape, exact, instance) => (instance ? undefined : [partAt([], shape, exact ? EXACT : PARTIAL)])),
    ...safeOnPlainData((shape, _exact, instance) => [shape, instance]),
    implies: (shape, _exact, instance) => (instance ? impliedBy(instance, shape) : [shape]),
    match(value: Bag, shape, exact, instance) {
      const rules = exact ? EXACT : PARTIAL;
      const outcome = instance ? checkInstance(this, value, instance, shape, rules) : this.check(value, shape, rules);
      if (!outcome.pass || !this.negated) return outcome;
      return this.objection(this.fail({ negated: true }));
    },
  }),
);
