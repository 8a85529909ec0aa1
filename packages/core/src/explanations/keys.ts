import type { Outcome } from '../outcomes/outcome.ts';
import { suggestName } from '../print/near-name.ts';
import { print } from '../print/value.ts';
import type { MatchContext } from '../protocol/context.ts';
import { isArray } from '../values/intrinsics.ts';
import { classGetters, isOwnEnumerable, ownKeys } from '../values/keys.ts';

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
