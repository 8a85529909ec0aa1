import { type Pool, Window } from './pool.ts';

/**
 * A maximum bipartite matching of patterns to elements, by the Pothen–Fan method: phases of disjoint
 * depth-first searches that look for a free element first. Unlike Hopcroft–Karp it needs no breadth-first
 * layering, so it asks only for the edges that a search really reaches.
 */
export class Matching {
  /** The element of each pattern, or -1. */
  readonly partners: number[];
  /** The pattern of each element, or -1. */
  readonly owners: number[];
  size = 0;

  private readonly visits: number[];
  private phase = 0;
  private pools: (Pool | undefined)[] = [];
  private findPool!: (pattern: number) => Pool;
  private freeCursors: number[] = [];

  constructor(
    patterns: number,
    elements: number,
    private readonly hasEdge: (pattern: number, element: number) => boolean,
  ) {
    this.partners = new Array<number>(patterns).fill(-1);
    this.owners = new Array<number>(elements).fill(-1);
    this.visits = new Array<number>(elements).fill(0);
  }

  /**
   * Grows the matching until it is maximum among the edges inside each pattern's pool, which it asks for once.
   * A pattern whose `guess` is right needs no pool, unless it has to give way later.
   */
  grow(findPool: (pattern: number) => Pool, guess?: (pattern: number) => number): void {
    const { partners, owners } = this;
    this.findPool = findPool;
    this.pools = partners.map(() => undefined);
    this.freeCursors = partners.map(() => 0);
    const windows: { pattern: number; end: number }[] = [];
    for (let pattern = 0; pattern < partners.length; pattern++) {
      if (partners[pattern] !== -1) continue;
      const guessed = guess?.(pattern) ?? -1;
      if (guessed !== -1 && owners[guessed] === -1 && this.hasEdge(pattern, guessed)) {
        partners[pattern] = guessed;
        owners[guessed] = pattern;
        this.size++;
        continue;
      }
      const pool = this.poolOf(pattern);
      if (pool instanceof Window) windows.push({ pattern, end: pool.end });
      else this.takeFree(pattern);
    }
    // If the window that ends first chooses first, no choice needs undoing.
    for (const { pattern } of windows.sort((a, b) => a.end - b.end)) this.takeFree(pattern);
    for (let before = -1; before < this.size;) {
      before = this.size;
      this.phase++;
      for (let pattern = 0; pattern < partners.length && this.size < owners.length; pattern++) {
        if (partners[pattern] === -1) this.search(pattern);
      }
    }
  }

  private poolOf(pattern: number): Pool {
    return (this.pools[pattern] ??= this.findPool(pattern));
  }

  private takeFree(pattern: number): void {
    this.augment([pattern], this.findFree(pattern));
  }

  private findFree(pattern: number): number {
    const pool = this.poolOf(pattern);
    let position = pool.nextFree(this.freeCursors[pattern]!, this.owners);
    while (position < pool.members.length && !this.hasEdge(pattern, pool.members[position]!)) {
      position = pool.nextFree(position + 1, this.owners);
    }
    this.freeCursors[pattern] = position;
    return pool.members[position] ?? -1;
  }

  // The path is an array and not the call stack, as it can be as long as the collection.
  private search(root: number): void {
    const path = [root];
    const positions = [0];
    while (path.length > 0) {
      const pattern = path[path.length - 1]!;
      const pool = this.poolOf(pattern);
      const position = pool.nextUnvisited(positions.pop()!, this.visits, this.phase);
      const element = pool.members[position];
      if (element === undefined) {
        path.pop();
        continue;
      }
      positions.push(position + 1);
      if (!this.hasEdge(pattern, element)) continue;
      this.visits[element] = this.phase;
      // The element has an owner: `findFree` has ruled out every free one for this pattern.
      const owner = this.owners[element]!;
      path.push(owner);
      positions.push(0);
      if (this.augment(path, this.findFree(owner))) return;
    }
  }

  /** Gives the free element to the last pattern of the path, and each one's old element to the one before. */
  private augment(path: readonly number[], freeElement: number): boolean {
    if (freeElement === -1) return false;
    let element = freeElement;
    for (let index = path.length - 1; index >= 0; index--) {
      const pattern = path[index]!;
      const released = this.partners[pattern]!;
      this.partners[pattern] = element;
      this.owners[element] = pattern;
      element = released;
    }
    this.size++;
    return true;
  }
}
