import { defineMatcher, withSignature } from '../../engine/define-matcher.ts';
import { print } from '../../print/value.ts';
import type { Matcher } from '../../types/matcher.ts';
import { isObjectOrFunction } from '../../values/kinds.ts';

/**
 * This very object, or the same primitive, as `Object.is` decides.
 *
 * @example
 * const owner = { name: 'Ada' };
 * expect({ owner }).toMatchFields({ owner: sameAs(owner) });
 */
export const sameAs: <Value>(reference: Value) => Matcher<unknown, NoInfer<Value>> = withSignature(
  defineMatcher({
    name: 'sameAs',
    describe: (reference: unknown) =>
      `the same ${isObjectOrFunction(reference) ? 'object' : 'value'} as ${print(reference)}`,
    match(value: unknown, reference) {
      if (Object.is(value, reference)) return true;
      return (
        this.explaining &&
        isObjectOrFunction(value) &&
        isObjectOrFunction(reference) &&
        this.fail({ note: 'another object' })
      );
    },
  }),
);
