import { atMost, required, requirement } from '../../engine/authoring/arguments.ts';
import { defineMatcher, READS_ONLY_VALUE, withSignature } from '../../engine/authoring/define-matcher.ts';
import { orderOf, rankOf } from '../../kinds/rank-of.ts';
import { print } from '../../print/value.ts';
import { misuse } from '../../protocol/errors.ts';
import { inRole } from '../../protocol/roles.ts';
import type { Matcher } from '../../types/matcher.ts';
import type { Comparable, Orderable, ProvenBy } from '../../types/order.ts';

type ComparisonFactory = <Bound extends Orderable>(bound: Bound) => Matcher<Comparable<Bound>, ProvenBy<Bound>>;

const A_BOUND = requirement<Orderable>(
  'a number other than NaN, a bigint, a decimal, a valid date, a Temporal value or a string',
  (value) => rankOf(value) !== undefined,
);

/** The noun by which a description calls the values that the bound can be compared with. */
export function nounOf(bound: unknown): string {
  const { scale } = rankOf(bound)!;
  return ['number', 'date', 'string'].includes(scale) ? scale : 'value';
}

/** `wording` holds the words for numbers, and then those for dates, strings and other values. */
function comparison(name: string, wording: [string, string], holds: (order: number) => boolean): ComparisonFactory {
  return withSignature(
    defineMatcher({
      name,
      ...inRole('bound'),
      ...READS_ONLY_VALUE,
      prepare(...given: unknown[]): [Orderable] {
        atMost(name, 1, given);
        return [required(name, 'the bound', given[0], A_BOUND)];
      },
      describe: (bound) => `a ${nounOf(bound)} ${wording[nounOf(bound) === 'number' ? 0 : 1]} ${print(bound)}`,
      match: (value: unknown, bound) => holds(orderOf(value, bound)),
    }),
  );
}

/**
 * Greater than the bound. Numbers, bigints and decimals compare with each other, dates with dates
 * (also those of date libraries, and Temporal values), and strings with strings.
 *
 * @example
 * expect({ total: 12 }).toMatchFields({ total: gt(0) });
 */
export const gt: ComparisonFactory = comparison('gt', ['greater than', 'after'], (order) => order > 0);

/**
 * Greater than or equal to the bound. Numbers, bigints and decimals compare with each other, dates with dates
 * (also those of date libraries, and Temporal values), and strings with strings.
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
 * Less than the bound. Numbers, bigints and decimals compare with each other, dates with dates
 * (also those of date libraries, and Temporal values), and strings with strings.
 *
 * @example
 * expect({ total: 12 }).toMatchFields({ total: lt(100n) });
 */
export const lt: ComparisonFactory = comparison('lt', ['less than', 'before'], (order) => order < 0);

/**
 * Less than or equal to the bound. Numbers, bigints and decimals compare with each other, dates with dates
 * (also those of date libraries, and Temporal values), and strings with strings.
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
 * From `low` to `high`, both included: numbers, bigints and decimals, dates, Temporal values, or strings.
 *
 * @example
 * expect({ port: 8080 }).toMatchFields({ port: between(1, 65535) });
 */
export const between: <Bound extends Orderable>(
  low: Bound,
  high: NoInfer<Comparable<Bound>>,
) => Matcher<Comparable<Bound>, ProvenBy<Bound>> = withSignature(
  defineMatcher({
    name: 'between',
    ...inRole('bound'),
    ...READS_ONLY_VALUE,
    prepare(...given: unknown[]): [low: Orderable, high: Orderable] {
      atMost('between', 2, given);
      const [low, high] = [
        required('between', 'low', given[0], A_BOUND),
        required('between', 'high', given[1], A_BOUND),
      ];
      if (Number.isNaN(orderOf(low, high)))
        throw misuse('between', `${print(low)} and ${print(high)} cannot be compared. Pass bounds of one kind.`);
      if (orderOf(low, high) > 0)
        throw misuse('between', `low (${print(low)}) is above high (${print(high)}). Swap them.`);
      return [low, high];
    },
    describe: (low, high) => `a ${nounOf(low)} between ${print(low)} and ${print(high)}`,
    match: (value: unknown, low, high) => orderOf(value, low) >= 0 && orderOf(value, high) <= 0,
  }),
);
