import { PASS } from '../protocol/outcome.ts';
import { type Projection, NOTHING } from '../protocol/projection.ts';
import type { Bag } from '../values/objects.ts';
import type { Kind } from './kind.ts';

/** The members of a kind whose values are equal if one primitive is. That is also what the index keys on. */
export function comparedBy(
  isOne: (value: Bag) => boolean,
  literalOf: (value: Bag) => unknown,
): Required<Pick<Kind, 'isWhole' | 'compare' | 'indexBy'>> {
  const facets: Projection[] = [{ read: (value) => (isOne(value) ? literalOf(value) : NOTHING) }];
  return {
    isWhole: true,
    compare: (using, value, pattern) =>
      Object.is(literalOf(value), literalOf(pattern)) ? PASS : using.differ(value, pattern),
    indexBy: () => facets,
  };
}
