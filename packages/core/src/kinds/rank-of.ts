import { isObject } from '../values/objects.ts';
import { areAmountsWithin, compareAmounts, comparePlain, type Rank } from '../values/order.ts';
import { kindOf } from './kind-of.ts';

/** Returns `undefined` for a value without an order, such as `NaN` or an invalid date. */
export function rankOf(value: unknown): Rank | undefined {
  if (typeof value === 'bigint' || (typeof value === 'number' && value === value))
    return { scale: 'number', amount: value };
  if (typeof value === 'string') return { scale: 'string', amount: value };
  return isObject(value) ? kindOf(value).rank?.(value) : undefined;
}

/** Returns a negative number, zero or a positive one. Values on different scales give `NaN`, which fails every test. */
export function orderOf(left: unknown, right: unknown): number {
  if (typeof left === 'number' && typeof right === 'number') return left === right ? 0 : left - right;
  const [a, b] = [rankOf(left), rankOf(right)];
  if (!a || a.scale !== b?.scale) return NaN;
  if (a.compare && a.family === b.family) return a.compare(right);
  if (a.amount === undefined || b.amount === undefined) return NaN;
  return a.scale === 'string' ? comparePlain(a.amount, b.amount) : compareAmounts(a.amount, b.amount);
}

/** Whether two values of one scale are at most `tolerance` apart. For dates, the tolerance is in milliseconds. */
export function isNear(value: unknown, target: unknown, tolerance: unknown): boolean {
  const [a, b] = [rankOf(value), rankOf(target)];
  if (!a || a.scale !== b?.scale) return false;
  const margin = rankOf(tolerance)!.amount!;
  if (a.amount !== undefined && b.amount !== undefined) return areAmountsWithin(a.amount, b.amount, margin);
  return a.distance !== undefined && Math.abs(a.distance(target)) <= Number(margin);
}
