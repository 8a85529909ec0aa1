// Calls the accessors of each instance once for an assertion, and keeps the values that they derive from going on for ever.
//
// A getter may make a new instance for each read, which has getters again: `celsius.kelvin.celsius.kelvin…`. We call
// such an instance fresh, and know it because two reads give different objects. We follow fresh instances ahead.
// If they go on for 1,000 levels they are endless, and only the first step counts. Otherwise they are compared to their
// end, as the wrappers of a tree's nodes must be. A getter may also derive a tree that ends, but is vast. A budget
// stops that with a limit error.
import { kindOf } from '../../kinds/kind-of.ts';
import { hasNoFields } from '../../kinds/record.ts';
import { MAX_DEPTH, tooMuchDerived } from '../../protocol/errors.ts';
import type { Getters } from '../../protocol/shared-state.ts';
import { type AccessorResult, readAccessor } from '../../values/accessor-reads.ts';
import { type Accessor, traitsOf } from '../../values/classes.ts';
import { getPrototypeOf, isArray, NativeMap, NativeSet } from '../../values/intrinsics.ts';
import { dataOf, ownKeys } from '../../values/keys.ts';
import { trackingMutations } from '../../values/mutations.ts';
import { type Bag, classNameOf, isBuiltIn, isIterator, isObject, isThenable } from '../../values/objects.ts';

/** An accessor that gives an object is called twice. What differs in identity between the two results is fresh. */
export interface CachedResult extends AccessorResult {
  readonly secondValue?: unknown;
}

/** The members of a walk that say whether accessors may run, and what they gave. */
export interface WalkWithAccessors {
  readonly getters: Getters;
  readonly accessorCache: AccessorCache;
}

/** How many instances an assertion may reach through accessors, and how many more for each that it reaches by fields. */
const BUDGET = 500_000;
const BUDGET_FOR_EACH = 20;
const MAX_ELEMENTS_LISTED = 10_000;
const MAX_FRESH_PARTS = 10_000;
const MAX_READS_AHEAD = 5 * MAX_DEPTH;

function listed(iterator: Iterator<unknown>): unknown[] | undefined {
  const elements: unknown[] = [];
  for (let step = iterator.next(); !step.done; step = iterator.next())
    if (elements.push(step.value) > MAX_ELEMENTS_LISTED) return undefined;
  return elements;
}

/** Gives `undefined` for an accessor whose result says nothing about the instance, such as a function or a promise. */
function resultOf(instance: Bag, accessor: Accessor): CachedResult | undefined {
  const first = readAccessor(instance, accessor);
  const { value } = first;
  if (first.threw) return first;
  if (!isObject(value)) return typeof value === 'function' ? undefined : first;
  if (value === instance || isThenable(value) || kindOf(value).isOpaque) return undefined;
  const { value: secondValue, threw } = readAccessor(instance, accessor);
  if (threw || !isObject(secondValue)) return undefined;
  if (!isIterator(value) || !isIterator(secondValue)) return { ...first, secondValue };
  // Reading an iterator that the instance keeps would use it up. One that is made for each call can be listed.
  const elements = value === secondValue ? undefined : listed(value);
  return elements && { ...first, value: elements, secondValue: listed(secondValue) };
}

function mayBeFresh({ value, secondValue }: CachedResult): boolean {
  return secondValue !== undefined && value !== secondValue;
}

/** The instances with accessors that a call makes anew each time, alone or inside containers. */
function freshInstances({ value, secondValue }: CachedResult): Bag[] {
  const fresh: Bag[] = [];
  const pending: [unknown, unknown][] = [[value, secondValue]];
  for (const [first, second] of pending) {
    if (first === second || !isObject(first) || !isObject(second) || pending.length > MAX_FRESH_PARTS) continue;
    const kind = kindOf(first);
    if (kind.isWhole) continue;
    if (!isArray(first) && traitsOf(first).accessors.length > 0 && !isBuiltIn(first.constructor)) fresh.push(first);
    const partsOf = (object: Bag): unknown[] =>
      kind.members && !isArray(object) && kindOf(object) === kind
        ? [...kind.members(object)]
        : ownKeys(object).map((key) => dataOf(object, key));
    const others = partsOf(second);
    partsOf(first).forEach((part, index) => isObject(part) && pending.push([part, others[index]]));
  }
  return fresh;
}

export class AccessorCache {
  private readonly resultsByInstance = new NativeMap<object, readonly CachedResult[]>();
  /** The instances that an accessor has made, and whether their own accessors would go on for ever. */
  private readonly fresh = new NativeMap<object, boolean>();
  private readonly endlessClasses = new NativeSet<unknown>();

  constructor(private budget = BUDGET) {}

  /** `isDerived` says that the instance lies inside what another accessor gave. */
  resultsOf(instance: Bag, isDerived = false): readonly CachedResult[] {
    let results = this.resultsByInstance.get(instance);
    if (!results) {
      if (isDerived) this.spend(instance);
      else this.budget += BUDGET_FOR_EACH;
      results = this.read(instance, this.fresh.has(instance));
      if (results.some(mayBeFresh)) results = this.withoutEndless(instance, results);
      this.resultsByInstance.set(instance, results);
    }
    return results;
  }

  private spend(instance: Bag): void {
    if (--this.budget < 0) throw tooMuchDerived(classNameOf(instance));
  }

  private read(instance: Bag, isFresh: boolean): CachedResult[] {
    const derivesItsLike = (result: CachedResult): boolean =>
      mayBeFresh(result) && getPrototypeOf(result.value) === getPrototypeOf(instance);
    const results: CachedResult[] = [];
    trackingMutations(instance, () => {
      for (const accessor of traitsOf(instance).accessors) {
        // By convention an internal getter is no part of what a class shows. Without fields, it may be all there is.
        if (accessor.isInternal && !hasNoFields(instance)) continue;
        const result = resultOf(instance, accessor);
        if (result && !(isFresh && derivesItsLike(result))) results.push(result);
      }
    });
    return results;
  }

  private withoutEndless(instance: Bag, results: readonly CachedResult[]): readonly CachedResult[] {
    const isEndless = this.fresh.get(instance);
    if (isEndless) return results.filter((result) => freshInstances(result).length === 0);
    const fresh = results.flatMap(freshInstances);
    const goesOn = isEndless ?? this.goesOnForEver(instance, fresh);
    for (const each of fresh) this.fresh.set(each, goesOn);
    return results;
  }

  /** Follows fresh instances depth first. */
  private goesOnForEver(origin: Bag, fresh: readonly Bag[]): boolean {
    const prototype: unknown = getPrototypeOf(origin);
    const pending = fresh.map((instance) => ({ instance, depth: 1 }));
    for (let reads = 0; pending.length > 0 && reads < MAX_READS_AHEAD && !this.endlessClasses.has(prototype); reads++) {
      const { instance, depth } = pending.pop()!;
      if (depth === MAX_DEPTH) this.endlessClasses.add(prototype);
      for (const next of this.read(instance, true).flatMap(freshInstances))
        pending.push({ instance: next, depth: depth + 1 });
    }
    return this.endlessClasses.has(prototype);
  }
}
