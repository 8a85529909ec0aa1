import { isDate, timeOf } from './objects.ts';

export type Scale = 'number' | 'date' | 'string';

/** The scale on which a value can be ordered. `NaN` and invalid dates are on none. */
export function scaleOf(value: unknown): Scale | undefined {
  if (typeof value === 'bigint' || (typeof value === 'number' && value === value)) return 'number';
  if (typeof value === 'string') return 'string';
  return isDate(value) && !Number.isNaN(timeOf(value)) ? 'date' : undefined;
}

/** Negative, zero or positive. `NaN` for values that share no scale, so that every test of it fails. */
export function orderOf(left: unknown, right: unknown): number {
  const scale = scaleOf(left);
  if (scale === undefined || scale !== scaleOf(right)) return NaN;
  const [a, b] = (scale === 'date' ? [timeOf(left as Date), timeOf(right as Date)] : [left, right]) as [number, number];
  return a < b ? -1 : a > b ? 1 : 0;
}

export function isWithin(value: number, target: number, tolerance: number): boolean {
  // Either form alone rounds some edges the wrong way: 1.1 - 1 is more than 0.1.
  return Math.abs(value - target) <= tolerance || (value >= target - tolerance && value <= target + tolerance);
}

/** Whether both are numbers, within a tolerance if there is one. */
export function isTolerated(value: unknown, expected: unknown, tolerance: number | undefined): boolean {
  return (
    tolerance !== undefined &&
    typeof value === 'number' &&
    typeof expected === 'number' &&
    isWithin(value, expected, tolerance)
  );
}
