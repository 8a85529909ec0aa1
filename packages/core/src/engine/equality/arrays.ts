import type { Comparer } from '../../kinds/kind.ts';
import { MAX_FINDINGS, tooSparse } from '../../protocol/errors.ts';
import { all, at, MISS, type Outcome, PASS } from '../../protocol/outcome.ts';
import { isIgnored, isOrderFree, type Rules, rulesAt } from '../../protocol/rules.ts';
import { explainSequence, inAnotherOrder } from '../../report/explain-sequence.ts';
import { isVastlySparse, namedKeys, ownKeys } from '../../values/keys.ts';
import type { Bag } from '../../values/objects.ts';
import { VERDICT_ONLY } from '../walking/frame.ts';
import { compareOpenList, endsInRest } from './any-rest.ts';
import { compareListed } from './listed-keys.ts';
import { pairUp } from './pair-up.ts';
import { compareKeys, comparePart } from './records.ts';

/** Tells `pairUp` that neither a pattern nor an element may be left over. */
export const BOTH_SIDES = { everyPattern: true, everyElement: true };

/** Compares two arrays by their elements, and by their named keys, such as the `groups` of a RegExp match. */
export function compareArrays(comparer: Comparer, value: Bag, pattern: Bag, rules: Rules): Outcome {
  const elements = value as unknown as unknown[];
  const patterns = pattern as unknown as unknown[];
  if ((isVastlySparse(elements) && !endsInRest(patterns)) || isVastlySparse(patterns))
    return compareSparse(comparer, value, pattern, rules);
  const ofElements = compareLists(comparer, elements, patterns, rules);
  if (!ofElements.pass && !comparer.thorough) return ofElements;
  const patternKeys = namedKeys(pattern);
  if (rules.partial) {
    if (patternKeys.length === 0 && !rules.exact) return ofElements;
    return all([ofElements, compareListed(comparer, value, pattern, rules, patternKeys)]);
  }
  const valueKeys = namedKeys(value);
  if (valueKeys.length + patternKeys.length === 0) return ofElements;
  return all([ofElements, compareKeys(comparer, value, pattern, rules, valueKeys, patternKeys)]);
}

/** Compares two arrays by the keys that they have, since going through millions of holes would take too long. */
function compareSparse(comparer: Comparer, value: Bag, pattern: Bag, rules: Rules): Outcome {
  if (value.length !== pattern.length) return at('length', comparer.differ(value.length, pattern.length));
  if (isOrderFree(rules)) throw tooSparse();
  return compareKeys(comparer, value, pattern, rules, ownKeys(value), ownKeys(pattern));
}

function compareHoles(
  comparer: Comparer,
  elements: readonly unknown[],
  patterns: readonly unknown[],
  index: number,
  rules: Rules,
): Outcome {
  if (index in elements === index in patterns || isIgnored(rulesAt(rules, index))) return PASS;
  return comparer.fail({
    message: index in elements ? 'It is there, and should be a hole.' : 'It is a hole, and should be there.',
    received: elements[index],
    expected: patterns[index],
  });
}

function compareElement(
  comparer: Comparer,
  elements: readonly unknown[],
  patterns: readonly unknown[],
  rules: Rules,
  index: number,
): Outcome {
  try {
    const outcome = comparePart(comparer, elements[index], patterns[index], rules, index);
    return rules.strict && outcome.pass ? compareHoles(comparer, elements, patterns, index, rules) : outcome;
  } catch (error) {
    return comparer.threw(error);
  }
}

/** Compares by position and length, or in any order if the rules say so. As in `toEqual`, a hole equals `undefined`. */
export function compareLists(
  comparer: Comparer,
  elements: readonly unknown[],
  patterns: readonly unknown[],
  rules: Rules,
): Outcome {
  if (endsInRest(patterns))
    return compareOpenList(
      comparer,
      elements,
      patterns,
      rules,
      compareElement.bind(undefined, comparer, elements, patterns, rules),
    );
  if (isOrderFree(rules)) return pairUp(comparer, elements, patterns, BOTH_SIDES, rules).outcome;
  if (elements.length !== patterns.length && !comparer.thorough) return MISS;

  let failures: Map<number, Outcome> | undefined;
  for (let index = 0; index < elements.length && index < patterns.length; index++) {
    const outcome = compareElement(comparer, elements, patterns, rules, index);
    if (outcome.pass) continue;
    if (!comparer.thorough) return at(index, outcome);
    if ((failures ??= new Map()).size < MAX_FINDINGS || outcome.errored) failures.set(index, outcome);
  }
  const isAlike = !failures && elements.length === patterns.length;
  return isAlike ? PASS : listsDiffer(comparer, elements, patterns, rules, failures);
}

/** Whether the elements that are out of place would match in another order. */
function isReordered(
  comparer: Comparer,
  elements: readonly unknown[],
  patterns: readonly unknown[],
  rules: Rules,
  failed: readonly number[],
): boolean {
  if (elements.length !== patterns.length || failed.length < 2 || failed.length >= MAX_FINDINGS) return false;
  const [strays, wanted] = [failed.map((index) => elements[index]), failed.map((index) => patterns[index])];
  // Most failures have another cause, and pairing the first pattern alone shows that cheaply.
  const pair = (sought: readonly unknown[]): boolean =>
    comparer.inMode(
      VERDICT_ONLY,
      () => pairUp(comparer, strays, sought, { everyPattern: true, everyElement: false }, rules).outcome,
    ).pass;
  return pair(wanted.slice(0, 1)) && pair(wanted);
}

function listsDiffer(
  comparer: Comparer,
  elements: readonly unknown[],
  patterns: readonly unknown[],
  rules: Rules,
  failures = new Map<number, Outcome>(),
): Outcome {
  if (comparer.explaining) {
    const outcome = explainSequence(comparer, elements, patterns, rules, failures);
    const first =
      !outcome.errored && isReordered(comparer, elements, patterns, rules, [...failures.keys()])
        ? failures.keys().next().value
        : undefined;
    return first === undefined ? outcome : inAnotherOrder(comparer, outcome, elements, patterns, first);
  }
  return all([MISS, ...Array.from(failures, ([index, outcome]) => at(index, outcome))]);
}
