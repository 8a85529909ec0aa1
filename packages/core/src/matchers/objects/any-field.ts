import { atMost } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { describePartial, describeShape } from '../../print/patterns.ts';
import { misuse } from '../../protocol/errors.ts';
import { safeOnPlainData } from '../../protocol/hints.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { inRole } from '../../protocol/roles.ts';
import { PARTIAL } from '../../protocol/rules.ts';
import { matchWithWitnesses } from '../../report/explain-elements.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { LooseShapeFor } from '../../types/pattern.ts';
import type { Bag } from '../../values/objects.ts';
import { AN_OBJECT } from '../needs.ts';
import { listedKeys, shapeOf } from './shape.ts';

/**
 * An object in which at least one listed key matches, as it would in `fields`.
 *
 * @example
 * const contact = { email: null, phone: '030 1234' };
 * expect(contact).toMatchPattern(anyField({ email: present(), phone: present() }));
 */
export const anyField: <Value = Unchecked, const Given = unknown>(
  shape: LooseShapeFor<Value, Given>,
) => Matcher<object, unknown, Value> = withSignature(
  defineMatcher({
    name: 'anyField',
    ...inRole('lookup'),
    ...safeOnPlainData((shape) => [shape]),
    needs: AN_OBJECT,
    prepare(...given: unknown[]): [Bag] {
      atMost('anyField', 1, given);
      const shape = shapeOf('anyField', given[0]);
      if (listedKeys(shape).length === 0)
        throw misuse('anyField', 'the shape has no keys, so nothing could match. List at least one.');
      return [shape];
    },
    describe: (shape) => `an object with any of ${describeShape(shape)}`,
    describeNegated: (shape) => `an object with none of ${describeShape(shape)}`,
    match(value: object, shape) {
      const failures: Outcome[] = [];
      for (const key of listedKeys(shape)) {
        const outcome = this.check(value, { [key]: shape[key] }, PARTIAL);
        if (outcome.pass) return matchWithWitnesses(this, () => [{ step: key, pattern: shape[key] }], describePartial);
        failures.push(outcome);
      }
      return this.fail({ message: () => `No field of ${describeShape(shape)} matches:`, nested: this.all(failures) });
    },
  }),
);
