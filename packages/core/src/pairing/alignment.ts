/** A stretch where two sequences differ: `[leftStart, leftEnd)` stands where `[rightStart, rightEnd)` does. */
export interface Hunk {
  leftStart: number;
  leftEnd: number;
  rightStart: number;
  rightEnd: number;
}

/**
 * The fewest insertions and deletions between two sequences, by Myers' method.
 * Returns `undefined` if that is more than `maxEdits`.
 */
export function align(
  leftLength: number,
  rightLength: number,
  agree: (left: number, right: number) => boolean,
  maxEdits: number,
): Hunk[] | undefined {
  // furthest[edits][n] is how far left gets with that many edits, of which n are deletions from left.
  const furthest: number[][] = [];
  for (let edits = 0; edits <= maxEdits; edits++) {
    const row: number[] = [];
    furthest.push(row);
    for (let deletions = 0; deletions <= edits; deletions++) {
      let left = edits === 0 ? 0 : stepFrom(furthest[edits - 1]!, deletions).left;
      let right = left - deletions + (edits - deletions);
      if (left > leftLength || right > rightLength) left = -Infinity;
      while (left >= 0 && left < leftLength && right < rightLength && agree(left, right))
        [left, right] = [left + 1, right + 1];
      row.push(left);
      if (left === leftLength && right === rightLength) return traceBack(furthest, deletions);
    }
  }
  return undefined;
}

function stepFrom(previous: readonly number[], deletions: number): { left: number; isDeletion: boolean } {
  const byInsertion = previous[deletions] ?? -Infinity;
  const byDeletion = (previous[deletions - 1] ?? -Infinity) + 1;
  return byDeletion > byInsertion ? { left: byDeletion, isDeletion: true } : { left: byInsertion, isDeletion: false };
}

function traceBack(furthest: readonly (readonly number[])[], finalDeletions: number): Hunk[] {
  const hunks: Hunk[] = [];
  let deletions = finalDeletions;
  for (let edits = furthest.length - 1; edits > 0; edits--) {
    const { left: leftEnd, isDeletion } = stepFrom(furthest[edits - 1]!, deletions);
    const rightEnd = leftEnd - deletions + (edits - deletions);
    const [leftStart, rightStart] = isDeletion ? [leftEnd - 1, rightEnd] : [leftEnd, rightEnd - 1];
    const next = hunks[hunks.length - 1];
    if (next?.leftStart === leftEnd && next.rightStart === rightEnd) Object.assign(next, { leftStart, rightStart });
    else hunks.push({ leftStart, leftEnd, rightStart, rightEnd });
    if (isDeletion) deletions--;
  }
  return hunks.reverse();
}
