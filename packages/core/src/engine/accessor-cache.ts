import { ARRAY } from '../kinds/array.ts';
import { IDENTITY } from '../kinds/identity.ts';
import { kindOf } from '../kinds/kind-of.ts';
import { fieldsOf } from '../kinds/record.ts';
import { MAX_DEPTH } from '../protocol/errors.ts';
import { hasBeenUnsteady, markUnsteady } from '../values/accessor-reads.ts';
import { isInternalName, readView, traitsOf, type View } from '../values/classes.ts';
import { getPrototypeOf, is, iteratorKey, NativeMap, NativeSet } from '../values/intrinsics.ts';
import { dataOf, ownKeys } from '../values/keys.ts';
import { trackingMutations } from '../values/mutations.ts';
import { type Bag, hasMethods, isBuiltIn, isObject, isThenable, tagOf } from '../values/objects.ts';

/** What a view of an instance has shown. */
export interface Sight {
  readonly view: View;
  readonly seen: unknown;
  /** What it showed a second time. */
  readonly again: unknown;
  /** Then `seen` is what it threw. */
  readonly threw: boolean;
}

const MAX_ELEMENTS_SEEN = 10_000;
const MAX_FRESH_PARTS = 10_000;
const MAX_DERIVATIONS_TRIED = 5 * MAX_DEPTH;

/** Reading an iterator that the instance keeps would use it up. One that is made for each read can be listed. */
function listed(iterator: Iterator<unknown>): unknown[] | undefined {
  const elements: unknown[] = [];
  for (let step = iterator.next(); !step.done; step = iterator.next())
    if (elements.push(step.value) > MAX_ELEMENTS_SEEN) return undefined;
  return elements;
}

/** One read. A promise that a getter makes must not be left to reject with nobody waiting. */
function readOnce(instance: Bag, view: View): { readonly seen: unknown; readonly threw: boolean } {
  try {
    const seen = readView(instance, view);
    if (tagOf(seen) === 'Promise') (seen as Promise<unknown>).then(undefined, () => undefined);
    return { seen, threw: false };
  } catch (error) {
    return { seen: error, threw: true };
  }
}

export function isIterator(value: unknown): value is Iterator<unknown> {
  return isObject(value) && hasMethods(value, iteratorKey, 'next');
}

/** Nothing for a view that says nothing about its instance. */
function readTwice(instance: Bag, view: View): Sight | undefined {
  if (hasBeenUnsteady(instance, view)) return undefined;
  const { seen, threw } = readOnce(instance, view);
  if (!threw && (typeof seen === 'function' || isThenable(seen) || seen === instance)) return undefined;
  const { seen: again, threw: threwAgain } = readOnce(instance, view);
  const areObjects = isObject(seen) && isObject(again);
  if (threw !== threwAgain || !(threw || areObjects || is(seen, again))) return markUnsteady(instance, view);
  if (threw || !areObjects) return { view, seen, again: seen, threw };
  if (kindOf(seen) === IDENTITY) return undefined;
  if (!isIterator(seen) || !isIterator(again)) return { view, seen, again, threw };
  const elements = seen === again ? undefined : listed(seen);
  return elements && { view, seen: elements, again: listed(again), threw };
}

/** The instances that a view makes anew for each read, alone or inside plain containers. */
function freshInstances({ seen, again }: Sight): Bag[] {
  const fresh: Bag[] = [];
  const pending: [unknown, unknown][] = [[seen, again]];
  for (const [first, second] of pending) {
    if (first === second || !isObject(first) || !isObject(second) || pending.length > MAX_FRESH_PARTS) continue;
    const kind = kindOf(first);
    if (kind.isWhole) continue;
    if (kind !== ARRAY && !isBuiltIn(first.constructor) && traitsOf(first).views.length > 0) fresh.push(first);
    const partsOf = (object: Bag): unknown[] =>
      kind.members && kind !== ARRAY && kindOf(object) === kind
        ? [...kind.members(object)]
        : ownKeys(object).map((key) => dataOf(object, key));
    const others = partsOf(second);
    partsOf(first).forEach((part, index) => isObject(part) && pending.push([part, others[index]]));
  }
  return fresh;
}

/** Reads each instance's views once for an assertion, and ends the getters that derive new instances for ever. */
export class Viewer {
  private readonly sightsByInstance = new NativeMap<object, readonly Sight[]>();
  /** The instances that a view has made, and whether their own views would never end. */
  private readonly derived = new NativeMap<object, boolean>();
  private readonly endlessClasses = new NativeSet<unknown>();

  sightsOf(instance: Bag): readonly Sight[] {
    let sights = this.sightsByInstance.get(instance);
    if (!sights) this.sightsByInstance.set(instance, (sights = this.withoutEndless(instance, this.read(instance))));
    return sights;
  }

  private read(instance: Bag, isDerived = this.derived.has(instance)): Sight[] {
    const { views } = traitsOf(instance);
    // By convention such a getter is no part of what a class shows. Without fields, it may be all that there is.
    const shown = views.filter(({ name }) => !isInternalName(name) || fieldsOf(instance).keys.length === 0);
    const derivesItsLike = ({ seen, again }: Sight): boolean =>
      seen !== again && isObject(seen) && getPrototypeOf(seen) === getPrototypeOf(instance);
    return trackingMutations(instance, () => shown.map((view) => readTwice(instance, view))).filter(
      (sight): sight is Sight => sight !== undefined && !(isDerived && derivesItsLike(sight)),
    );
  }

  private withoutEndless(instance: Bag, sights: Sight[]): readonly Sight[] {
    if (sights.every(({ seen, again }) => !isObject(seen) || seen === again)) return sights;
    const isEndless = this.derived.get(instance);
    if (isEndless) return sights.filter((sight) => freshInstances(sight).length === 0);
    const fresh = sights.flatMap(freshInstances);
    const goesOn = isEndless ?? this.goesOnForEver(instance, fresh);
    for (const each of fresh) this.derived.set(each, goesOn);
    return sights;
  }

  private goesOnForEver(origin: Bag, fresh: readonly Bag[]): boolean {
    const prototype: unknown = getPrototypeOf(origin);
    const pending = fresh.map((instance) => ({ instance, depth: 1 }));
    for (let tried = 0; tried < MAX_DERIVATIONS_TRIED && !this.endlessClasses.has(prototype); tried++) {
      const { instance, depth = 0 } = pending.pop() ?? {};
      if (!instance) break;
      if (depth === MAX_DEPTH) this.endlessClasses.add(prototype);
      for (const next of this.read(instance, true).flatMap(freshInstances))
        pending.push({ instance: next, depth: depth + 1 });
    }
    return this.endlessClasses.has(prototype);
  }
}
