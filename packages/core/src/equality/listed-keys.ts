import type { MatchContext } from '../protocol/context.ts';
import { all, at, type Outcome, PASS } from '../outcomes/outcome.ts';
import { type Rules, rulesAt } from '../protocol/rules.ts';
import { suggestName } from '../print/near-name.ts';
import { print } from '../print/value.ts';
import { isArray } from '../values/intrinsics.ts';
import { classGetters, isOwnEnumerable, MISSING, ownKeys, readKey } from '../values/keys.ts';
import type { Bag } from '../values/objects.ts';
import type { Walk } from './walk.ts';

/** Suggests the key of `object` that a missing one may be a slip for. Keys that `shape` lists are spoken for. */
export function nearKey(key: PropertyKey, object: object, shape: object = {}): () => string {
  return () => {
    if (isArray(object)) return 'the value is an array';
    return suggestName(
      key,
      [...ownKeys(object), ...classGetters(object)].filter((name) => !isOwnEnumerable(shape, name)),
    );
  };
}

export function unexpectedKey(context: MatchContext, received: unknown): Outcome {
  return context.fail({
    kind: 'unexpected',
    received,
    message: () => `Unexpected key, with the value ${print(received)}`,
  });
}

/** Partial matching: each key of the shape must be there, as an own, inherited or getter property, and match. */
export function compareListedKeys(walk: Walk, value: Bag, shape: Bag, rules: Rules): Outcome {
  let faults: Outcome[] | undefined;
  const keys = ownKeys(shape);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    let outcome: Outcome;
    try {
      const part = readKey(value, key);
      outcome =
        part === MISSING
          ? checkMissingKey(walk, value, shape, key)
          : walk.compare(part, shape[key], rulesAt(rules, key));
    } catch (error) {
      outcome = walk.threw(error, shape[key]);
    }
    if (outcome.pass) continue;
    if (!walk.thorough) return at(key, outcome);
    (faults ??= []).push(at(key, outcome));
  }
  if (rules.exact) (faults ??= []).push(unlistedKeys(walk, value, shape));
  return faults ? all(faults) : PASS;
}

// Apart from the loop, as a closure in there would cost every key that passes.
function checkMissingKey(walk: Walk, value: Bag, shape: Bag, key: PropertyKey): Outcome {
  return walk.checkMissing(shape[key], nearKey(key, value, shape));
}

function unlistedKeys(walk: Walk, value: Bag, shape: Bag): Outcome {
  return all(
    ownKeys(value)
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
