// Order-free matchers use an index (pairing/element-index.ts) to find the elements that may match a pattern. A
// projection tells the index how to read a part that no key names: the time of a Date, the entry of a Map, the parsed
// text for `json`. The index may belong to another copy of core, so the members here keep their names.
import type { Bag } from '../values/objects.ts';

/** A projection gives this for a value that cannot match. */
export const NOTHING: unique symbol = Symbol.for('matchwise.nothing');
/** A projection gives this for a value that may match, whatever the pattern holds. */
export const UNKNOWN: unique symbol = Symbol.for('matchwise.unknown');

/** A projection must give equal results for equal objects, since the index groups elements by its result. */
export interface Projection {
  read(value: Bag): unknown;
  /** `read` takes primitives and functions too, though never `null` or `undefined`. */
  readonly takesAnyValue?: boolean;
  /** `read` gives an array of parts, and it is enough that one of them matches. */
  readonly isMany?: boolean;
  /**
   * `read` runs a getter or method of the user's class, so the index uses it last. The result may change between calls,
   * and counts only where no matcher or option is involved.
   */
  readonly isAccessor?: boolean;
  /** A value that differs in the result may still match, so the result only tells which elements to try first. */
  readonly isGuess?: boolean;
  /** The key under which a path of `ignore` or `ignoreOrder` names the result. */
  readonly key?: string;
  /** The projection that lists every such `key` that a value has. */
  readonly listedBy?: Projection;
}

/** One step that the index takes into a value. The steps of a reported path are `PathStep`s. */
export type Step = PropertyKey | Projection;

/** Makes a projection that takes any value, as a matcher that unwraps its value needs. */
export function projectionOf(read: (value: unknown) => unknown, traits?: Omit<Projection, 'read'>): Projection {
  return { ...traits, read, takesAnyValue: true };
}

const MAX_PROJECTIONS_KEPT = 10_000;

/** Keeps one projection for each name, so that the index reads an element once for all patterns that use that name. */
export function projectionsByName<Name = string>(make: (name: Name) => Projection): (name: Name) => Projection {
  const projections = new Map<Name, Projection>();
  return (name) => {
    if (projections.size > MAX_PROJECTIONS_KEPT) projections.clear();
    if (!projections.has(name)) projections.set(name, make(name));
    return projections.get(name)!;
  };
}
