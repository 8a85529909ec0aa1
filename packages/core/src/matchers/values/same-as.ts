import { atMost } from '../../engine/authoring/arguments.ts';
import { defineMatcher, READS_ONLY_VALUE, withSignature } from '../../engine/authoring/define-matcher.ts';
import { print } from '../../print/value.ts';
import { misuse } from '../../protocol/errors.ts';
import { partAt } from '../../protocol/hints.ts';
import type { Projection } from '../../protocol/projection.ts';
import type { Matcher } from '../../types/matcher.ts';
import { isObject, isObjectOrFunction } from '../../values/objects.ts';

const numbers = new WeakMap<object, number>();
let lastNumber = 0;

function numberOf(object: object): number {
  if (!numbers.has(object)) numbers.set(object, ++lastNumber);
  return numbers.get(object)!;
}

/** The index groups by primitives, so it knows an object by a number that no other object has. */
const IDENTITY: Projection = { read: numberOf };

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
    ...READS_ONLY_VALUE,
    implies: (reference) => [isObject(reference) ? partAt([IDENTITY], numberOf(reference)) : reference],
    prepare(...given: unknown[]): [unknown] {
      atMost('sameAs', 1, given);
      if (given.length === 0) throw misuse('sameAs', 'the reference is missing. Pass one.');
      return [given[0]];
    },
    describe: (reference) => `the same ${isObjectOrFunction(reference) ? 'object' : 'value'} as ${print(reference)}`,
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
