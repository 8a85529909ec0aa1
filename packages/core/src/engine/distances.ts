import { isMap, kindOf } from '../kinds/kind-of.ts';
import { MAX_DEPTH, MAX_PAIRS, tooDeep } from '../protocol/errors.ts';
import { readView, traitsOf } from '../values/classes.ts';
import { isArray } from '../values/intrinsics.ts';
import { ownKeys } from '../values/keys.ts';
import { trackingMutations } from '../values/mutations.ts';
import { type Bag, isObject } from '../values/objects.ts';

function* partsOf(object: Bag): Generator<unknown> {
  const kind = kindOf(object);
  if (kind.isWhole) return;
  if (isMap(object)) for (const entry of object) yield* entry;
  else if (kind.members) yield* kind.members(object);
  for (const key of isArray(object) ? [] : ownKeys(object)) yield object[key];
  for (const view of traitsOf(object).views)
    if (view.isGetter) yield trackingMutations(object, () => readView(object, view));
}

/** How many steps each object is from the received value, by its shortest route. It searches only as far as it is asked. */
export class Distances {
  private readonly found = new Map<Bag, number>();
  private readonly pending = this.found.entries();

  constructor(root: unknown) {
    if (isObject(root)) this.found.set(root, 0);
  }

  /** Throws if it is beyond the limit. */
  of(object: Bag): number {
    while (!this.found.has(object)) {
      const [next, distance = MAX_DEPTH] = this.pending.next().value ?? [];
      if (!next || distance >= MAX_DEPTH || this.found.size > MAX_PAIRS) throw tooDeep();
      try {
        for (const part of partsOf(next))
          if (isObject(part) && !this.found.has(part)) this.found.set(part, distance + 1);
      } catch {
        // Comparing meets the same throw, and reports it.
      }
    }
    return this.found.get(object)!;
  }
}
