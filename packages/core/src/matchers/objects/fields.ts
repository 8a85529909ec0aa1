import { A_BOOLEAN, atMost, optionsOf } from '../../engine/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/define-matcher.ts';
import { EXACT, PARTIAL } from '../../protocol/rules.ts';
import { matchWithWitnesses } from '../../explanations/elements.ts';
import { impliesWalkedShape } from '../../pairing/readings.ts';
import { describePartial, describeShape } from '../../print/patterns.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { Proof } from '../../types/output.ts';
import type { ShapeFor } from '../../types/pattern.ts';
import type { Bag } from '../../values/objects.ts';
import { AN_OBJECT } from '../needs.ts';
import { listedKeys, shapeOf } from './shape.ts';

export interface FieldsOptions {
  /** An own key that the shape does not list is a mismatch. */
  readonly exact?: boolean;
}

const OPTIONS = { exact: A_BOOLEAN };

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
    needs: AN_OBJECT,
    prepare(...given: unknown[]): [shape: Bag, exact: boolean] {
      atMost('fields', 2, given);
      return [shapeOf('fields', given[0]), optionsOf('fields', given[1], OPTIONS).exact ?? false];
    },
    describe: (shape, exact) =>
      exact ? `exactly ${describeShape(shape).replace(/^an object$/, '{}')}` : describeShape(shape),
    implies: impliesWalkedShape,
    match(value: object, shape, exact) {
      const outcome = this.check(value, shape, exact ? EXACT : PARTIAL);
      if (!outcome.pass || !this.negated) return outcome;
      return matchWithWitnesses(
        this,
        () => listedKeys(shape).map((step) => ({ step, pattern: shape[step] })),
        describePartial,
      );
    },
  }),
);
