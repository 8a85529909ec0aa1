import { isArray, iteratorKey } from '../values/intrinsics.ts';
import { type Bag, isDeepMock, isObject, isObjectLiteral, isPlainObject, tagOf } from '../values/objects.ts';
import { ARRAY } from './array.ts';
import { BINARY } from './binary.ts';
import { BLOB } from './blob.ts';
import { BOXED } from './boxed.ts';
import { DATE } from './date.ts';
import { DOCUMENT } from './document.ts';
import { DOM_NODE } from './dom-node.ts';
import { ERROR } from './error.ts';
import { EVENT } from './event.ts';
import { HTTP_MESSAGE } from './http-message.ts';
import { IDENTITY } from './identity.ts';
import { IMMUTABLE } from './immutable.ts';
import { INSTANCE } from './instance.ts';
import { INTL } from './intl.ts';
import { ITERABLE } from './iterable.ts';
import type { AnyMap, Kind, Parts } from './kind.ts';
import { MAP } from './map.ts';
import { PARAMETERS } from './parameters.ts';
import { REACT_ELEMENT } from './react-element.ts';
import { fieldsOf, RECORD } from './record.ts';
import { REGEXP } from './regexp.ts';
import { RESULT } from './result.ts';
import { SET } from './set.ts';
import { URL_OR_TEMPORAL } from './url-and-temporal.ts';
import { VALUE_OBJECT } from './value-object.ts';

/**
 * A value has the kind that lists its tag or, failing that, the first kind that recognises it. So a specific kind must
 * stand before a general one such as `ITERABLE`. `kindOf` itself picks `ARRAY`, `RECORD` and `INSTANCE`.
 */
const KINDS: readonly Kind[] = [
  BINARY,
  URL_OR_TEMPORAL,
  ERROR,
  DATE,
  DOM_NODE,
  IMMUTABLE,
  REGEXP,
  BOXED,
  IDENTITY,
  REACT_ELEMENT,
  PARAMETERS,
  MAP,
  SET,
  RESULT,
  BLOB,
  HTTP_MESSAGE,
  EVENT,
  INTL,
  DOCUMENT,
  ITERABLE,
  VALUE_OBJECT,
];

const KINDS_BY_TAG = new Map(KINDS.flatMap((kind) => (kind.tags ?? []).map((tag) => [tag, kind] as const)));
const RECOGNISERS = KINDS.filter((kind) => kind.recognises !== undefined);

/** A quick test for the commonest `RECORD`: an object literal of this realm that is no React element or matcher. */
export function isPlainRecord(value: Bag): boolean {
  return isObjectLiteral(value) && value.$$typeof === undefined;
}

export function kindOf(value: object): Kind {
  if (isArray(value)) return ARRAY;
  const bag = value as Bag;
  if (isPlainRecord(bag)) return RECORD;
  if (isDeepMock(bag)) return IDENTITY;
  const tag = tagOf(bag);
  const tagged = KINDS_BY_TAG.get(tag);
  if (tagged) return tagged;
  const isPlain = isPlainObject(bag);
  // An object literal of another realm must get the same kind as one of this realm.
  if (isPlain && tag === 'Object' && bag[iteratorKey] === undefined && bag.$$typeof === undefined) return RECORD;
  for (const kind of RECOGNISERS) if (kind.recognises!(bag, tag)) return kind;
  return isPlain ? RECORD : INSTANCE;
}

export function hasKind(value: unknown, kind: Kind): boolean {
  return isObject(value) && kindOf(value) === kind;
}

export function isMap(value: unknown): value is AnyMap {
  return hasKind(value, MAP);
}

export function isError(value: unknown): value is Error & Bag {
  return hasKind(value, ERROR);
}

/** Whether the value equals only itself, as a promise does. */
export function isOpaque(value: unknown): boolean {
  return isObject(value) && kindOf(value).isOpaque === true;
}

/** Whether the value is an iterable other than a string, a result or a mock. */
export function isCollection(value: unknown): value is Iterable<unknown> & object {
  if (isArray(value)) return true;
  return isObject(value) && typeof value[iteratorKey] === 'function' && kindOf(value).isNoCollection !== true;
}

/** Returns the entries of a Map, Headers or the like, or `undefined` for a value without entries. */
export function entriesIn(value: unknown): AnyMap | undefined {
  return isObject(value) ? kindOf(value).entries?.(value) : undefined;
}

/**
 * Yields the members of an array or Set, or the keys and values of a Map. It yields no `[key, value]` arrays, since a
 * new array each time would hide a cycle from the caller.
 */
export function* contentsIn(object: Bag): Generator<unknown> {
  const kind = kindOf(object);
  if (kind.entries) for (const entry of kind.entries(object)) yield* entry;
  else if (kind.members) yield* kind.members(object);
}

/** Whether the value is an object whose whole state lies under keys. */
export function isKeyed(value: unknown): value is Bag {
  return isObject(value) && (isArray(value) || kindOf(value).parts !== undefined);
}

/** Returns what users take for an object's own fields. For a document of an ORM, that is its data. */
export function ownStateOf(value: Bag): Parts {
  const kind = kindOf(value);
  return kind.hidesOwnKeys ? kind.parts!(value) : fieldsOf(value);
}
