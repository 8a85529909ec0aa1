import type { Comparer } from '../../kinds/kind.ts';
import { readsOnlyValue } from '../../protocol/hints.ts';
import { isMatcher } from '../../protocol/matcher.ts';
import { all, at, type Outcome, PASS } from '../../protocol/outcome.ts';
import { isIgnored, type Rules, rulesAt } from '../../protocol/rules.ts';
import { explainKeys, nearKey, unexpectedKey } from '../../report/explain-keys.ts';
import { objectPrototype, valuesOf } from '../../values/intrinsics.ts';
import { dataOf, isOwnEnumerable, ownKeys } from '../../values/keys.ts';
import { type Bag, isObject, isPlainObject } from '../../values/objects.ts';

const MAX_KEYS_SCANNED = 32;

/** Compares two object literals. As in `toEqual`, properties that are `undefined` do not count. */
export function compareRecords(comparer: Comparer, value: Bag, pattern: Bag, rules: Rules): Outcome {
  const valueKeys = ownKeys(value);
  const patternKeys = ownKeys(pattern);
  // A thorough comparison reads every part anyway, and reading all at once is far quicker than key by key.
  return comparer.thorough && rules.ignore === undefined && areSameNames(valueKeys, patternKeys)
    ? compareByPosition(comparer, value, pattern, rules, patternKeys)
    : compareKeys(comparer, value, pattern, rules, valueKeys, patternKeys);
}

function areSameNames(keys: readonly PropertyKey[], others: readonly PropertyKey[]): boolean {
  if (keys.length !== others.length || keys.length === 0 || typeof keys[keys.length - 1] === 'symbol') return false;
  for (let index = 0; index < keys.length; index++) if (keys[index] !== others[index]) return false;
  return true;
}

/** Compares two objects that have the same keys in the same order, by their `Object.values`. */
function compareByPosition(
  comparer: Comparer,
  value: Bag,
  pattern: Bag,
  rules: Rules,
  keys: readonly PropertyKey[],
): Outcome {
  let parts: unknown[];
  let expected: unknown[];
  try {
    parts = valuesOf(value);
    expected = valuesOf(pattern);
  } catch (error) {
    // Comparing again key by key finds the path of the throw. If the getter does not throw again, the first throw
    // counts.
    const thrown = comparer.threw(error);
    const outcome = compareKeys(comparer, value, pattern, rules, keys, keys);
    return outcome.errored ? outcome : all([thrown, outcome]);
  }
  // A getter has deleted a key.
  if (parts.length !== keys.length || expected.length !== keys.length)
    return compareKeys(comparer, value, pattern, rules, keys, keys);
  let faults: Outcome[] | undefined;
  for (let index = 0; index < keys.length; index++) {
    const outcome = comparePart(comparer, parts[index], expected[index], rules, keys[index]!);
    if (!outcome.pass) (faults ??= []).push(at(keys[index]!, outcome));
  }
  return faults ? explainKeys(comparer, value, pattern, faults, rules) : PASS;
}

/** Compares two objects, each under its own list of keys. A kind may list other keys than the own ones. */
export function compareKeys(
  comparer: Comparer,
  value: Bag,
  pattern: Bag,
  rules: Rules,
  valueKeys: readonly PropertyKey[],
  patternKeys: readonly PropertyKey[],
): Outcome {
  let faults: Outcome[] | undefined;
  let keysInCommon = 0;
  if (comparer.inGraph && !comparer.thorough) patternKeys = linksLast(value, pattern, patternKeys);
  for (let index = 0; index < patternKeys.length; index++) {
    const key = patternKeys[index]!;
    let outcome: Outcome;
    try {
      const isInBoth = valueKeys[index] === key || hasListedKey(value, key, valueKeys);
      if (isInBoth) keysInCommon++;
      if (rules.ignore !== undefined && isSkipped(rules, key)) continue;
      outcome = isInBoth
        ? comparePart(comparer, value[key], pattern[key], rules, key)
        : compareMissingKey(comparer, value, pattern, key, rules);
    } catch (error) {
      outcome = comparer.threw(error);
    }
    if (outcome.pass) continue;
    if (!comparer.thorough) return at(key, outcome);
    (faults ??= []).push(at(key, outcome));
  }
  if (keysInCommon < valueKeys.length)
    (faults ??= []).push(surplusKeys(comparer, value, rules, valueKeys, patternKeys));
  return faults ? explainKeys(comparer, value, pattern, faults, rules) : PASS;
}

