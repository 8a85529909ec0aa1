// A blind spot is a place where a matcher cannot see what the test asks about, such as a key of a promise that was not
// awaited. It is reported as an error, since a mismatch would pass under a negation.
import { hintAt } from '../../doubts/slips.ts';
import { print } from '../../print/value.ts';
import { cannotTell, inner, type MatchContext, type Site } from '../../protocol/context.ts';
import type { LazyText, Outcome } from '../../protocol/outcome.ts';
import { isIndex } from '../../values/keys.ts';
import { type Bag, callMethod, displayNameOf, hasMethods, isPlainObject, isThenable } from '../../values/objects.ts';

export const NOT_AWAITED = 'This is a promise. Await it, and match its result.';

export function notAwaited(context: MatchContext, pattern?: unknown): Outcome {
  return cannotTell(context, NOT_AWAITED, pattern);
}

/** Whether the key is an entry of a Map, Headers or the like, which the test has taken for a property. */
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

/** Returns the outcome for a missing key. If a slip explains it, that becomes the report's hint or a doubtful pass. */
export function checkMissingAt(context: MatchContext, site: Site, note: LazyText): Outcome {
  const noteOrSlip: LazyText = (place) =>
    hintAt(inner(context), site) ?? (typeof note === 'string' ? note : note(place));
  const outcome = context.checkMissing(site.written, noteOrSlip);
  return inner(context).doubts?.afterMissingKey(site, outcome) ?? outcome;
}

/**
 * Is like `checkMissingAt` for a missing property, but gives an error if the object is a promise or has such an entry.
 */
export function checkMissingKey(
  context: MatchContext,
  site: Site & { found: Bag; key: PropertyKey },
  note: LazyText,
): Outcome {
  const { found: holder, key, written: pattern } = site;
  if (isThenable(holder)) return notAwaited(context, pattern);
  if (!isEntry(holder, key)) return checkMissingAt(context, site, note);
  const problem = `${print(key)} is an entry of this ${displayNameOf(holder)}, and not a property.`;
  return cannotTell(context, `${problem} Match it with entries({ … }).`, pattern);
}
