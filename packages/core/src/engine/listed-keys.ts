import { kindOf, ownStateOf } from '../kinds/kind-of.ts';
import { all, at, type Outcome, PASS } from '../protocol/outcome.ts';
import type { Rules } from '../protocol/rules.ts';
import { nearKey, sayWhereKeysAre, unexpectedKey } from '../report/explain-keys.ts';
import { isArray } from '../values/intrinsics.ts';
import { isOwnEnumerable, MISSING, namedKeys, ownKeys, readKey } from '../values/keys.ts';
import { type Bag, isThenable } from '../values/objects.ts';
import { checkMissingKey, notAwaited } from './blind-spots.ts';
import { comparePart } from './records.ts';
import type { Walk } from './walk.ts';

/** Partial matching: each key of the shape must be there, as an own, inherited or getter property, and match. */
export function compareListedKeys(walk: Walk, value: Bag, shape: Bag, rules: Rules): Outcome {
  const keys = shape.$$typeof === undefined ? ownKeys(shape) : kindOf(shape).parts!(shape).keys;
  const outcome = compareListed(walk, value, shape, rules, keys);
  return !outcome.pass && isThenable(value) && !isThenable(shape) ? notAwaited(walk) : outcome;
}

export function compareListed(walk: Walk, value: Bag, shape: Bag, rules: Rules, keys: readonly PropertyKey[]): Outcome {
  let faults: Outcome[] | undefined;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    let outcome: Outcome;
    try {
      const part = readKey(value, key);
      outcome =
        part === MISSING ? missingKey(walk, value, shape, key) : comparePart(walk, part, shape[key], rules, key);
    } catch (error) {
      outcome = walk.threw(error, shape[key]);
    }
    if (outcome.pass) continue;
    if (!walk.thorough) return at(key, outcome);
    (faults ??= []).push(at(key, outcome));
  }
  if (rules.exact) (faults ??= []).push(unlistedKeys(walk, value, shape));
  return faults ? all(sayWhereKeysAre(value, faults)) : PASS;
}

// Apart from the loop, as a closure in there would cost every key that passes.
function missingKey(walk: Walk, value: Bag, shape: Bag, key: PropertyKey): Outcome {
  return checkMissingKey(walk, value, key, shape[key], nearKey(key, value, shape));
}

function unlistedKeys(walk: Walk, value: Bag, shape: Bag): Outcome {
  return all(
    (isArray(value) && isArray(shape) ? namedKeys(value) : ownStateOf(value).keys)
      .filter((key) => !isOwnEnumerable(shape, key))
      .map((key) => {
        try {
          return at(key, unexpectedKey(walk, value[key]));
        } catch (error) {
          return at(key, walk.threw(error));
        }
      }),
  );
}
