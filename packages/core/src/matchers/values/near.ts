import { A_TOLERANCE, atMost, required, requirement } from '../../engine/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/define-matcher.ts';
import { print } from '../../print/value.ts';
import type { Matcher } from '../../types/matcher.ts';
import { isDate, timeOf } from '../../values/objects.ts';
import { isWithin, scaleOf } from '../../values/order.ts';

type Alike<Target> = Target extends number ? number : Date;

const A_TARGET = requirement<number | Date>(
  'a number other than NaN, or a valid date',
  (value) => scaleOf(value) === (typeof value === 'number' ? 'number' : 'date'),
);

/**
 * A number at most `tolerance` from the target, or a date at most that many milliseconds from it.
 *
 * @example
 * expect({ sum: 0.1 + 0.2, at: new Date() }).toMatchFields({ sum: near(0.3, 1e-9), at: near(new Date(), 5000) });
 */
export const near: <Target extends number | Date>(
  target: Target,
  tolerance: number,
) => Matcher<NoInfer<Alike<Target>>, NoInfer<Alike<Target>>> = withSignature(
  defineMatcher({
    name: 'near',
    prepare(...given: unknown[]): [target: number | Date, tolerance: number] {
      atMost('near', 2, given);
      return [
        required('near', 'the target', given[0], A_TARGET),
        required('near', 'the tolerance', given[1], A_TOLERANCE),
      ];
    },
    describe: (target, tolerance) =>
      typeof target === 'number'
        ? `a number within ${tolerance} of ${print(target)}`
        : `a date within ${tolerance} ms of ${print(target)}`,
    match(value: unknown, target, tolerance) {
      if (typeof target === 'number') return typeof value === 'number' && isWithin(value, target, tolerance);
      return isDate(value) && isWithin(timeOf(value), timeOf(target), tolerance);
    },
  }),
);
