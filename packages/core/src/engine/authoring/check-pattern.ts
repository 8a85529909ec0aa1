import { contentsIn } from '../../kinds/kind-of.ts';
import { spreadMatcher, uncalledFactory } from '../../protocol/errors.ts';
import { factoryName, hasSpreadMatcher, isAsymmetric } from '../../protocol/matcher.ts';
import { inspectionCache } from '../../values/inspections.ts';
import { isArray, NativeSet } from '../../values/intrinsics.ts';
import { isVastlySparse } from '../../values/keys.ts';
import { type Bag, isObjectOrFunction, isPlainObject } from '../../values/objects.ts';
import { endsInRest, isRestOutsideList, misplacedRest } from '../equality/any-rest.ts';

/** Until an object is met twice, only every 32nd is remembered. That still finds any cycle, and is cheap for a tree. */
const SAMPLING = 32;

/** The search stops here, since getters can make new parts for ever. `compare` still notices an uncalled factory. */
const MAX_VISITS = 200_000;

/** Holds the objects of cyclic patterns that have been searched, since many patterns may lead into one graph. */
const searched = inspectionCache(() => new WeakSet<object>());

/**
 * Throws if a pattern holds an uncalled factory, a spread matcher or a misplaced `anyRest()`, even in a part that
 * matching would skip.
 */
export function checkPattern(matcherName: string, pattern: unknown): void {
  if (!isObjectOrFunction(pattern)) return;
  const pending: Bag[] = [pattern];
  let seen: Set<object> | undefined;
  let sampling = SAMPLING;
  for (let visited = 1, part = pending.pop(); part && visited < MAX_VISITS; part = pending.pop(), visited++) {
    if (visited % sampling === 0 && ((seen ??= new NativeSet()).size === seen.add(part).size || searched().has(part))) {
      sampling = 1;
      continue;
    }
    let error: Error | undefined;
    try {
      if (typeof part === 'function') error = errorForFunction(matcherName, part);
      else if (isArray(part)) addElements(part, pending);
      else if (isAsymmetric(part)) error = isRestOutsideList(part) ? misplacedRest(matcherName) : undefined;
      else if (!isPlainObject(part)) for (const each of contentsIn(part)) addPart(each, pending);
      else if (hasSpreadMatcher(part)) error = spreadMatcher(matcherName);
      else addFields(part, pending);
    } catch {
      // Matching will meet the same throw, and report it at its path.
    }
    if (error) throw error;
  }
  if (sampling === 1) for (const part of seen!) searched().add(part);
}

function errorForFunction(matcherName: string, part: unknown): Error | undefined {
  const factory = factoryName(part);
  return factory === undefined ? undefined : uncalledFactory(matcherName, factory);
}

function addElements(array: unknown[], pending: Bag[]): void {
  const elements = isVastlySparse(array) ? Object.values(array) : array;
  const length = elements.length - (endsInRest(array) ? 1 : 0);
  for (let index = 0; index < length; index++) addPart(elements[index], pending);
}

/** This does the work of `addPart` itself, since calls are slow until V8 has compiled them. */
function addFields(record: Bag, pending: Bag[]): void {
  for (const key in record) {
    const part = record[key];
    if (typeof part === 'object' ? part !== null : typeof part === 'function') pending.push(part as Bag);
  }
}

function addPart(part: unknown, pending: Bag[]): void {
  if (isObjectOrFunction(part)) pending.push(part);
}
