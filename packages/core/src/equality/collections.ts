import { all, at, MISS, type Outcome, PASS } from '../outcomes/outcome.ts';
import { ANY_KEY } from '../paths/parse-path.ts';
import { isIgnored, type Rules, rulesAt } from '../protocol/rules.ts';
import { pairUp } from './pair-up.ts';
import { suggestName } from '../print/near-name.ts';
import { entryStep } from '../print/path.ts';
import { type Bag, classNameOf, isObject, tagOf } from '../values/objects.ts';
import { groupParameters } from '../values/parameters.ts';
import { BOTH_SIDES, compareArrays } from './arrays.ts';
import { unexpectedKey } from './listed-keys.ts';
import { compareOwnKeys } from './records.ts';
import type { Walk } from './walk.ts';

type AnyMap = ReadonlyMap<unknown, unknown>;

/** As in toEqual, the class of an iterable counts. By name, since each realm has its own classes. */
function isSameClass(value: Bag, pattern: Bag): boolean {
  return classNameOf(value) === classNameOf(pattern) && tagOf(value) === tagOf(pattern);
}

function listOf(walk: Walk, collection: Bag): readonly unknown[] {
  return walk.list(collection as unknown as Iterable<unknown>);
}

export function compareSets(walk: Walk, value: Bag, pattern: Bag, rules: Rules): Outcome {
  if (!isSameClass(value, pattern)) return walk.differ(value, pattern);
  const { outcome } = pairUp(walk, listOf(walk, value), listOf(walk, pattern), BOTH_SIDES, rules);
  return all([outcome, compareOwnKeys(walk, value, pattern, rules)]);
}

export function compareMaps(walk: Walk, value: Bag, pattern: Bag, rules: Rules): Outcome {
  if (!isSameClass(value, pattern)) return walk.differ(value, pattern);
  const map = value as unknown as AnyMap;
  const patterns = pattern as unknown as AnyMap;
  const byKey = hasObjectKey(patterns) ? undefined : compareByKey(walk, map, patterns, rules);
  // A tester may find unlike keys equal, which only pairing can see.
  const paired = byKey && (byKey.pass || !walk.hasTesters) ? undefined : pairEntries(walk, value, pattern, rules);
  return all([paired?.pass ? PASS : (byKey ?? paired!), compareOwnKeys(walk, value, pattern, rules)]);
}

function hasObjectKey(map: AnyMap): boolean {
  for (const key of map.keys()) if (isObject(key)) return true;
  return false;
}

/** An entry is `[key, value]`, so an ignored path that passes through a Map goes on under index 1. */
function pairEntries(walk: Walk, value: Bag, pattern: Bag, rules: Rules): Outcome {
  const ignore = rulesAt(rules, Symbol()).ignore?.map((path) => [ANY_KEY, 1, ...path]);
  const [entries, patterns] = [listOf(walk, value), listOf(walk, pattern)];
  // Entries become records, or ignoreOrder would let a key change places with its value.
  const asRecords = (list: readonly unknown[]): readonly unknown[] =>
    rules.ignoreOrder ? list.map((entry) => ({ ...(entry as object) })) : list;
  return pairUp(walk, asRecords(entries), asRecords(patterns), BOTH_SIDES, { ...rules, ignore }).outcome;
}

function compareByKey(walk: Walk, map: AnyMap, patterns: AnyMap, rules: Rules): Outcome {
  if (map.size !== patterns.size && !walk.thorough && !rules.ignore) return MISS;
  const faults: Outcome[] = [];
  for (const key of patterns.keys()) {
    const partRules = rulesAt(rules, key as PropertyKey);
    if (isIgnored(partRules)) continue;
    const outcome = map.has(key)
      ? walk.compare(map.get(key), patterns.get(key), partRules)
      : missingEntry(walk, key, map, patterns);
    if (!outcome.pass) faults.push(at(entryStep(key), outcome));
  }
  for (const key of map.keys()) {
    if (!patterns.has(key) && !isIgnored(rulesAt(rules, key as PropertyKey)))
      faults.push(at(entryStep(key), unexpectedKey(walk, map.get(key))));
  }
  return all(faults);
}

export function nearEntry(key: unknown, map: AnyMap, patterns: AnyMap): () => string {
  return () =>
    suggestName(
      key,
      [...map.keys()].filter((name) => !patterns.has(name)),
    );
}

function missingEntry(walk: Walk, key: unknown, map: AnyMap, patterns: AnyMap): Outcome {
  return walk.fail({
    kind: 'missing',
    expected: patterns.get(key),
    received: undefined,
    note: nearEntry(key, map, patterns),
  });
}

/** Headers, URLSearchParams and FormData: the same entries in the same order. */
export function compareParameters(walk: Walk, value: Bag, pattern: Bag, rules: Rules): Outcome {
  if (tagOf(value) !== tagOf(pattern)) return walk.differ(value, pattern);
  const byName = compareByKey(walk, groupParameters(value), groupParameters(pattern), rules);
  if (!byName.pass || rules.ignoreOrder) return byName;
  const [names, patternNames] = [value, pattern].map((parameters) =>
    listOf(walk, parameters)
      .map((entry) => (entry as [string])[0])
      .filter((name) => !isIgnored(rulesAt(rules, name))),
  );
  const isInOrder = names!.every((name, index) => name === patternNames![index]);
  return isInOrder
    ? PASS
    : walk.fail({ received: value, expected: pattern, note: 'the same entries, in another order' });
}

export function compareIterables(walk: Walk, value: Bag, pattern: Bag, rules: Rules): Outcome {
  if (!isSameClass(value, pattern)) return walk.differ(value, pattern);
  const [elements, patterns] = [value, pattern].map((iterable) => listOf(walk, iterable) as unknown as Bag);
  return all([compareArrays(walk, elements!, patterns!, rules), compareOwnKeys(walk, value, pattern, rules)]);
}
