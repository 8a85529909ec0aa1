import { uncalledFactory } from '../outcomes/errors.ts';
import { factoryName, isAsymmetric } from '../protocol/matcher.ts';
import { isArray, NativeSet } from '../values/intrinsics.ts';
import { type Bag, isObjectOrFunction, isPlainObject, kindOf } from '../values/objects.ts';

/** Until an object is met twice, only one in so many is remembered. That finds any cycle, and costs a tree little. */
const SAMPLING = 32;

/** Throws if a pattern holds a factory that was not called, even at a place that matching will not reach. */
export function checkPattern(matcherName: string, pattern: unknown): void {
  if (!isObjectOrFunction(pattern)) return;
  const pending: Bag[] = [pattern];
  let seen: Set<unknown> | undefined;
  let sampling = SAMPLING;
  for (let visited = 1, part = pending.pop(); part; part = pending.pop(), visited++) {
    if (visited % sampling === 0 && (seen ??= new NativeSet()).size === seen.add(part).size) {
      sampling = 1;
      continue;
    }
    let uncalled: string | undefined;
    try {
      if (typeof part === 'function') uncalled = factoryName(part);
      else addParts(part, pending);
    } catch {
      // Matching will meet the same throw, and report it at its path.
    }
    if (uncalled !== undefined) throw uncalledFactory(matcherName, uncalled);
  }
}

function addParts(object: Bag, pending: Bag[]): void {
  if (isArray(object)) {
    for (let index = 0; index < object.length; index++) addPart(object[index], pending);
  } else if (isPlainObject(object)) {
    if (!isAsymmetric(object)) for (const key in object) addPart(object[key], pending);
  } else if (!isAsymmetric(object) && ['set', 'map'].includes(kindOf(object))) {
    for (const part of object as unknown as Iterable<unknown>) addPart(part, pending);
  }
}

function addPart(part: unknown, pending: Bag[]): void {
  if (isObjectOrFunction(part)) pending.push(part);
}
