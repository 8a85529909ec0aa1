// Where a matcher cannot see what the test plainly asks about, a mismatch would pass under negation. These are errors.
import { print } from '../print/value.ts';
import type { MatchContext } from '../protocol/context.ts';
import { blindSpot } from '../protocol/errors.ts';
import type { LazyText, Outcome } from '../protocol/outcome.ts';
import { isIndex } from '../values/keys.ts';
import { type Bag, callMethod, displayNameOf, hasMethods, isPlainObject, isThenable } from '../values/objects.ts';

export const NOT_AWAITED = 'This is a promise. Await it, and match its result.';

export function cannotTell(context: MatchContext, problemAndRemedy: string, pattern?: unknown): Outcome {
  return context.threw(blindSpot(problemAndRemedy), pattern);
}

export function notAwaited(context: MatchContext, pattern?: unknown): Outcome {
  return cannotTell(context, NOT_AWAITED, pattern);
}

function isEntry(holder: Bag, key: PropertyKey): boolean {
  if (!hasMethods(holder, 'get', 'has') || typeof key === 'symbol' || isPlainObject(holder)) return false;
  const names = isIndex(String(key)) ? [String(key), Number(key)] : [key];
  try {
    return names.some((name) => callMethod(holder, 'has', name) === true);
  } catch {
    // Headers refuse some names.
    return false;
  }
}

/** The outcome for a key that an object does not have as a property. */
export function checkMissingKey(
  context: MatchContext,
  holder: Bag,
  key: PropertyKey,
  pattern: unknown,
  note: LazyText,
): Outcome {
  if (isThenable(holder)) return notAwaited(context, pattern);
  if (!isEntry(holder, key)) return context.checkMissing(pattern, note);
  const problem = `${print(key)} is an entry of this ${displayNameOf(holder)}, and not a property.`;
  return cannotTell(context, `${problem} Match it with entries({ … }).`, pattern);
}
