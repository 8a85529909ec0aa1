// How kinds and matchers tell the index what to read from a value. The index may belong to another copy of core.
import type { Bag } from '../values/objects.ts';

/** What a facet gives for a value that cannot match. */
export const NOTHING: unique symbol = Symbol.for('matchwise.nothing');
/** What it gives for a value that may match whatever it holds. */
export const UNKNOWN: unique symbol = Symbol.for('matchwise.unknown');

/** Something to read from an object, which is equal for equal ones. The index sorts elements by it. */
export interface Projection {
  read(value: Bag): unknown;
  /** It reads primitives and functions too, though never `null` or `undefined`. */
  readonly takesAnyValue?: boolean;
  /** It gives an array of parts, and one of them is enough. */
  readonly isMany?: boolean;
  /** It pays only for many patterns. */
  readonly isCostly?: boolean;
  /** It is what a class shows. That may follow a clock, and counts only without matchers and options. */
  readonly isView?: boolean;
  /** A value that differs in it may still match. It only tells what to try first. */
  readonly isGuess?: boolean;
  /** The key by which the paths of options know it. */
  readonly key?: string;
  /** Gives all such keys of a value. */
  readonly listedBy?: Projection;
}

export type Step = PropertyKey | Projection;

/** A pattern, and the way from a value to the part that must match it. */
export type Part = readonly [steps: readonly Step[], pattern: unknown];

/** The facet of a matcher that unwraps a value, or looks at one side of it. */
export function projectionOf(read: (value: unknown) => unknown, traits?: Omit<Projection, 'read'>): Projection {
  return { ...traits, read, takesAnyValue: true };
}

const MAX_FACETS_KEPT = 10_000;

/** Gives one facet for each name, so that patterns that read the same share a place in the index. */
export function projectionsByName(make: (name: string) => Projection): (name: string) => Projection {
  const facets = new Map<string, Projection>();
  return (name) => {
    if (facets.size > MAX_FACETS_KEPT) facets.clear();
    if (!facets.has(name)) facets.set(name, make(name));
    return facets.get(name)!;
  };
}
