import { kindOf, ownStateOf } from '../../kinds/kind-of.ts';
import type { Comparer } from '../../kinds/kind.ts';
import { all, at, type Fault, MISS, type Outcome, PASS } from '../../protocol/outcome.ts';
import type { Rules } from '../../protocol/rules.ts';
import { explainKeys, nearKey, unexpectedKey } from '../../report/explain-keys.ts';
import { isArray } from '../../values/intrinsics.ts';
import { isOwnEnumerable, MISSING, namedKeys, readKey } from '../../values/keys.ts';
import { type Bag, isThenable } from '../../values/objects.ts';
import { checkMissingKey, notAwaited } from './blind-spots.ts';
import { comparePart } from './records.ts';

/** Matches partially, as `fields` does: each key of the shape must be an own or inherited property, and must match. */
export function compareListedKeys(comparer: Comparer, value: Bag, shape: Bag, rules: Rules): Outcome {
  // A React element as a shape lists its `parts`, and not React's bookkeeping.
  const keys = shape.$$typeof === undefined ? comparer.keysOfShape(shape) : kindOf(shape).parts!(shape).keys;
  const outcome = compareListed(comparer, value, shape, rules, keys);
  return !outcome.pass && isThenable(value) && !isThenable(shape) ? notAwaited(comparer) : outcome;
}

export function compareListed(
  comparer: Comparer,
  value: Bag,
  shape: Bag,
  rules: Rules,
  keys: readonly PropertyKey[],
): Outcome {
  let faults: Outcome[] | undefined;
  // A negation that only looks for errors needs no list of the keys that differ.
  let verdict: Outcome = PASS;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    let outcome: Outcome;
    try {
      const part = readKey(value, key);
      outcome =
        part === MISSING
          ? missingKey(comparer, value, shape, key)
          : comparePart(comparer, part, shape[key], rules, key);
    } catch (error) {
      outcome = comparer.threw(error, shape[key]);
    }
    if (outcome.pass) continue;
    if (!comparer.thorough) return at(key, outcome);
    if ((outcome as Fault).count === 0) verdict = MISS;
    else (faults ??= []).push(at(key, outcome));
  }
  if (rules.exact) (faults ??= []).push(unlistedKeys(comparer, value, shape));
  const explained = faults ? explainKeys(comparer, value, shape, faults, rules) : PASS;
  return explained.pass ? verdict : explained;
}

// This is a function of its own because a closure inside the loop would slow down every key that passes.
function missingKey(comparer: Comparer, value: Bag, shape: Bag, key: PropertyKey): Outcome {
  const isListed = (other: unknown): boolean => isOwnEnumerable(shape, other as PropertyKey);
  return checkMissingKey(comparer, { written: shape[key], found: value, key, isListed }, nearKey(key, value, shape));
}

function unlistedKeys(comparer: Comparer, value: Bag, shape: Bag): Outcome {
  return all(
    (isArray(value) && isArray(shape) ? namedKeys(value) : ownStateOf(value).keys)
      .filter((key) => !isOwnEnumerable(shape, key))
      .map((key) => {
        try {
          return at(key, unexpectedKey(comparer, value[key]));
        } catch (error) {
          return at(key, comparer.threw(error));
        }
      }),
  );
}
