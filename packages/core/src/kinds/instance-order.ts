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

/** A decimal prints as a number and has a comparison. A library's date has a time and turns into a Date. */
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

/** For two decimals, or two dates, of one class under a tolerance. It gives `undefined` for any others. */
export function compareRanked(comparer: Comparer, value: Bag, pattern: Bag, rules: Rules): Outcome | undefined {
  if (!toleratesAnything(rules) || !isSameClass(value, pattern)) return undefined;
  const rank = rankOfInstance(value);
  // An amount of money also prints as a number, but its currency must count.
  if (rank?.scale === 'number' && Number(jsonPrimitiveOf(value) ?? NaN) !== Number(rank.amount)) return undefined;
  const isTolerated = areRanksTolerated(rank, rankOfInstance(pattern), pattern, rules);
  return isTolerated === undefined ? undefined : isTolerated ? PASS : comparer.differ(value, pattern);
}

/** A tolerance on the fields of a 64-bit integer must not let its high half differ by one. */
export function areNumeralsApart(value: Bag, pattern: Bag, rules: Rules): boolean {
  const [numeral, expected] = toleratesNumbers(rules) ? [numeralOf(value), numeralOf(pattern)] : [];
  return numeral !== undefined && expected !== undefined && !isTextTolerated(numeral, expected, rules);
}
