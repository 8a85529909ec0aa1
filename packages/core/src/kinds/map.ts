import { getPrototypeOf, iteratorKey } from '../values/intrinsics.ts';
import { type Bag, hasMethods } from '../values/objects.ts';
import { classesDiffer, isSameContainer, stateBesideContents, withState } from './containers.ts';
import { type AnyMap, type Facet, type Kind, UNKNOWN } from './kind.ts';

const asMap = (value: Bag): AnyMap => value as unknown as AnyMap;

/** A look-alike is read by iterating, since its `get` may change it, as that of a cache does. */
function entriesOf(value: Bag): AnyMap {
  return Object.getPrototypeOf(value) === Map.prototype ? asMap(value) : new Map(asMap(value));
}

const MAX_ENTRIES_INDEXED = 8;
const MAX_FACETS_KEPT = 10_000;
const facetsByKey = new Map<string, Facet>();

/** `entries` also takes Headers and the like, whose keys have rules of their own. */
function entryAt(value: Bag, key: string): unknown {
  return getPrototypeOf(value) === Map.prototype ? asMap(value).get(key) : UNKNOWN;
}

function entryFacets(map: AnyMap): Facet[] {
  const facets: Facet[] = [];
  if (facetsByKey.size > MAX_FACETS_KEPT) facetsByKey.clear();
  for (const key of map.keys()) {
    if (typeof key !== 'string' || facets.length === MAX_ENTRIES_INDEXED) break;
    if (!facetsByKey.has(key)) facetsByKey.set(key, { key, read: (value) => entryAt(value, key) });
    facets.push(facetsByKey.get(key)!);
  }
  return facets;
}

/** A Map, or what works like one. Its entries pair one to one. */
export const MAP: Kind = {
  name: 'map',
  tags: ['Map'],
  recognises: (value) =>
    hasMethods(value, iteratorKey, 'get', 'has', 'set', 'keys', 'entries') && typeof value.size === 'number',
  compare(using, value, pattern, rules) {
    if (!isSameContainer(value, pattern)) return classesDiffer(using, value, pattern, 'entries');
    return withState(using, value, pattern, rules, using.asMaps(entriesOf(value), entriesOf(pattern), rules));
  },
  print: (value, pen) => `${pen.name(value)} ${pen.entries(asMap(value))}`,
  entries: entriesOf,
  members: asMap,
  state: stateBesideContents,
  indexBy: (value) => entryFacets(asMap(value)),
};
