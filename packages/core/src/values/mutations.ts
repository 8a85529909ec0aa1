// A getter that we call may fill a cache, or count its calls, in a field. Undoing that could break the object, since
// its private state would not follow. So we note what our own calls have changed, and kinds/excused-fields.ts excuses
// that difference between two instances of one class. This record outlives the assertion, as the change does.
//
//   trackingMutations(article, () => article.tags);  // The getter sets `article.cache`.
//   originalField(article, 'cache');                 // This is MISSING, until other code changes the field.
import { hasOwn, is, isArray, sharedAs } from './intrinsics.ts';
import { dataOf, MISSING, ownKeys } from './keys.ts';
import { type Bag, isObject, isPlainObject, tagOf } from './objects.ts';

/** What a field holds at one moment and, if that is a plain container, a shallow copy of what is in it. */
interface FieldState {
  readonly value: unknown;
  readonly contents?: readonly unknown[];
}

interface Mutation {
  readonly before: unknown;
  readonly after: FieldState;
}

/** A larger container is data and not a cache, and would be slow to copy for each call. */
const MAX_CONTENTS = 1000;
const NO_FIELD: FieldState = { value: MISSING };

// Releases 0.2 and 0.3 keep the same record under this name.
const mutations = sharedAs('traces', () => ({
  byObject: new WeakMap<object, Map<PropertyKey, Mutation>>(),
  isAny: false,
}));

/** The elements of an array, or the keys and values of another container in turn. */
function contentsOf(container: Bag): readonly unknown[] | undefined {
  if (isArray(container)) return container.length > MAX_CONTENTS ? undefined : [...container];
  if (isPlainObject(container)) {
    const contents: unknown[] = [];
    for (const key of ownKeys(container)) contents.push(key, dataOf(container, key));
    return contents;
  }
  const [tag, collection] = [tagOf(container), container as Set<unknown>];
  return (tag !== 'Map' && tag !== 'Set') || collection.size > MAX_CONTENTS
    ? undefined
    : [...collection.entries()].flat();
}

function stateOf(object: object, key: PropertyKey): FieldState {
  const value = dataOf(object, key);
  return { value, contents: isObject(value) ? contentsOf(value) : undefined };
}

function areSame(earlier: readonly unknown[] | undefined, later: readonly unknown[] | undefined): boolean {
  return (
    earlier === later || (earlier?.length === later?.length && earlier!.every((part, index) => is(part, later![index])))
  );
}

function isUnchanged(earlier: FieldState, later: FieldState): boolean {
  return is(earlier.value, later.value) && areSame(earlier.contents, later.contents);
}

/** The value that a field had. A container that was changed in place is built anew from its copy. */
function valueBefore({ value, contents }: FieldState, now: FieldState): unknown {
  if (!contents || value !== now.value) return value;
  if (isArray(value)) return contents;
  const entries = contents.flatMap((key, index) => (index % 2 === 0 ? [[key, contents[index + 1]] as const] : []));
  if (isPlainObject(value)) return Object.fromEntries(entries as [string, unknown][]);
  return tagOf(value) === 'Map' ? new Map(entries) : new Set(entries.map(([member]) => member));
}

function noteIfChanged(object: object, key: PropertyKey, earlier: FieldState, after: FieldState): void {
  if (isUnchanged(earlier, after)) return;
  const byKey = mutations.byObject.get(object) ?? new Map<PropertyKey, Mutation>();
  const last = byKey.get(key);
  const before = last && isUnchanged(last.after, earlier) ? last.before : valueBefore(earlier, after);
  mutations.byObject.set(object, byKey.set(key, { before, after }));
  mutations.isAny = true;
}

function currentState(object: object, key: PropertyKey): FieldState {
  return hasOwn(object, key) ? stateOf(object, key) : NO_FIELD;
}

/** Runs code of the object's class that the test has not asked for, and notes the fields that it changes. */
export function trackingMutations<Result>(object: object, work: () => Result): Result {
  const keys = ownKeys(object);
  const states = keys.map((key) => stateOf(object, key));
  try {
    return work();
  } finally {
    const keysNow = ownKeys(object);
    const hasSameKeys = areSame(keys, keysNow);
    for (let index = 0; index < keys.length; index++) {
      const [key, earlier] = [keys[index]!, states[index]!];
      // A field that held a primitive is no getter, so it can be read directly, which is far quicker.
      if (
        hasSameKeys &&
        earlier.value !== undefined &&
        !isObject(earlier.value) &&
        (object as Bag)[key] === earlier.value
      )
        continue;
      noteIfChanged(object, key, earlier, currentState(object, key));
    }
    if (!hasSameKeys)
      for (const key of keysNow) if (!keys.includes(key)) noteIfChanged(object, key, NO_FIELD, stateOf(object, key));
  }
}

export function wasMutated(object: object): boolean {
  return mutations.isAny && mutations.byObject.has(object);
}

/** Whether the field holds what our call left in it. If it has changed again since, that was the user's code. */
export function isFilledByUs(object: object, key: PropertyKey): boolean {
  const mutation = mutations.byObject.get(object)?.get(key);
  return mutation !== undefined && isUnchanged(mutation.after, currentState(object, key));
}

/** What a field would hold without our calls, or `MISSING` if the object would lack it. */
export function originalField(object: object, key: PropertyKey): unknown {
  return isFilledByUs(object, key) ? mutations.byObject.get(object)!.get(key)!.before : currentState(object, key).value;
}

/** The keys that an object would have without our calls. */
export function originalKeys(object: object): PropertyKey[] {
  const keys = ownKeys(object);
  return wasMutated(object) ? keys.filter((key) => originalField(object, key) !== MISSING) : keys;
}
