import { misuse } from '../model/errors.ts';
import { factoryName, isAsymmetric } from '../model/protocol.ts';
import { getOwnPropertySymbols, NativeSet } from '../values/intrinsics.ts';
import { type Bag, isObjectOrFunction, isPlainObject, kindOf } from '../values/kinds.ts';

/** Cycles are looked for only in patterns with more objects than this. Smaller ones are over before it matters. */
const UNTRACKED_OBJECTS = 32;

/** Throws if a pattern holds a factory that was not called. It would be compared as a function, and pass under `.not`. */
export function checkPattern(matcherName: string, pattern: unknown): void {
  if (!isObjectOrFunction(pattern)) return;
  const pending: Bag[] = [pattern];
  let seen: Set<unknown> | undefined;
  for (let visited = 0, part = pending.pop(); part; part = pending.pop()) {
    if (++visited > UNTRACKED_OBJECTS && (seen ??= new NativeSet()).size === seen.add(part).size) continue;
    let uncalled: string | undefined;
    try {
      if (typeof part === 'function') uncalled = factoryName(part);
      else addParts(part, pending);
    } catch {
      // Matching will meet the same throw, and report it at its path.
    }
    if (uncalled !== undefined) {
      throw misuse(
        matcherName,
        `the pattern holds ${uncalled}, a function that makes matchers. Call it: ${uncalled}(…).`,
      );
    }
  }
}

function addParts(object: Bag, pending: Bag[]): void {
  if (isAsymmetric(object)) return;
  const kind = kindOf(object);
  if (kind === 'array' || kind === 'set' || kind === 'map') {
    for (const part of object as unknown as Iterable<unknown>) addPart(part, pending);
  } else if (isPlainObject(object)) {
    for (const key in object) addPart(object[key], pending);
    for (const symbol of getOwnPropertySymbols(object)) addPart(object[symbol], pending);
  }
}

function addPart(part: unknown, pending: Bag[]): void {
  if (isObjectOrFunction(part)) pending.push(part);
}
