/** The elements that a pattern could match, in the order in which to try them. Patterns with the same literals share one. */
export class Pool {
  private pastTaken: number[] | undefined;
  private pastVisited: number[] | undefined;
  private visitedIn = 0;

  constructor(readonly members: number[]) {}

  /** The first position from `start` whose element has no owner. An owned element never loses that state. */
  nextFree(start: number, owners: readonly number[]): number {
    if (start >= this.members.length || owners[this.members[start]!] === -1) return start;
    return this.skip((this.pastTaken ??= []), start, (element) => owners[element] !== -1);
  }

  /** The first position from `start` whose element was not visited in this phase. */
  nextUnvisited(start: number, visits: readonly number[], phase: number): number {
    if (this.visitedIn !== phase) [this.pastVisited, this.visitedIn] = [undefined, phase];
    return this.skip((this.pastVisited ??= []), start, (element) => visits[element] === phase);
  }

  // Runs of closed elements are jumped over, or many identical patterns would each walk the same run.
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

/** A stretch of another pool. It shares what that has learnt of closed elements, and hides those outside. */
export class Window extends Pool {
  constructor(
    private readonly whole: Pool,
    readonly start: number,
    readonly end: number,
  ) {
    super(whole.members);
  }

  override nextFree(start: number, owners: readonly number[]): number {
    return this.inside(this.whole.nextFree(Math.max(start, this.start), owners));
  }

  override nextUnvisited(start: number, visits: readonly number[], phase: number): number {
    return this.inside(this.whole.nextUnvisited(Math.max(start, this.start), visits, phase));
  }

  private inside(position: number): number {
    return position < this.end ? position : this.members.length;
  }
}
