import type { Outcome } from '../model/outcome.ts';
import { shared } from '../model/shared-state.ts';
import { renderInline } from '../report/report.ts';

/**
 * What a runner's equality has shown one matcher object during one assertion.
 *
 * A runner prints a matcher without saying for which value, so a reason is printed only if every value that the
 * matcher saw gave the same one. For their diffs both runners copy the expected value and match the copy again;
 * a copy belongs to one diff, while the original needs the runner to say which assertion is running.
 */
interface Sightings {
  readonly assertionId: string | undefined;
  /** The failures, or nothing once the matcher has also passed or has seen too many values to tell them apart. */
  failures: Outcome[] | undefined;
  prints: number;
}

const MAX_FAILURES = 8;

/** A diff prints each place twice, first to compare and then to show. More prints mean more places. */
const PRINTS_OF_ONE_PLACE = 2;

const sightingsByMatcher = new WeakMap<object, Sightings>();

export function recordSighting(matcher: object, isCopy: boolean, outcome: Outcome): void {
  const assertionId = isCopy ? 'copy' : shared.host?.assertionId('matching');
  let sightings = sightingsByMatcher.get(matcher);
  if (!sightings || sightings.assertionId !== assertionId) {
    sightingsByMatcher.set(matcher, (sightings = { assertionId, failures: [], prints: 0 }));
  }
  if (outcome.pass || assertionId === undefined || sightings.failures?.length === MAX_FAILURES)
    sightings.failures = undefined;
  sightings.failures?.push(outcome);
}

/** Why the matcher failed, if that is certain for the place that is being printed. */
export function certainReason(matcher: object, original: object): string | undefined {
  const ownSightings = matcher === original ? undefined : sightingsByMatcher.get(matcher);
  const sightings = ownSightings ?? sightingsByMatcher.get(original);
  if (!sightings?.failures) return undefined;
  if (!ownSightings && sightings.assertionId !== shared.host?.assertionId('printing')) return undefined;
  if (++sightings.prints > PRINTS_OF_ONE_PLACE) return undefined;
  const reasons = new Set(sightings.failures.map(renderInline));
  return reasons.size === 1 ? [...reasons][0] : undefined;
}
