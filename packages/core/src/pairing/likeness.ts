// A cheap guess at how much a value resembles a pattern, from the literals that they share.
import type { Rules } from '../protocol/rules.ts';
import { isObject } from '../values/objects.ts';
import { visitLiterals } from './literals.ts';
import { Place } from './place.ts';

const MAX_CHARACTERS_COMPARED = 200;

/** A literal of a pattern, and what each value has in its place. */
interface Column {
  readonly literal: unknown;
  readonly found: readonly unknown[];
}

/** Some values, which are read once for all the patterns that they are compared with. */
export class Table {
  private readonly root = new Place();
  private readonly foundByPlace = new Map<Place, unknown[]>();

  constructor(private readonly values: readonly unknown[]) {}

  columnsFor(pattern: unknown, rules: Rules, limit: number): Column[] {
    const columns: Column[] = [];
    visitLiterals(
      pattern,
      rules,
      this.root,
      (place, literal) => isObject(literal) || columns.push({ literal, found: this.read(place, literal) }) < limit,
    );
    return columns;
  }

  private read(place: Place, literal: unknown): unknown[] {
    const found = this.foundByPlace.get(place) ?? Array.from(this.values, (value) => place.read(value, literal));
    if (!place.isMany) this.foundByPlace.set(place, found);
    return found;
  }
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
 * How many of the literals the value of each row holds. A fraction breaks ties: a rare literal, such as an id, adds more than a
 * common one, and among those that hold the most, a near miss adds a little.
 */
export function likenessesOf(columns: readonly Column[], rows: readonly number[]): Float64Array {
  const likenesses = new Float64Array(rows.length);
  const share = 1 / (columns.length + 1);
  for (const { literal, found } of columns) {
    const holders: number[] = [];
    for (let index = 0; index < rows.length; index++) if (found[rows[index]!] === literal) holders.push(index);
    for (const index of holders) likenesses[index]! += 1 + share / holders.length;
  }
  for (let index = 0, mostHeld = 0; index < rows.length; index++) {
    // Comparing texts is slow, and cannot help a value that is already behind.
    if (likenesses[index]! < mostHeld) continue;
    mostHeld = Math.floor(likenesses[index]!);
    for (const { literal, found } of columns) {
      const part = found[rows[index]!];
      if (part !== literal) likenesses[index]! += (share * nearness(part, literal)) / 4;
    }
  }
  return likenesses;
}
