// A cheap guess at how much a value resembles a pattern, from the literals that they share.
import type { Rules } from '../protocol/rules.ts';
import { isObject } from '../values/objects.ts';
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
    (place, literal) => isObject(literal) || literals.push({ place, literal }) < limit,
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
 * common one, and among those that hold the most, a near miss adds a little.
 */
export function likenessesOf(literals: readonly Literal[], values: readonly unknown[]): Float64Array {
  const likenesses = new Float64Array(values.length);
  const share = 1 / (literals.length + 1);
  const holdersByLiteral = literals.map((): number[] => []);
  const found: unknown[] = [];
  let mostHeld = 0;
  for (let index = 0; index < values.length; index++) {
    let held = 0;
    for (let turn = 0; turn < literals.length; turn++) {
      found[turn] = literals[turn]!.place.read(values[index], literals[turn]!.literal);
      if (found[turn] !== literals[turn]!.literal) continue;
      holdersByLiteral[turn]!.push(index);
      held++;
    }
    // Comparing texts is slow, and cannot help a value that is already behind.
    if (held < mostHeld) continue;
    mostHeld = held;
    literals.forEach(({ literal }, turn) => {
      if (found[turn] !== literal) likenesses[index]! += (share * nearness(found[turn], literal)) / 4;
    });
  }
  for (const holders of holdersByLiteral) for (const index of holders) likenesses[index]! += 1 + share / holders.length;
  return likenesses;
}
