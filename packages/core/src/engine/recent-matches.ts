// A runner prints a matcher without saying for which value, so a reason is printed only if every value that the
// matcher saw gave the same one. For a diff, both runners mostly copy the expected and the received value and match
// the copies again. A copy of a matcher belongs to one diff; the original needs the runner to name the assertion.
import { print } from '../print/value.ts';
import { specOf } from '../protocol/matcher.ts';
import type { Outcome } from '../protocol/outcome.ts';
import { shared } from '../protocol/shared-state.ts';
import { entriesOf, ROOT } from '../report/entries.ts';
import { renderInline } from '../report/report.ts';
import { isObject } from '../values/objects.ts';

interface Sighting {
  readonly assertionId?: string;
  readonly value: unknown;
  /** Nothing if it may tell of a copy's flaws and not of the value's. */
  readonly outcome: Outcome | undefined;
}

/** What one matcher object saw of late, and how often it was printed since. */
interface Sightings {
  readonly seen: readonly Sighting[];
  prints: number;
}

/** More values than this are not kept, and give no reason. */
const MAX_SIGHTINGS = 8;

/** A diff prints each place twice, first to compare and then to show. More prints mean more places. */
const PRINTS_IN_A_DIFF = 2;

const LEVELS_COMPARED = 3;
const MAY_TEST_IDENTITY = ['sameAs', 'predicate'];

const sightingsByMatcher = new WeakMap<object, Sightings>();

function add(matcher: object, earlier: readonly Sighting[], sighting: Sighting): void {
  sightingsByMatcher.set(matcher, { seen: [...earlier.slice(-MAX_SIGHTINGS), sighting], prints: 0 });
}

/** What the original saw for the verdict of this assertion, and again while its failure is printed. */
function seenInThisAssertion(original: object): readonly Sighting[] {
  const seen = sightingsByMatcher.get(original)?.seen;
  if (!seen) return [];
  const ids = [shared.host?.assertionId('printing'), shared.host?.assertionId('matching')];
  return seen.filter(({ assertionId }) => ids.includes(assertionId));
}

export function recordSighting(original: object, value: unknown, outcome: Outcome): void {
  const assertionId = shared.isExplaining ? undefined : shared.host?.assertionId('matching');
  if (assertionId === undefined) return;
  // `expect.poll` may show it one object again and again, and then the last look counts.
  const others = seenInThisAssertion(original).filter((sighting) => !isObject(value) || sighting.value !== value);
  add(original, others, { assertionId, value, outcome });
}

function looksCopied(copy: unknown, source: unknown, levels = LEVELS_COMPARED): boolean {
  if (Object.is(copy, source)) return true;
  if (!isObject(copy) || !isObject(source)) return false;
  try {
    const keys = Object.keys(source);
    return (
      levels === 0 ||
      (keys.length <= Object.keys(copy).length && keys.every((key) => looksCopied(copy[key], source[key], levels - 1)))
    );
  } catch {
    return false;
  }
}

/** A copy has no private fields and is another object, so a failure that may come from that says nothing. */
function mayBeFlawOfCopy(outcome: Outcome): boolean {
  for (const entry of entriesOf(outcome, ROOT, false)) {
    if (!('finding' in entry) || !isObject(entry.finding.received)) continue;
    if (MAY_TEST_IDENTITY.includes(specOf(entry.finding.expected)?.definition.name ?? '')) return true;
  }
  return outcome.errored;
}

/** The verdict of a copy of a matcher on a copy of a value: what the originals gave, if they met. */
export function matchForDiff(copy: object, original: object, value: unknown, evaluate: () => Outcome): boolean {
  const sources = seenInThisAssertion(original).filter((sighting) => looksCopied(value, sighting.value));
  const known = sources.every((sighting) => sighting.value === sources[0]!.value) ? sources[0]?.outcome : undefined;
  const outcome = known ?? evaluate();
  add(copy, sightingsByMatcher.get(copy)?.seen ?? [], {
    value,
    outcome: known || !mayBeFlawOfCopy(outcome) ? outcome : undefined,
  });
  return outcome.pass;
}

/** Why the matcher failed, if that is certain for the place that is being printed. */
export function certainReason(matcher: object, original: object): string | undefined {
  const ofCopy = matcher === original ? undefined : sightingsByMatcher.get(matcher);
  const seen = ofCopy?.seen ?? seenInThisAssertion(original);
  if (seen.length === 0 || seen.length > MAX_SIGHTINGS) return undefined;
  // Jest matches again before any diff. Until it has, it prints on one line, and each place once.
  const isInDiff = ofCopy !== undefined || seen[seen.length - 1]!.assertionId === shared.host?.assertionId('matching');
  if (++(ofCopy ?? sightingsByMatcher.get(original)!).prints > (isInDiff ? PRINTS_IN_A_DIFF : 1)) return undefined;
  const [reason, ...others] = seen.map(({ outcome }) => (outcome && !outcome.pass ? renderInline(outcome) : undefined));
  if (reason === undefined || others.some((other) => other !== reason)) return undefined;
  // For the calls of a mock, the one matcher is printed beside each call, so the reason names its value.
  const { value } = seen[0]!;
  return matcher === original && isObject(value) && !reason.includes(print(value))
    ? `${reason} (in ${print(value, 80, 2)})`
    : reason;
}
