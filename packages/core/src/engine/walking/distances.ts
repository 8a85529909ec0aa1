import { mayRunClassCode } from '../../kinds/instance.ts';
import { contentsIn, kindOf } from '../../kinds/kind-of.ts';
import { MAX_DEPTH, MAX_PAIRS, tooDeep } from '../../protocol/errors.ts';
import { isArray } from '../../values/intrinsics.ts';
import { ownKeys } from '../../values/keys.ts';
import { type Bag, isObject } from '../../values/objects.ts';
import type { WalkWithAccessors } from '../equality/accessor-cache.ts';

/**
 * Finds how many steps an object is from the received value by its shortest route, for the limit on depth in graph.ts.
 * The breadth-first search goes only as far as each question needs.
 */
export class Distances {
  private readonly found = new Map<Bag, number>();
  private readonly pending = this.found.entries();

  constructor(
    root: unknown,
    private readonly walk: WalkWithAccessors,
  ) {
    if (isObject(root)) this.found.set(root, 0);
  }

  /** Throws a limit error if the object lies too deep. */
  of(object: Bag): number {
    while (!this.found.has(object)) {
      const [next, distance = MAX_DEPTH] = this.pending.next().value ?? [];
      if (!next || distance >= MAX_DEPTH || this.found.size > MAX_PAIRS) throw tooDeep();
      try {
        for (const part of this.partsOf(next))
          if (isObject(part) && !this.found.has(part)) this.found.set(part, distance + 1);
      } catch {
        // Comparing meets the same throw, and reports it.
      }
    }
    return this.found.get(object)!;
  }

  private *partsOf(object: Bag): Generator<unknown> {
    const kind = kindOf(object);
    if (kind.isWhole) return;
    yield* contentsIn(object);
    if (isArray(object)) return;
    for (const key of ownKeys(object)) yield object[key];
    if (kind.isRecord && !mayRunClassCode(object, this.walk.getters)) return;
    for (const { accessor, value } of this.walk.accessorCache.resultsOf(object)) if (accessor.isGetter) yield value;
  }
}
