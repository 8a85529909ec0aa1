import { type Projection, projectionsByName, UNKNOWN } from '../protocol/projection.ts';
import { getPrototypeOf } from '../values/intrinsics.ts';
import { type Bag, hasMethods, isIterable } from '../values/objects.ts';
import { classesDiffer, isSameContainer, stateBesideContents, withState } from './containers.ts';
import type { AnyMap, Kind } from './kind.ts';

const asMap = (value: Bag): AnyMap => value as unknown as AnyMap;
const isPlainMap = (value: Bag): boolean => getPrototypeOf(value) === Map.prototype;

/** Anything but a plain Map is copied by iterating, since its `get` may change it, as that of a cache does. */
function entriesOf(value: Bag): AnyMap {
  return isPlainMap(value) ? asMap(value) : new Map(asMap(value));
}

const MAX_ENTRIES_INDEXED = 8;

const KEYS: Projection = { isMany: true, read: (value) => (isPlainMap(value) ? [...asMap(value).keys()] : UNKNOWN) };

const entryAt = projectionsByName((key) => ({
  key,
  listedBy: KEYS,
  read: (value) => (isPlainMap(value) ? asMap(value).get(key) : UNKNOWN),
}));

function entryProjections(map: AnyMap): Projection[] {
  const projections: Projection[] = [];
  for (const key of map.keys()) {
    if (typeof key !== 'string' || projections.length === MAX_ENTRIES_INDEXED) break;
    projections.push(entryAt(key));
  }
  return projections;
}

/** Covers Maps, and objects with the methods of a Map. Their entries pair one to one. */
export const MAP: Kind = {
  isRecord: false,
  tags: ['Map'],
  recognises: (value) =>
    isIterable(value) && hasMethods(value, 'get', 'has', 'set', 'keys', 'entries') && typeof value.size === 'number',
  compare(comparer, value, pattern, rules) {
    if (!isSameContainer(value, pattern)) return classesDiffer(comparer, value, pattern, 'entries');
    return withState(comparer, value, pattern, rules, comparer.asMaps(entriesOf(value), entriesOf(pattern), rules));
  },
  print: (value, pen) => `${pen.name(value)} ${pen.entries(asMap(value))}`,
  entries: entriesOf,
  members: asMap,
  state: stateBesideContents,
  indexBy: (value) => entryProjections(asMap(value)),
};
