import { atMost, required, requirement } from '../../engine/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/define-matcher.ts';
import { misuse } from '../../outcomes/errors.ts';
import { print } from '../../print/value.ts';
import type { Matcher } from '../../types/matcher.ts';
import { orderOf, scaleOf } from '../../values/order.ts';

type Orderable = number | bigint | Date | string;

/** What can be compared with a bound of this type. */
type Comparable<Bound> = Bound extends number | bigint ? number | bigint : Bound extends string ? string : Date;

type ComparisonFactory = <Bound extends Orderable>(
  bound: Bound,
) => Matcher<NoInfer<Comparable<Bound>>, NoInfer<Comparable<Bound>>>;

const A_BOUND = requirement<Orderable>(
  'a number other than NaN, a bigint, a valid date or a string',
  (value) => scaleOf(value) !== undefined,
);

/** `wording` is for numbers first, then for dates and strings. */
function comparison(name: string, wording: [string, string], holds: (order: number) => boolean): ComparisonFactory {
  return withSignature(
    defineMatcher({
      name,
      prepare(...given: unknown[]): [Orderable] {
        atMost(name, 1, given);
        return [required(name, 'the bound', given[0], A_BOUND)];
      },
      describe: (bound) => `a ${scaleOf(bound)} ${wording[scaleOf(bound) === 'number' ? 0 : 1]} ${print(bound)}`,
      match: (value: unknown, bound) => holds(orderOf(value, bound)),
    }),
  );
}

/**
 * Greater than the bound. Numbers and bigints compare with each other, dates with dates and strings with strings.
 *
 * @example
 * expect({ total: 12 }).toMatchFields({ total: gt(0) });
 */
export const gt: ComparisonFactory = comparison('gt', ['greater than', 'after'], (order) => order > 0);

/**
 * Greater than or equal to the bound. Numbers and bigints compare with each other, dates with dates and strings with strings.
 *
 * @example
 * expect({ total: 12 }).toMatchFields({ total: gte(12) });
 */
export const gte: ComparisonFactory = comparison(
  'gte',
  ['greater than or equal to', 'at or after'],
  (order) => order >= 0,
);

/**
 * Less than the bound. Numbers and bigints compare with each other, dates with dates and strings with strings.
 *
 * @example
 * expect({ total: 12 }).toMatchFields({ total: lt(100n) });
 */
export const lt: ComparisonFactory = comparison('lt', ['less than', 'before'], (order) => order < 0);

/**
 * Less than or equal to the bound. Numbers and bigints compare with each other, dates with dates and strings with strings.
 *
 * @example
 * expect({ total: 12 }).toMatchFields({ total: lte(12) });
 */
export const lte: ComparisonFactory = comparison(
  'lte',
  ['less than or equal to', 'at or before'],
  (order) => order <= 0,
);

/**
 * From `low` to `high`, both included: numbers and bigints, dates, or strings.
 *
 * @example
 * expect({ port: 8080 }).toMatchFields({ port: between(1, 65535) });
 */
export const between: <Bound extends Orderable>(
  low: Bound,
  high: NoInfer<Comparable<Bound>>,
) => Matcher<NoInfer<Comparable<Bound>>, NoInfer<Comparable<Bound>>> = withSignature(
  defineMatcher({
    name: 'between',
    prepare(...given: unknown[]): [low: Orderable, high: Orderable] {
      atMost('between', 2, given);
      const [low, high] = [
        required('between', 'low', given[0], A_BOUND),
        required('between', 'high', given[1], A_BOUND),
      ];
      if (scaleOf(low) !== scaleOf(high))
        throw misuse('between', `${print(low)} and ${print(high)} cannot be compared. Pass bounds of one kind.`);
      if (orderOf(low, high) > 0)
        throw misuse('between', `low (${print(low)}) is above high (${print(high)}). Swap them.`);
      return [low, high];
    },
    describe: (low, high) => `a ${scaleOf(low)} between ${print(low)} and ${print(high)}`,
    match: (value: unknown, low, high) => orderOf(value, low) >= 0 && orderOf(value, high) <= 0,
  }),
);
