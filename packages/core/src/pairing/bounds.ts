// What a pattern may ask of a place short of one literal: a choice, or an `Interval`.
// That may come from another copy of the library, so it has no class: it is any other object among the literals.
import { rankOf } from '../kinds/rank-of.ts';
import { type Definition, innerMatcher } from '../protocol/matcher.ts';
import { is } from '../values/intrinsics.ts';
import { isObject } from '../values/objects.ts';
import type { Interval } from '../values/order.ts';

/** One of some literals or bounds. */
export class Choice {
  constructor(readonly literals: readonly unknown[]) {}
}

const CHOICE: Definition = {
  name: 'choice',
  describe: () => '',
  match: () => true,
  hints: { alternatives: (patterns) => patterns as unknown[] },
};

/** For the `parts` of a matcher: any of these patterns. It is only searched, and never run. */
export function choiceOf(patterns: readonly unknown[]): object {
  return innerMatcher(CHOICE, patterns);
}

export function isInterval(literal: unknown): literal is Interval {
  return isObject(literal) && !(literal instanceof Choice);
}

/** Where a value stands on the line of numbers, or on that of time. */
export function amountOf(value: unknown): number {
  if (typeof value === 'number') return value;
  const rank = rankOf(value);
  return rank?.scale === 'number' || rank?.scale === 'date' ? Number(rank.amount) : NaN;
}

/** Where a value stands on the interval's line. Nothing if it is not on that. */
export function keyOn({ low }: Interval, value: unknown): number | string | undefined {
  if (typeof low === 'string') return typeof value === 'string' ? value : undefined;
  const amount = amountOf(value);
  return amount === amount ? amount : undefined;
}

export function isBeyond({ high, excludesHigh }: Interval, key: number | string): boolean {
  return high !== undefined && (excludesHigh ? key >= high : key > high);
}

/** Holds all that lies in both. If they are on different lines, nothing does, so either will do. */
export function overlapOf(first: Interval, second: Interval): Interval {
  if (typeof first.low !== typeof second.low) return second;
  return {
    low: first.low > second.low ? first.low : second.low,
    high: second.high === undefined || isBeyond(first, second.high) ? first.high : second.high,
  };
}

export function fits(found: unknown, literal: unknown): boolean {
  if (literal instanceof Choice) return literal.literals.some((each) => fits(found, each));
  if (!isInterval(literal)) return found === literal || is(found, literal);
  const key = keyOn(literal, found);
  return key !== undefined && key >= literal.low && !isBeyond(literal, key);
}
