import { all, at, MISS, type Outcome, PASS } from '../outcomes/outcome.ts';
import { type Rules, rulesAt } from '../protocol/rules.ts';
import { explainSequence } from '../explanations/sequence.ts';
import { pairUp } from './pair-up.ts';
import { namedKeys } from '../values/keys.ts';
import type { Bag } from '../values/objects.ts';
import { compareKeys } from './records.ts';
import type { Walk } from './walk.ts';

export const BOTH_SIDES = { everyPattern: true, everyElement: true };

/** By position and length. As in toEqual, a hole equals `undefined`. */
export function compareArrays(walk: Walk, value: Bag, pattern: Bag, rules: Rules): Outcome {
  const elements = value as unknown as unknown[];
  const patterns = pattern as unknown as unknown[];
  if (rules.ignoreOrder)
    return withNamedKeys(walk, value, pattern, rules, pairUp(walk, elements, patterns, BOTH_SIDES, rules).outcome);
  if (elements.length !== patterns.length && !walk.thorough) return MISS;

  let failures: Map<number, Outcome> | undefined;
  for (let index = 0; index < elements.length && index < patterns.length; index++) {
    let outcome: Outcome;
    try {
      outcome = walk.compare(elements[index], patterns[index], rulesAt(rules, index));
    } catch (error) {
      outcome = walk.threw(error);
    }
    if (outcome.pass) continue;
    if (!walk.thorough) return at(index, outcome);
    (failures ??= new Map()).set(index, outcome);
  }
  const isAlike = !failures && elements.length === patterns.length;
  return withNamedKeys(
    walk,
    value,
    pattern,
    rules,
    isAlike ? PASS : listsDiffer(walk, elements, patterns, rules, failures),
  );
}

function listsDiffer(
  walk: Walk,
  elements: unknown[],
  patterns: unknown[],
  rules: Rules,
  failures = new Map<number, Outcome>(),
): Outcome {
  if (walk.explaining) return explainSequence(walk, elements, patterns, rules, failures);
  return all([MISS, ...Array.from(failures, ([index, outcome]) => at(index, outcome))]);
}

function withNamedKeys(walk: Walk, value: Bag, pattern: Bag, rules: Rules, ofElements: Outcome): Outcome {
  if (rules.partial) return ofElements;
  const valueKeys = namedKeys(value);
  const patternKeys = namedKeys(pattern);
  if (valueKeys.length + patternKeys.length === 0) return ofElements;
  return all([ofElements, compareKeys(walk, value, pattern, rules, valueKeys, patternKeys)]);
}
