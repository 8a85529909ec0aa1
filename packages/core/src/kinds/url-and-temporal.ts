import { PASS } from '../protocol/outcome.ts';
import { type Bag, callMethod, hasMethods, tagOf, textOf } from '../values/objects.ts';
import type { Rank } from '../values/order.ts';
import type { Kind } from './kind.ts';
import { areRanksTolerated } from './tolerance.ts';
import { comparedBy } from './whole.ts';

const TAGS = ['URL', 'Intl.Locale'];

const isTemporal = (tag: string): boolean => tag.startsWith('Temporal.');
const BY_TEXT = comparedBy(
  (value) => TAGS.includes(tagOf(value)) || isTemporal(tagOf(value)),
  (value) => `${tagOf(value)} ${textOf(value)}`,
);

function millisecondsBetween(value: Bag, other: unknown): number {
  const span = hasMethods(value, 'until') ? callMethod(value, 'until', other) : callMethod(value, 'subtract', other);
  return callMethod(span as object, 'total', 'milliseconds') as number;
}

/** An exact time is ranked as a date. A Temporal value without a zone is ordered only among those of its class. */
function rankOfTemporal(value: Bag): Rank | undefined {
  const { constructor: family, epochNanoseconds } = value as { constructor: unknown; epochNanoseconds?: unknown };
  if (typeof epochNanoseconds === 'bigint') return { scale: 'date', amount: `${epochNanoseconds}e-6` };
  if (!isTemporal(tagOf(value)) || !hasMethods(family as Bag, 'compare')) return undefined;
  return {
    scale: tagOf(value),
    family,
    compare: (other) => callMethod(family as Bag, 'compare', value, other) as number,
    // Months differ in length, so no number of milliseconds lies between two of them.
    distance: tagOf(value) === 'Temporal.PlainYearMonth' ? undefined : (other) => millisecondsBetween(value, other),
  };
}

/** URLs, locales and Temporal values are compared by their text, which holds their whole state. */
export const URL_OR_TEMPORAL: Kind = {
  ...BY_TEXT,
  tags: TAGS,
  recognises: (_value, tag) => isTemporal(tag),
  compare: (comparer, value, pattern, rules) =>
    rules.ms !== undefined &&
    tagOf(value) === tagOf(pattern) &&
    areRanksTolerated(rankOfTemporal(value), rankOfTemporal(pattern), pattern, rules)
      ? PASS
      : BY_TEXT.compare(comparer, value, pattern, rules),
  print: (value, pen) => `${tagOf(value)} ${pen.part(textOf(value))}`,
  texts: (value) => [textOf(value)],
  rank: rankOfTemporal,
  indexBy: (value, rules) => (rules.ms === undefined ? BY_TEXT.indexBy(value, rules) : []),
};
