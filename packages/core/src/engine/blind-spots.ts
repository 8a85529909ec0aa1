// Where a matcher cannot see what the test plainly asks about, a mismatch would pass under negation. These are errors.
import { print } from '../print/value.ts';
import { inner, type MatchContext, type Site } from '../protocol/context.ts';
import { blindSpot } from '../protocol/errors.ts';
import type { LazyText, Outcome } from '../protocol/outcome.ts';
import { hintAt } from '../report/slips.ts';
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

/** The outcome for a key that is not there. A slip may explain why, in the report or as a doubt about the pass. */
export function checkMissingAt(context: MatchContext, site: Site, note: LazyText): Outcome {
  const noteOrSlip: LazyText = (place) => hintAt(site) ?? (typeof note === 'string' ? note : note(place));
  const outcome = context.checkMissing(site.written, noteOrSlip);
  return inner(context).doubts?.afterMissingKey(site, outcome) ?? outcome;
}

/** The outcome for a key that an object does not have as a property. */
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
