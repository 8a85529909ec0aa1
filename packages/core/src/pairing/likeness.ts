// A cheap guess at how much a value resembles a pattern, from the literals that they share.
import type { Rules } from '../protocol/rules.ts';
import { isInterval } from '../values/order.ts';
import { visitLiterals } from './literals.ts';
import { Place } from './place.ts';

const MAX_CHARACTERS_COMPARED = 200;

interface Literal {
  readonly place: Place;
  readonly literal: unknown;
}

export function literalsOf(pattern: unknown, rules: Rules, limit: number): Literal[] {
  const literals: Literal[] = [];
  visitLiterals(
    pattern,
    rules,
    new Place(),
    (place, literal) => isInterval(literal) || literals.push({ place, literal }) < limit,
  );
  return literals;
}

/** From 0 to below 1: how much of the start and the end two texts share, or how near two numbers are. */
function nearness(found: unknown, literal: unknown): number {
  if (typeof found === 'number' && typeof literal === 'number') return 1 / (2 + Math.abs(found - literal)) || 0;
  if (typeof found !== 'string' || typeof literal !== 'string') return 0;
  const limit = Math.min(found.length, literal.length, MAX_CHARACTERS_COMPARED);
  let [start, end] = [0, 0];
  while (start < limit && found[start] === literal[start]) start++;
  while (start + end < limit && found.at(-1 - end) === literal.at(-1 - end)) end++;
  return (start + end) / (Math.max(found.length, literal.length) + 1);
}

/**
 * How many of the literals each value holds. A fraction breaks ties: a rare literal, such as an id, adds more than a
 * common one, and a near miss adds a little.
 */
export function likenessesOf(literals: readonly Literal[], values: readonly unknown[]): number[] {
  const likenesses = values.map(() => 0);
  const share = 1 / (literals.length + 1);
  for (const { place, literal } of literals) {
    const found = values.map((value) => place.read(value));
    const holders = found.reduce((count: number, each) => (each === literal ? count + 1 : count), 0);
    found.forEach(
      (each, index) =>
        (likenesses[index]! += each === literal ? 1 + share / holders : (share * nearness(each, literal)) / 4),
    );
  }
  return likenesses;
}
