import { UNKNOWN } from '../protocol/projection.ts';
import { EQUAL } from '../protocol/rules.ts';
import { isObject } from '../values/objects.ts';
import { visitLiterals } from './literals.ts';
import { Place } from './place.ts';

const MAX_LITERALS = 16;

/** Lists of patterns, by place and literal. */
type Lists = Map<Place, Map<unknown, number[]>>;

function listIn(lists: Lists, place: Place, literal: unknown): number[] {
  if (!lists.has(place)) lists.set(place, new Map());
  const byLiteral = lists.get(place)!;
  if (!byLiteral.has(literal)) byLiteral.set(literal, []);
  return byLiteral.get(literal)!;
}

/** Finds the patterns that a value may match, where `ElementIndex` goes the other way. Each is kept under its rarest literal. */
export class PatternIndex {
  private readonly byRarest: Lists = new Map();
  private readonly withoutLiteral: number[] = [];

  constructor(patterns: readonly unknown[]) {
    const root = new Place();
    const sharers: Lists = new Map();
    const literalsByPattern = patterns.map((pattern, index) => {
      const literals: { place: Place; literal: unknown; sharedBy: number[] }[] = [];
      visitLiterals(pattern, EQUAL, root, (place, literal) => {
        if (isObject(literal) || place.isGuess || place.mayChange) return true;
        const sharedBy = listIn(sharers, place, literal);
        sharedBy.push(index);
        return literals.push({ place, literal, sharedBy }) < MAX_LITERALS;
      });
      return literals;
    });
    for (const [index, literals] of literalsByPattern.entries()) {
      const [rarest] = literals.sort((a, b) => a.sharedBy.length - b.sharedBy.length);
      (rarest ? listIn(this.byRarest, rarest.place, rarest.literal) : this.withoutLiteral).push(index);
    }
  }

  /** Every pattern that the value can match, in rising order. */
  possible(value: unknown): number[] {
    const found = [this.withoutLiteral];
    for (const [place, byLiteral] of this.byRarest) {
      const parts = new Set(place.readAll(value));
      for (const literal of parts.has(UNKNOWN) ? byLiteral.keys() : parts) found.push(byLiteral.get(literal) ?? []);
    }
    return found.flat().sort((a, b) => a - b);
  }
}
