// A getter may fill a cache or count its calls in a field. Undoing that could break the object, since its private state
// would not follow. So what our own look has changed is noted, and counts as it was before.
import { is, isArray, NativeMap, sharedAs } from './intrinsics.ts';
import { dataOf, MISSING, ownKeys } from './keys.ts';
import { type Bag, isObject, isPlainObject, tagOf } from './objects.ts';

/** What a field holds and, if that is a plain container, what is in it. */
interface Holding {
  readonly value: unknown;
  readonly contents?: readonly unknown[];
}

interface Trace {
  readonly before: unknown;
  readonly after: Holding;
}

/** A larger container is data and no cache, and would be slow to copy for each look. */
const MAX_CONTENTS = 1000;
const NOTHING: Holding = { value: MISSING };

const noted = sharedAs('traces', () => ({ byObject: new WeakMap<object, Map<PropertyKey, Trace>>(), isAny: false }));

function insideOf(value: unknown): readonly unknown[] | undefined {
  if (!isObject(value)) return undefined;
  if (isArray(value)) return value.length > MAX_CONTENTS ? undefined : [...value];
  if (isPlainObject(value)) {
    const contents: unknown[] = [];
    for (const key of ownKeys(value)) contents.push(key, dataOf(value, key));
    return contents;
  }
  const tag = tagOf(value);
  if ((tag !== 'Map' && tag !== 'Set') || (value as Set<unknown>).size > MAX_CONTENTS) return undefined;
  return [...(value as Set<unknown>).entries()].flat();
}

function holdingsOf(object: object): Map<PropertyKey, Holding> {
  const holdings = new NativeMap<PropertyKey, Holding>();
  for (const key of ownKeys(object)) {
    const value = dataOf(object, key);
    holdings.set(key, { value, contents: insideOf(value) });
  }
  return holdings;
}

function isUnchanged(earlier: Holding, { value, contents = [] }: Holding): boolean {
  const { contents: earlierContents = [] } = earlier;
  return (
    is(earlier.value, value) &&
    earlierContents.length === contents.length &&
    contents.every((part, index) => is(part, earlierContents[index]))
  );
}

/** The value as it was: a container that has changed since is built anew. */
function asItWas({ value, contents }: Holding, now: Holding): unknown {
  if (!contents || value !== now.value) return value;
  if (isArray(value)) return contents;
  const entries = contents.flatMap((key, index) => (index % 2 === 0 ? [[key, contents[index + 1]] as const] : []));
  if (isPlainObject(value)) return Object.fromEntries(entries as [string, unknown][]);
  return tagOf(value) === 'Map' ? new Map(entries) : new Set(entries.map(([member]) => member));
}

function noteChanges(object: object, earlier: Map<PropertyKey, Holding>): void {
  const later = holdingsOf(object);
  for (const key of later.size === earlier.size ? later.keys() : new Set([...earlier.keys(), ...later.keys()])) {
    const [before, after] = [earlier.get(key) ?? NOTHING, later.get(key) ?? NOTHING];
    if (isUnchanged(before, after)) continue;
    const traces = noted.byObject.get(object) ?? new Map<PropertyKey, Trace>();
    const trace = traces.get(key);
    traces.set(key, {
      before: trace && isUnchanged(trace.after, before) ? trace.before : asItWas(before, after),
      after,
    });
    noted.byObject.set(object, traces);
    noted.isAny = true;
  }
}

/** Runs code of the object's class that the test has not asked for. */
export function trackingMutations<Seen>(object: object, read: () => Seen): Seen {
  const earlier = holdingsOf(object);
  try {
    return read();
  } finally {
    noteChanges(object, earlier);
  }
}

export function wasMutated(object: object): boolean {
  return noted.isAny && noted.byObject.has(object);
}

/** The object or, if a look has changed its fields, a record of them as they would be without. */
export function originalFields(object: Bag): Bag {
  if (!wasMutated(object)) return object;
  const fields = Object.create(null) as Bag;
  for (const key of ownKeys(object))
    Object.defineProperty(fields, key, { get: () => object[key], enumerable: true, configurable: true });
  const holdings = holdingsOf(object);
  for (const [key, { before, after }] of noted.byObject.get(object)!) {
    // Whatever has changed the field since was no look of ours.
    if (!isUnchanged(after, holdings.get(key) ?? NOTHING)) continue;
    delete fields[key];
    if (before !== MISSING) fields[key] = before;
  }
  return fields;
}
