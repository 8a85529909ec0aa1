/** A step that does not read as a property, such as `.get("id")`. */
export interface CallStep {
  /** What the step adds to a mismatch's `path`. */
  readonly key: PropertyKey;
  /** What the step adds to the printed path. */
  readonly text: () => string;
}

/** Not a step itself: it replaces the index that follows it with the step at that index. */
export interface IndexRenaming {
  readonly renamed: readonly (PropertyKey | CallStep)[];
}

/** One step from a value to a part of it. */
export type PathStep = PropertyKey | CallStep | IndexRenaming;

export type ResolvedStep = PropertyKey | CallStep;

export function resolvePath(steps: readonly PathStep[]): ResolvedStep[] {
  const resolved: ResolvedStep[] = [];
  let renamed: readonly ResolvedStep[] | undefined;
  for (const step of steps) {
    if (typeof step === 'object' && 'renamed' in step) {
      renamed = step.renamed;
    } else {
      resolved.push((typeof step === 'number' ? renamed?.[step] : undefined) ?? step);
      renamed = undefined;
    }
  }
  return resolved;
}

export function pathKeys(steps: readonly PathStep[]): PropertyKey[] {
  return resolvePath(steps).map((step) => (typeof step === 'object' ? step.key : step));
}
