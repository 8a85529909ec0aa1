import { compareExact, magnitude, minus, parseExact } from './exact.ts';

/** Where a value stands among those that it can be ordered with. */
export interface Rank {
  /** `number`, `date`, `string`, or the name of a class that has a scale of its own. */
  readonly scale: string;
  /** A number or milliseconds, as decimal text where a number would round. On the scale of strings, the string. */
  readonly amount?: number | bigint | string;
  /** Values that share this object are ordered by `compare`, their own comparison. */
  readonly family?: unknown;
  readonly compare?: (other: unknown) => number;
  /** The milliseconds to another value of the family, where there is no `amount`. */
  readonly distance?: (other: unknown) => number;
}

type Amount = NonNullable<Rank['amount']>;

export function comparePlain<Plain>(left: Plain, right: Plain): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** The position of the first key that passes the test, in a list where all after it pass too. */
export function firstWhere<Key>(keys: readonly Key[], test: (key: Key) => boolean): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(keys[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function compareAmounts(left: Amount, right: Amount): number {
  if (typeof left !== 'string' && typeof right !== 'string') return comparePlain(left, right);
  const [a, b] = [parseExact(String(left)), parseExact(String(right))];
  // Only an infinity has no exact form.
  return a && b ? compareExact(a, b) : comparePlain(a ? 0 : Number(left), b ? 0 : Number(right));
}

export function isWithin(value: number, target: number, tolerance: number): boolean {
  // Either form alone rounds some edges the wrong way: 1.1 - 1 is more than 0.1.
  return Math.abs(value - target) <= tolerance || (value >= target - tolerance && value <= target + tolerance);
}

/** Without rounding, unless all three are numbers. */
export function areAmountsWithin(value: Amount, target: Amount, tolerance: Amount): boolean {
  const amounts = [value, target, tolerance];
  const [a, b, margin] = amounts.every((each) => typeof each === 'number')
    ? []
    : amounts.map((each) => parseExact(String(each)));
  return a && b && margin
    ? compareExact(magnitude(minus(a, b)), margin) <= 0
    : isWithin(Number(value), Number(target), Number(tolerance));
}
