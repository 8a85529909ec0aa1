// Words the failures for missing and unexpected keys, and guesses which key the test meant.
import { suggestName } from '../print/near-name.ts';
import { describeAll } from '../print/patterns.ts';
import { joinWithin } from '../print/text.ts';
import { print } from '../print/value.ts';
import type { MatchContext } from '../protocol/context.ts';
import type { Formatter } from '../protocol/formatter.ts';
import { all, type Fault, type Outcome } from '../protocol/outcome.ts';
import { isArray } from '../values/intrinsics.ts';
import { classGetters, dataOf, isOwnEnumerable, ownKeys } from '../values/keys.ts';
import { type Bag, isObject, isPlainObject } from '../values/objects.ts';
import { summarized } from './entries.ts';

const MAX_KEYS_SEARCHED = 200;

/** Finds the key of a nested object that has all these keys, such as the `data` of a response. */
function holderOf(object: object, keys: readonly PropertyKey[]): PropertyKey | undefined {
  const hasAll = (part: unknown): boolean =>
    isObject(part) && !isArray(part) && keys.every((key) => isOwnEnumerable(part, key));
  try {
    return ownKeys(object)
      .slice(0, MAX_KEYS_SEARCHED)
      .find((name) => hasAll(dataOf(object, name)));
  } catch {
    // A hint must not turn a mismatch into an error.
    return undefined;
  }
}

function isMissingKey(outcome: Outcome): outcome is Fault & { step: PropertyKey } {
  const { step, parts } = outcome as Fault;
  return (
    step !== undefined &&
    typeof step !== 'object' &&
    parts![0]!.finding?.kind === 'missing' &&
    !parts![0]!.finding.message
  );
}

/** Makes one entry of several missing keys that all stand one level further in. */
export function sayWhereKeysAre(object: Bag, outcomes: Outcome[]): Outcome[] {
  const missing = outcomes.filter(isMissingKey);
  const keys = missing.map(({ step }) => step);
  const holder = keys.length > 1 ? holderOf(object, keys) : undefined;
  if (holder === undefined) return outcomes;
  const formatter: Formatter = (_, writer) =>
    writer.line(
      `The keys ${describeAll(keys)} are missing here. They stand one level further in, under ${print(holder)}.`,
    );
  return [
    summarized(all(missing), undefined, object, formatter),
    ...outcomes.filter((outcome) => !isMissingKey(outcome)),
  ];
}

/**
 * Makes the note for a missing key. It names a nested object that has the key, or a similar key that `shape` does not
 * list, or else all the keys of the object.
 */
export function nearKey(key: PropertyKey, object: object, shape: object = {}): () => string {
  return () => {
    if (isArray(object)) return 'the value is an array';
    const holder = holderOf(object, [key]);
    if (holder !== undefined) return `it stands one level further in, under ${print(holder)}`;
    const keys = [...ownKeys(object), ...classGetters(object)];
    const unlisted = keys.filter((name) => !isOwnEnumerable(shape, name));
    return suggestName(key, unlisted) || listKeys(object, keys);
  };
}

function listKeys(object: object, keys: readonly PropertyKey[]): string {
  if (keys.length === 0) return isPlainObject(object) ? 'the object is empty' : '';
  return `the object has ${joinWithin(keys.length, (index) => print(keys[index], 40), 100)}`;
}

export function unexpectedKey(context: MatchContext, received: unknown): Outcome {
  return context.fail({
    kind: 'unexpected',
    received,
    message: () => `Unexpected key, with the value ${print(received)}`,
  });
}
