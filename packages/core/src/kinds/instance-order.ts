// Orders the instances of libraries for decimals and dates, and applies tolerances to them.
import { type Outcome, PASS } from '../protocol/outcome.ts';
import { type Rules, toleratesNumbers } from '../protocol/rules.ts';
import { jsonPrimitiveOf, numeralOf, primitiveOf } from '../values/accessor-reads.ts';
import { isSameClass, traitsOf } from '../values/classes.ts';
import { type Bag, callMethod, displayNameOf, hasMethods } from '../values/objects.ts';
import type { Rank } from '../values/order.ts';
import type { Comparer } from './kind.ts';
import { areRanksTolerated, isTextTolerated, toleratesAnything } from './tolerance.ts';

const COMPARISONS = ['cmp', 'comparedTo', 'compareTo', 'compare'];

/** Whether the class has its own equality and its own comparison, as the classes for big numbers have. */
export function hasEqualityAndOrder(instance: Bag): boolean {
  return traitsOf(instance).equality !== undefined && COMPARISONS.some((name) => hasMethods(instance, name));
}

/**
 * Ranks a library's date by its time, a decimal by the number that it prints as, and any other instance by its
 * `compareTo`. Returns `undefined` for an instance that has none of these.
 */
export function rankOfInstance(instance: Bag): Rank | undefined {
  if (hasMethods(instance, 'toDate') || hasMethods(instance, 'toJSDate')) {
    const amount = primitiveOf(instance, 'valueOf');
    if (typeof amount === 'number') return Number.isNaN(amount) ? undefined : { scale: 'date', amount };
  }
  const method = COMPARISONS.find((name) => hasMethods(instance, name));
  if (method === undefined) return undefined;
  const own = {
    family: instance[method],
    compare: (other: unknown) => Number(callMethod(instance, method, other) ?? NaN),
  };
  const amount = numeralOf(instance);
  if (amount !== undefined) return { scale: 'number', amount, ...own };
  return method === 'compareTo' ? { scale: displayNameOf(instance), ...own } : undefined;
}

/** Compares two decimals or two dates of one class under a tolerance. Returns `undefined` for any other pair. */
export function compareRanked(comparer: Comparer, value: Bag, pattern: Bag, rules: Rules): Outcome | undefined {
  if (!toleratesAnything(rules) || !isSameClass(value, pattern)) return undefined;
  const rank = rankOfInstance(value);
  // An amount of money also prints as a number, but its currency must count.
  if (rank?.scale === 'number' && Number(jsonPrimitiveOf(value) ?? NaN) !== Number(rank.amount)) return undefined;
  const isTolerated = areRanksTolerated(rank, rankOfInstance(pattern), pattern, rules);
  return isTolerated === undefined ? undefined : isTolerated ? PASS : comparer.differ(value, pattern);
}

/**
 * Whether two instances print as numbers that differ by more than the tolerance. Their fields may still be within it:
 * the high halves of two 64-bit integers differ by one where the integers differ by 2 ^ 32.
 */
export function areNumeralsApart(value: Bag, pattern: Bag, rules: Rules): boolean {
  const [numeral, expected] = toleratesNumbers(rules) ? [numeralOf(value), numeralOf(pattern)] : [];
  return numeral !== undefined && expected !== undefined && !isTextTolerated(numeral, expected, rules);
}
