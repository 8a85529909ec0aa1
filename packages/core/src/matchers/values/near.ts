import { atMost, required, requirement } from '../../engine/authoring/arguments.ts';
import { defineMatcher, READS_ONLY_VALUE, withSignature } from '../../engine/authoring/define-matcher.ts';
import { DATE } from '../../kinds/date.ts';
import { hasKind } from '../../kinds/kind-of.ts';
import { isNear, orderOf, rankOf } from '../../kinds/rank-of.ts';
import { print } from '../../print/value.ts';
import { partAt } from '../../protocol/hints.ts';
import { inRole } from '../../protocol/roles.ts';
import type { Matcher } from '../../types/matcher.ts';
import type { Comparable, DecimalLike, Orderable, ProvenBy } from '../../types/order.ts';
import { nounOf } from './order.ts';

type Alike<Target> = Target extends number ? number | DecimalLike : Comparable<Target>;

const A_TARGET = requirement<Orderable>(
  'a number other than NaN, a decimal, a valid date or a Temporal value',
  (value) =>
    typeof value !== 'string' &&
    typeof value !== 'bigint' &&
    (rankOf(value)?.amount ?? rankOf(value)?.distance) !== undefined,
);

const A_MARGIN = requirement<number | DecimalLike>(
  'a number that is 0 or more',
  (value) => typeof value !== 'bigint' && rankOf(value)?.scale === 'number' && orderOf(value, 0) >= 0,
);

/** What is near a number or a Date equals it under a tolerance, and the index can look that up. */
function literalsNear(target: unknown, tolerance: unknown): object[] {
  if (typeof tolerance !== 'number' || !Number.isFinite(tolerance)) return [];
  if (typeof target === 'number') return [partAt([], target, { tolerance })];
  return hasKind(target, DATE) ? [partAt([], target, { ms: tolerance })] : [];
}

/**
 * A number or decimal at most `tolerance` from the target, or a date or Temporal value at most that many milliseconds
 * from it.
 *
 * @example
 * expect({ sum: 0.1 + 0.2, at: new Date() }).toMatchFields({ sum: near(0.3, 1e-9), at: near(new Date(), 5000) });
 */
export const near: <Target extends Exclude<Orderable, string | bigint>>(
  target: Target,
  tolerance: number | DecimalLike,
) => Matcher<Alike<Target>, Target extends number ? number : ProvenBy<Target>> = withSignature(
  defineMatcher({
    name: 'near',
    ...inRole('bound'),
    ...READS_ONLY_VALUE,
    prepare(...given: unknown[]): [target: Orderable, tolerance: number | DecimalLike] {
      atMost('near', 2, given);
      return [
        required('near', 'the target', given[0], A_TARGET),
        required('near', 'the tolerance', given[1], A_MARGIN),
      ];
    },
    implies: literalsNear,
    describe: (target, tolerance) =>
      `a ${nounOf(target)} within ${typeof tolerance === 'number' ? tolerance : print(tolerance)}${nounOf(target) === 'number' ? '' : ' ms'} of ${print(target)}`,
    match: (value: unknown, target, tolerance) => typeof value !== 'bigint' && isNear(value, target, tolerance),
  }),
);
