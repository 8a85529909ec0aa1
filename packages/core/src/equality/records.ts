import { all, at, type Outcome, PASS } from '../outcomes/outcome.ts';
import { isAsymmetric } from '../protocol/matcher.ts';
import { isIgnored, type Rules, rulesAt } from '../protocol/rules.ts';
import { getPrototypeOf, objectPrototype } from '../values/intrinsics.ts';
import { classGetters, errorKeys, isOwnEnumerable, ownKeys } from '../values/keys.ts';
import { type Bag, isObject, tagOf } from '../values/objects.ts';
import { nearKey, unexpectedKey } from './listed-keys.ts';
import type { Walk } from './walk.ts';

/** Plain objects and class instances. As in toEqual, classes and undefined properties do not count. */
export function compareRecords(walk: Walk, value: Bag, pattern: Bag, rules: Rules): Outcome {
  if (tagOf(value) !== tagOf(pattern)) return walk.differ(value, pattern);
  const [valueKeys, patternKeys] = [ownKeys(value), ownKeys(pattern)];
  return valueKeys.length + patternKeys.length > 0
    ? compareKeys(walk, value, pattern, rules, valueKeys, patternKeys)
    : compareKeys(walk, value, pattern, rules, gettersWithState(walk, value), gettersWithState(walk, pattern));
}

export function compareErrors(walk: Walk, value: Bag, pattern: Bag, rules: Rules): Outcome {
  const keysOf = (error: Bag): PropertyKey[] => errorKeys(error).filter((key) => key in error);
  return compareKeys(walk, value, pattern, rules, keysOf(value), keysOf(pattern));
}

export function compareOwnKeys(walk: Walk, value: Bag, pattern: Bag, rules: Rules): Outcome {
  return compareKeys(walk, value, pattern, rules, ownKeys(value), ownKeys(pattern));
}

/** Compares two objects under the keys that count in each. */
export function compareKeys(
  walk: Walk,
  value: Bag,
  pattern: Bag,
  rules: Rules,
  valueKeys: readonly PropertyKey[],
  patternKeys: readonly PropertyKey[],
): Outcome {
  let faults: Outcome[] | undefined;
  let keysInCommon = 0;
  for (let index = 0; index < patternKeys.length; index++) {
    const key = patternKeys[index]!;
    let outcome: Outcome;
    try {
      if (valueKeys[index] === key || counts(value, key, valueKeys)) {
        keysInCommon++;
        outcome = isSkipped(rules, key) ? PASS : walk.compare(value[key], pattern[key], rulesAt(rules, key));
      } else {
        outcome = isSkipped(rules, key) ? PASS : compareWithNothing(walk, value, pattern, key);
      }
    } catch (error) {
      outcome = walk.threw(error);
    }
    if (outcome.pass) continue;
    if (!walk.thorough) return at(key, outcome);
    (faults ??= []).push(at(key, outcome));
  }
  if (keysInCommon < valueKeys.length) (faults ??= []).push(surplusKeys(walk, value, rules, valueKeys, patternKeys));
  return faults ? all(faults) : PASS;
}

function isSkipped(rules: Rules, key: PropertyKey): boolean {
  return rules.ignore !== undefined && isIgnored(rulesAt(rules, key));
}

function counts(object: Bag, key: PropertyKey, keys: readonly PropertyKey[]): boolean {
  // Only errors and instances compared by getters list keys that are not their own, and they list few.
  return isOwnEnumerable(object, key) || (key in object && keys.includes(key));
}

/** In equality a missing key is as good as an undefined one, and `absent()` holds too. */
function compareWithNothing(walk: Walk, value: Bag, pattern: Bag, key: PropertyKey): Outcome {
  const expected = pattern[key];
  if (expected === undefined) return PASS;
  const asUndefined = isAsymmetric(expected) ? walk.probe(undefined, expected) : undefined;
  if (asUndefined?.pass) return PASS;
  const isHidden = key in value && !(key in objectPrototype);
  const outcome = walk.checkMissing(
    expected,
    isHidden ? 'equality sees only own enumerable keys; fields() sees this one' : nearKey(key, value, pattern),
  );
  return !outcome.pass && asUndefined?.errored ? asUndefined : outcome;
}

function surplusKeys(
  walk: Walk,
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
        return part === undefined ? PASS : at(key, unexpectedKey(walk, part));
      } catch (error) {
        return at(key, walk.threw(error));
      }
    }),
  );
}

/** An instance's getters, without those that would derive new instances for ever, like `get negated()`. */
function gettersWithState(walk: Walk, instance: Bag): string[] {
  const getters = classGetters(instance);
  const prototype: unknown = getPrototypeOf(instance);
  const { values, depth } = walk.trail;
  if (!values.slice(0, depth - 1).some((ancestor) => getPrototypeOf(ancestor) === prototype)) return getters;
  return getters.filter((name) => {
    try {
      const part = instance[name];
      return !isObject(part) || getPrototypeOf(part) !== prototype || instance[name] === part;
    } catch {
      return true;
    }
  });
}
