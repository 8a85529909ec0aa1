import { isOneShot } from '../../kinds/iterable.ts';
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

function read(collection: Iterable<unknown>): Drained {
  const iterator = collection[Symbol.iterator]();
  let drained = shared.drained.get(iterator);
  if (!drained) {
    drained = drain(iterator);
    // Later assertions could not read the iterator again, so they get these elements too.
    if (isOneShot(iterator)) shared.drained.set(iterator, drained);
  }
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
