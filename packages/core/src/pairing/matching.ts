// Pairs as many patterns as possible with an element each: a maximum bipartite matching. Taking the first element that
// fits is not enough. With the patterns `[aNumber(), 6]` and the elements `[6, 5]`, `aNumber()` takes 6, which the
// second pattern needs. So a pattern that is left over searches for an augmenting path: it takes 6 from its owner, and
// the owner moves on to 5. A matching without such a path is maximum (Berge's theorem).
//
// The method is that of Pothen and Fan: phases of disjoint depth-first searches that look for a free element first.
// Unlike Hopcroft and Karp's it needs no breadth-first layers, so it asks only for the edges that a search reaches.
//
// Where the patterns overlap widely, as predicates for `x >= 1`, `x >= 2`, … do, that takes hundreds of phases. So once
// the searches have asked about an eighth of all edges, the patterns choose again, those with the fewest edges first.
// For ranges that lie inside each other, that alone gives a maximum matching. Any start is sound, since the phases go
// on from it.

import { filled } from './filled.ts';

/** A search that asks about fewer edges than this is quick anyway. */
const PATIENCE = 10_000;

export class Matching {
  /** The element of each pattern, or -1. */
  readonly partners: number[];
  /** The pattern of each element, or -1. */
  readonly owners: number[];
  size = 0;

  /** The last phase in which a search has visited each element. */
  private readonly visits: number[];
  private phase = 0;
  /** How often the patterns have chosen again. Until they do, an element that has an owner never becomes free. */
  private round = 0;
  private edgesAsked = 0;

  constructor(
    patterns: number,
    elements: number,
    private readonly hasEdge: (pattern: number, element: number) => boolean,
    private readonly patience = PATIENCE,
  ) {
    this.partners = filled(patterns, -1);
    this.owners = filled(elements, -1);
    this.visits = filled(elements, 0);
  }

  /**
   * Grows the matching until it is maximum among the edges to each pattern's candidates. `firstChoiceOf` may name one
   * of them, which is tried before the list is asked for.
   */
  grow(candidatesOf: (pattern: number) => Candidates, firstChoiceOf?: (pattern: number) => number | undefined): void {
    const { partners, owners } = this;
    const cursors = partners.map((): Cursor | undefined => undefined);
    const cursorOf = (pattern: number): Cursor => (cursors[pattern] ??= { candidates: candidatesOf(pattern), free: 0 });
    for (let pattern = 0; pattern < partners.length; pattern++) {
      if (partners[pattern] !== -1) continue;
      const choice = firstChoiceOf?.(pattern);
      const isChosen = choice !== undefined && owners[choice] === -1 && this.hasEdge(pattern, choice);
      const element = isChosen ? choice : this.findFree(pattern, cursorOf(pattern));
      if (element !== -1) this.augment([pattern], element);
    }
    const { round } = this;
    for (let before = -1; before < this.size;) {
      if (this.round === round && this.isSlow(cursors)) this.chooseAgain(cursors);
      before = this.size;
      this.phase++;
      for (let pattern = 0; pattern < partners.length && this.size < owners.length; pattern++) {
        if (partners[pattern] === -1) this.findPath(pattern, cursorOf);
      }
    }
  }

  private isSlow(cursors: readonly (Cursor | undefined)[]): boolean {
    const isDone = this.size === Math.min(this.partners.length, this.owners.length);
    if (isDone || this.edgesAsked <= this.patience) return false;
    return 8 * this.edgesAsked > cursors.reduce((edges, cursor) => edges + (cursor?.candidates.members.length ?? 0), 0);
  }

  /** Frees the elements of the patterns that have searched, and lets those with the fewest edges choose first. */
  private chooseAgain(cursors: readonly (Cursor | undefined)[]): void {
    const { partners, owners } = this;
    const choosers = cursors.flatMap((cursor, pattern) => {
      const edges = cursor?.candidates.members.filter((element) => this.hasEdge(pattern, element)).length;
      return cursor ? [{ pattern, cursor, edges: edges! }] : [];
    });
    for (const { pattern, cursor } of choosers) {
      cursor.free = 0;
      if (partners[pattern] === -1) continue;
      owners[partners[pattern]!] = -1;
      partners[pattern] = -1;
      this.size--;
    }
    this.round++;
    for (const { pattern, cursor } of choosers.sort((a, b) => a.edges - b.edges)) {
      const element = this.findFree(pattern, cursor);
      if (element !== -1) this.augment([pattern], element);
    }
  }

