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

/** A tag settles the kind. Otherwise the first that recognises the value has it. */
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

/** An object literal that is plain data. */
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
  // An object literal of another realm must come out as one of this realm does.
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

/** Any iterable but a string, a result or a mock. */
export function isCollection(value: unknown): value is Iterable<unknown> & object {
  if (isArray(value)) return true;
  return isObject(value) && typeof value[iteratorKey] === 'function' && kindOf(value).isNoCollection !== true;
}

/** The entries of a Map, Headers or the like. */
export function entriesIn(value: unknown): AnyMap | undefined {
  return isObject(value) ? kindOf(value).entries?.(value) : undefined;
}

/** The members of an array or Set, or the keys and values of a Map. It makes no new arrays, which would hide a cycle. */
export function* contentsIn(object: Bag): Generator<unknown> {
  const kind = kindOf(object);
  if (kind.entries) for (const entry of kind.entries(object)) yield* entry;
  else if (kind.members) yield* kind.members(object);
}

/** An object whose state is all under keys. */
export function isKeyed(value: unknown): value is Bag {
  return isObject(value) && (isArray(value) || kindOf(value).parts !== undefined);
}

/** What an object has of its own: its fields, or the data of a document. */
export function ownStateOf(value: Bag): Parts {
  const kind = kindOf(value);
  return kind.hidesOwnKeys ? kind.parts!(value) : fieldsOf(value);
}
