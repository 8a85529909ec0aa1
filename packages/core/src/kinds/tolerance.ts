import { marginAround, type Rules, toleratesNumbers } from '../protocol/rules.ts';
import { magnitude, parseExact, times } from '../values/exact.ts';
import { areAmountsWithin, isWithin, type Rank } from '../values/order.ts';

/** Whether the rules have a tolerance for numbers, and these are two numbers within it. */
export function isTolerated(value: unknown, expected: unknown, rules: Rules): boolean {
  return (
    typeof value === 'number' &&
    typeof expected === 'number' &&
    toleratesNumbers(rules) &&
    isWithin(value, expected, marginAround(expected, rules))
  );
}

/** Whether two numbers in decimal text are within the tolerance, computed without rounding. */
export function isTextTolerated(value: string, expected: string, { tolerance = 0, relative = 0 }: Rules): boolean {
  const [exact, share] = [parseExact(expected), parseExact(String(relative))];
  const margin = exact && share ? magnitude(times(exact, share)) : undefined;
  const margins = [tolerance, margin ? `${margin.digits}e${margin.exponent}` : relative];
  return margins.some((each) => areAmountsWithin(value, expected, each));
}

/** Whether the rules have a tolerance for values of this rank. */
export function hasTolerance(rank: Rank | undefined, rules: Rules): boolean {
  if (rank?.scale === 'number') return toleratesNumbers(rules);
  return rules.ms !== undefined && (rank?.scale === 'date' || rank?.distance !== undefined);
}

export function toleratesAnything(rules: Rules): boolean {
  return rules.ms !== undefined || toleratesNumbers(rules);
}

/**
 * Whether two decimals or two dates are within their tolerance. Returns `undefined` if the rules have none for them.
 */
export function areRanksTolerated(
  rank: Rank | undefined,
  expectedRank: Rank | undefined,
  expected: unknown,
  rules: Rules,
): boolean | undefined {
  if (!rank || rank.scale !== expectedRank?.scale || !hasTolerance(rank, rules)) return undefined;
  if (rank.amount === undefined) return Math.abs(rank.distance!(expected)) <= rules.ms!;
  return rank.scale === 'number'
    ? isTextTolerated(String(rank.amount), String(expectedRank.amount), rules)
    : areAmountsWithin(rank.amount, expectedRank.amount!, rules.ms!);
}
