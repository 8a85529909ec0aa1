import { compareExact, magnitude, minus, parseExact } from './exact.ts';

/** A rank says where a value stands in an order. Two values can be ordered only if their ranks have one `scale`. */
export interface Rank {
  /**
   * The scale is "number", "date", "string", or the name of a class whose instances are ordered only among themselves.
   */
  readonly scale: string;
  /**
   * The position on the scale: a number, milliseconds, or the string itself. It is decimal text where a number would
   * round.
   */
  readonly amount?: number | bigint | string;
  /** Identifies the class. Two values of one family are ordered by `compare`, the comparison of that class. */
  readonly family?: unknown;
  readonly compare?: (other: unknown) => number;
  /** Returns the milliseconds to another value of the family. Only a rank without an `amount` needs this. */
  readonly distance?: (other: unknown) => number;
}

type Amount = NonNullable<Rank['amount']>;

export function comparePlain<Plain>(left: Plain, right: Plain): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Finds the first key that passes the test, by binary search. Every key after that one must pass too. */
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

/** Compares in exact decimals, unless all three amounts are of type `number`. */
export function areAmountsWithin(value: Amount, target: Amount, tolerance: Amount): boolean {
  const amounts = [value, target, tolerance];
  const [a, b, margin] = amounts.every((each) => typeof each === 'number')
    ? []
    : amounts.map((each) => parseExact(String(each)));
  return a && b && margin
    ? compareExact(magnitude(minus(a, b)), margin) <= 0
    : isWithin(Number(value), Number(target), Number(tolerance));
}
