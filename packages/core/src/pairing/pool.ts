/** The elements that a pattern could match, in rising order. Patterns with the same literals share one. */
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
