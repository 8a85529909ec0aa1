import { type Projection, projectionsByName, UNKNOWN } from '../protocol/projection.ts';
import { getPrototypeOf, iteratorKey } from '../values/intrinsics.ts';
import { type Bag, hasMethods } from '../values/objects.ts';
import { classesDiffer, isSameContainer, stateBesideContents, withState } from './containers.ts';
import type { AnyMap, Kind } from './kind.ts';

const asMap = (value: Bag): AnyMap => value as unknown as AnyMap;
const isNative = (value: Bag): boolean => getPrototypeOf(value) === Map.prototype;

/** A look-alike is read by iterating, since its `get` may change it, as that of a cache does. */
function entriesOf(value: Bag): AnyMap {
  return isNative(value) ? asMap(value) : new Map(asMap(value));
}

const MAX_ENTRIES_INDEXED = 8;

const KEYS: Projection = { isMany: true, read: (value) => (isNative(value) ? [...asMap(value).keys()] : UNKNOWN) };

const entryAt = projectionsByName((key) => ({
  key,
  listedBy: KEYS,
  read: (value) => (isNative(value) ? asMap(value).get(key) : UNKNOWN),
}));

function entryFacets(map: AnyMap): Projection[] {
  const facets: Projection[] = [];
  for (const key of map.keys()) {
    if (typeof key !== 'string' || facets.length === MAX_ENTRIES_INDEXED) break;
    facets.push(entryAt(key));
  }
  return facets;
}

/** A Map, or what works like one. Its entries pair one to one. */
export const MAP: Kind = {
  name: 'map',
  isRecord: false,
  tags: ['Map'],
  recognises: (value) =>
    hasMethods(value, iteratorKey, 'get', 'has', 'set', 'keys', 'entries') && typeof value.size === 'number',
  compare(comparer, value, pattern, rules) {
    if (!isSameContainer(value, pattern)) return classesDiffer(comparer, value, pattern, 'entries');
    return withState(comparer, value, pattern, rules, comparer.asMaps(entriesOf(value), entriesOf(pattern), rules));
  },
  print: (value, pen) => `${pen.name(value)} ${pen.entries(asMap(value))}`,
  entries: entriesOf,
  members: asMap,
  state: stateBesideContents,
  indexBy: (value) => entryFacets(asMap(value)),
};