/** Compares the parts under one key. For speed, it settles two equal primitives without calling `compare`. */
export function comparePart(
  comparer: Comparer,
  part: unknown,
  expected: unknown,
  rules: Rules,
  key: PropertyKey,
): Outcome {
  const isPlainlyEqual = part === expected && typeof part !== 'object' && part !== 0 && !comparer.hasTesters;
  return isPlainlyEqual ? PASS : comparer.compare(part, expected, rulesAt(rules, key));
}

/** Puts the keys of references last. In a graph, an id then tells two objects apart before more pairs are added. */
function linksLast(value: Bag, pattern: Bag, keys: readonly PropertyKey[]): PropertyKey[] {
  const [first, last]: [PropertyKey[], PropertyKey[]] = [[], []];
  for (const key of keys) {
    const expected = dataOf(pattern, key);
    (isShallow(expected, 2) || (isMatcher(expected) && !isObject(dataOf(value, key))) ? first : last).push(key);
  }
  return [...first, ...last];
}

/** Whether a pattern is a primitive, a matcher that does not look into its value, or a record of such patterns. */
function isShallow(pattern: unknown, levels: number): boolean {
  if (isMatcher(pattern)) return readsOnlyValue(pattern);
  if (!isObject(pattern)) return true;
  return (
    levels > 0 && isPlainObject(pattern) && ownKeys(pattern).every((key) => isShallow(dataOf(pattern, key), levels - 1))
  );
}

function isSkipped(rules: Rules, key: PropertyKey): boolean {
  return isIgnored(rulesAt(rules, key));
}

function hasListedKey(object: Bag, key: PropertyKey, keys: readonly PropertyKey[]): boolean {
  // Scanning a long list is slow. Such a list holds the own keys, since a kind that picks its keys picks few.
  return key in object && ((keys.length > MAX_KEYS_SCANNED && isOwnEnumerable(object, key)) || keys.includes(key));
}

/** Decides for a key that only the pattern has. That passes if the pattern accepts `undefined` or a missing key. */
function compareMissingKey(comparer: Comparer, value: Bag, pattern: Bag, key: PropertyKey, rules: Rules): Outcome {
  const expected = pattern[key];
  if (expected === undefined && !rules.strict) return PASS;
  const asUndefined = isMatcher(expected) && !rules.strict ? comparer.probe(undefined, expected) : undefined;
  if (asUndefined?.pass) return PASS;
  const isHidden = key in value && !(key in objectPrototype);
  const outcome = comparer.checkMissing(
    expected,
    isHidden ? 'equality sees only own enumerable keys; fields() sees this one' : nearKey(key, value, pattern),
  );
  return !outcome.pass && asUndefined?.errored ? asUndefined : outcome;
}

function surplusKeys(
  comparer: Comparer,
  value: Bag,
  rules: Rules,
  valueKeys: readonly PropertyKey[],
  patternKeys: readonly PropertyKey[],
): Outcome {
  const listed = new Set(patternKeys);
  return all(
    valueKeys.map((key) => {
      if (listed.has(key) || isSkipped(rules, key)) return PASS;
      try {
        const part = value[key];
        return part === undefined && !rules.strict ? PASS : at(key, unexpectedKey(comparer, part));
      } catch (error) {
        return at(key, comparer.threw(error));
      }
    }),
  );
}
