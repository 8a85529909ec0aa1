import type { AnyMap, Comparer } from '../../kinds/kind.ts';
import { suggestName } from '../../print/near-name.ts';
import { entryStep } from '../../print/path.ts';
import { all, at, MISS, type Outcome, PASS } from '../../protocol/outcome.ts';
import { isIgnored, type Rules, rulesAt, vary } from '../../protocol/rules.ts';
import { unexpectedKey } from '../../report/explain-keys.ts';
import { isObject } from '../../values/objects.ts';
import { ANY_KEY, ANY_KEYS } from '../../values/paths.ts';
import { BOTH_SIDES } from './arrays.ts';
import { pairUp } from './pair-up.ts';

/**
 * Pairs the entries one to one: by lookup if the pattern's keys are primitives, and otherwise by bipartite matching.
 */
export function compareMaps(comparer: Comparer, map: AnyMap, patterns: AnyMap, rules: Rules): Outcome {
  const byKey = hasObjectKey(patterns) ? undefined : compareByKey(comparer, map, patterns, rules);
  // A tester may find unlike keys equal, which only pairing can see.
  const paired =
    byKey && (byKey.pass || !comparer.hasTesters) ? undefined : pairEntries(comparer, map, patterns, rules);
  return paired?.pass ? PASS : (byKey ?? paired!);
}

function hasObjectKey(map: AnyMap): boolean {
  for (const key of map.keys()) if (isObject(key)) return true;
  return false;
}

/** An entry is `[key, value]`, so a path that passes through a Map goes on under index 1. */
function throughEntries(rules: Rules): Rules {
  const { ignore, unordered } = rulesAt(rules, ANY_KEY);
  const under = (path: readonly PropertyKey[]): readonly PropertyKey[] =>
    path[0] === ANY_KEYS ? path : [ANY_KEY, 1, ...path];
  return { ignore: ignore?.map(under), unordered: unordered?.map(under) };
}

function pairEntries(comparer: Comparer, map: AnyMap, patterns: AnyMap, rules: Rules): Outcome {
  // Under `ignoreOrder` the entries become records, since in an array a key could change places with its value.
  const mayReorder = rules.ignoreOrder === true || rules.unordered !== undefined;
  const entriesOf = (source: AnyMap): readonly unknown[] =>
    mayReorder ? comparer.remember(source, () => Array.from(source, (entry) => ({ ...entry }))) : comparer.list(source);
  const entryRules = (rules.ignore ?? rules.unordered) ? vary(rules, throughEntries) : rules;
  return pairUp(comparer, entriesOf(map), entriesOf(patterns), BOTH_SIDES, entryRules).outcome;
}

function compareByKey(comparer: Comparer, map: AnyMap, patterns: AnyMap, rules: Rules): Outcome {
  if (map.size !== patterns.size && !comparer.thorough && !rules.ignore) return MISS;
  const faults: Outcome[] = [];
  for (const key of patterns.keys()) {
    const partRules = rulesAt(rules, key as PropertyKey);
    if (isIgnored(partRules)) continue;
    const outcome = map.has(key)
      ? comparer.compare(map.get(key), patterns.get(key), partRules)
      : missingEntry(comparer, key, map, patterns);
    if (outcome.pass) continue;
    if (!comparer.thorough) return at(entryStep(key), outcome);
    faults.push(at(entryStep(key), outcome));
  }
  for (const key of map.keys()) {
    if (!patterns.has(key) && !isIgnored(rulesAt(rules, key as PropertyKey)))
      faults.push(at(entryStep(key), unexpectedKey(comparer, map.get(key))));
  }
  return all(faults);
}

/** Makes a note that suggests a key of the Map for which the missing one may be a typo. */
export function nearEntry(key: unknown, map: AnyMap, patterns: AnyMap): () => string {
  return () =>
    suggestName(
      key,
      [...map.keys()].filter((name) => !patterns.has(name)),
    );
}

function missingEntry(comparer: Comparer, key: unknown, map: AnyMap, patterns: AnyMap): Outcome {
  return comparer.fail({
    kind: 'missing',
    expected: patterns.get(key),
    received: undefined,
    note: nearEntry(key, map, patterns),
  });
}
