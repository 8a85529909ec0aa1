import { type Bag, tagOf, timeOf } from '../values/objects.ts';
import { isWithin } from '../values/order.ts';
import type { Kind } from './kind.ts';
import { compareAddedFields, comparedBy } from './whole.ts';

const NativeDate = Date;

// A subclass may have a tag of its own.
const isDate = (value: Bag): boolean => value instanceof NativeDate || tagOf(value) === 'Date';
const BY_TIME = comparedBy(isDate, timeOf);

/** Dates are compared by their time, and two invalid dates are equal. */
export const DATE: Kind = {
  ...BY_TIME,
  isPlainData: () => true,
  tags: ['Date'],
  recognises: (value) => value instanceof NativeDate,
  compare: (comparer, value, pattern, rules) =>
    rules.ms !== undefined && isWithin(timeOf(value), timeOf(pattern), rules.ms)
      ? compareAddedFields(comparer, value, pattern, rules)
      : BY_TIME.compare(comparer, value, pattern, rules),
  print: (value) => (Number.isNaN(timeOf(value)) ? 'Invalid Date' : new NativeDate(timeOf(value)).toISOString()),
  texts: (value) => [String(timeOf(value))],
  indexBy: (value, rules) => (rules.ms === undefined ? BY_TIME.indexBy(value, rules) : []),
  rank: (value) => (Number.isNaN(timeOf(value)) ? undefined : { scale: 'date', amount: timeOf(value) }),
};