  /** The first free element that the pattern matches, or -1. */
  private findFree(pattern: number, cursor: Cursor): number {
    const { candidates } = cursor;
    let position = candidates.nextFree(cursor.free, this.owners, this.round);
    while (position < candidates.members.length && !this.hasEdge(pattern, candidates.members[position]!)) {
      position = candidates.nextFree(position + 1, this.owners, this.round);
    }
    cursor.free = position;
    return candidates.members[position] ?? -1;
  }

  /** Finds an augmenting path and applies it. The path is an array, as it can be too long for the call stack. */
  private findPath(root: number, cursorOf: (pattern: number) => Cursor): void {
    const path = [root];
    const positions = [0];
    while (path.length > 0) {
      const pattern = path[path.length - 1]!;
      const { candidates } = cursorOf(pattern);
      const position = candidates.nextUnvisited(positions.pop()!, this.visits, this.phase);
      const element = candidates.members[position];
      if (element === undefined) {
        path.pop();
        continue;
      }
      positions.push(position + 1);
      this.edgesAsked++;
      if (!this.hasEdge(pattern, element)) continue;
      this.visits[element] = this.phase;
      // The element has an owner: `findFree` has ruled out every free one for this pattern.
      const owner = this.owners[element]!;
      path.push(owner);
      positions.push(0);
      const free = this.findFree(owner, cursorOf(owner));
      if (free !== -1) return this.augment(path, free);
    }
  }

  /** Gives the free element to the last pattern of the path, and each one's old element to the one before. */
  private augment(path: readonly number[], freeElement: number): void {
    let element = freeElement;
    for (let index = path.length - 1; index >= 0; index--) {
      const pattern = path[index]!;
      const released = this.partners[pattern]!;
      this.partners[pattern] = element;
      this.owners[element] = pattern;
      element = released;
    }
    this.size++;
  }
}

/** A pattern's candidates, and the position before which it matches no free one. */
interface Cursor {
  readonly candidates: Candidates;
  free: number;
}

/** The elements that a pattern could match, in rising order. Patterns with the same literals share one such list. */
export class Candidates {
  private pastTaken: number[] | undefined;
  private pastVisited: number[] | undefined;
  private takenIn = 0;
  private visitedIn = 0;

  constructor(readonly members: number[]) {}

  /** The first position from `start` whose element has no owner in this round. */
  nextFree(start: number, owners: readonly number[], round: number): number {
    if (start >= this.members.length || owners[this.members[start]!] === -1) return start;
    if (this.takenIn !== round) [this.pastTaken, this.takenIn] = [undefined, round];
    return this.skip((this.pastTaken ??= []), start, (element) => owners[element] !== -1);
  }

  /** The first position from `start` whose element was not visited in this phase. */
  nextUnvisited(start: number, visits: readonly number[], phase: number): number {
    if (start >= this.members.length || visits[this.members[start]!] !== phase) return start;
    if (this.visitedIn !== phase) [this.pastVisited, this.visitedIn] = [undefined, phase];
    return this.skip((this.pastVisited ??= []), start, (element) => visits[element] === phase);
  }

  /**
   * `jumps` remembers where each run of closed elements ends, or many identical patterns would each walk the same run.
   */
  private skip(jumps: number[], start: number, isClosed: (element: number) => boolean): number {
    const { members } = this;
    let end = start;
    while (end < members.length && isClosed(members[end]!)) end = jumps[end] ?? end + 1;
    for (let position = start; position < end;) {
      const next = jumps[position] ?? position + 1;
      jumps[position] = end;
      position = next;
    }
    return end;
  }
}
