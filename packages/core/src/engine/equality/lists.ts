import { MAX_ELEMENTS, tooLong, tooSparse } from '../../protocol/errors.ts';
import { type Drained, shared } from '../../protocol/shared-state.ts';
import { isArray } from '../../values/intrinsics.ts';
import { isVastlySparse } from '../../values/keys.ts';

/** Caches the elements of each collection that one assertion has read. */
export type Lists = WeakMap<object, Drained>;

function drain(iterator: Iterator<unknown>): Drained {
  const elements: unknown[] = [];
  try {
    for (let step = iterator.next(); !step.done; step = iterator.next()) {
      if (elements.length === MAX_ELEMENTS) throw tooLong();
      elements.push(step.value);
    }
    return { elements };
  } catch (error) {
    return { elements: [], thrown: { error } };
  }
}

/** Tells an iterable that is its own iterator and rewinds itself from one that stays at its end. */
function rewinds(collection: Iterable<unknown>, iterator: Iterator<unknown>): boolean {
  return (collection as object) === iterator && collection[Symbol.iterator]().next().done !== true;
}

/** An iterator that an earlier assertion has used up would pass for an empty one, so what it gave is kept. */
function read(collection: Iterable<unknown>): Drained {
  const iterator = collection[Symbol.iterator]();
  const earlier = shared.drained.get(iterator);
  const drained = drain(iterator);
  // A hand-written iterator may have been reset or refilled since, and then its new elements count.
  if (drained.elements.length === 0 && !drained.thrown && earlier) return earlier;
  if (!drained.thrown && rewinds(collection, iterator)) shared.drained.delete(iterator);
  else shared.drained.set(iterator, drained);
  return drained;
}

export function listOf(collection: Iterable<unknown>, lists?: Lists): readonly unknown[] {
  if (isArray(collection)) {
    if (isVastlySparse(collection)) throw tooSparse();
    return collection;
  }
  const drained = lists?.get(collection) ?? read(collection);
  lists?.set(collection, drained);
  if (drained.thrown) throw drained.thrown.error;
  return drained.elements;
}
