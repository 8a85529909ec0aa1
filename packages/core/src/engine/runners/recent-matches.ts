// Lets a matcher inside the runner's own `toEqual` print why it failed, in the runner's diff.
//
// A runner prints a matcher without saying for which value, so a reason is printed only if every value that the matcher
// saw gave the same one. With `const nine = fields({ age: 9 })`, the diff of `{ a: nine }` can say "Received: 1", but
// that of `{ a: nine, b: nine }` cannot tell which age belongs to which place.
//
// For a diff, Jest and Vitest mostly copy the expected and the received value, and match the copies again. A copy of a
// matcher belongs to one diff, but for the original, the runner must say which assertion is running. All this relies on
// how often the runners print and copy a matcher, which e2e/shared-suite/failures.js checks in every supported version.
import { print } from '../../print/value.ts';
import { specOf } from '../../protocol/matcher.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { shared } from '../../protocol/shared-state.ts';
import { entriesOf, ROOT } from '../../report/entries.ts';
import { renderInline } from '../../report/report.ts';
import { isObject } from '../../values/objects.ts';

interface RecentMatch {
  readonly assertionId?: string;
  readonly value: unknown;
  /** The outcome is `undefined` if the failure may come from copying the value. */
  readonly outcome: Outcome | undefined;
}

/** Holds the latest matches of one matcher object, and how often it has been printed since. */
interface History {
  readonly seen: readonly RecentMatch[];
  prints: number;
}

/** A matcher that has seen more values than this prints no reason. */
const MAX_MATCHES = 8;

/** A diff prints each place twice, first to compare and then to show. More prints mean more places. */
const PRINTS_IN_A_DIFF = 2;

const LEVELS_COMPARED = 3;
const MAY_TEST_IDENTITY = ['sameAs', 'predicate'];

const histories = new WeakMap<object, History>();

function add(matcher: object, earlier: readonly RecentMatch[], match: RecentMatch): void {
  histories.set(matcher, { seen: [...earlier.slice(-MAX_MATCHES), match], prints: 0 });
}

/** Returns the matches of the running assertion: those for its verdict, and those made while its failure is printed. */
function seenInThisAssertion(original: object): readonly RecentMatch[] {
  const seen = histories.get(original)?.seen;
  if (!seen) return [];
  const ids = [shared.host?.assertionId('printing'), shared.host?.assertionId('matching')];
  return seen.filter(({ assertionId }) => ids.includes(assertionId));
}

export function recordMatch(original: object, value: unknown, outcome: Outcome): void {
  const assertionId = shared.host?.assertionId('matching');
  if (assertionId === undefined) return;
  // `expect.poll` may match one object again and again, and then only the last match counts.
  const others = seenInThisAssertion(original).filter((match) => !isObject(value) || match.value !== value);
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

/**
 * A copied value has no private fields and another identity, so an error or a failed `sameAs` may be the copy's fault.
 */
function mayComeFromCopying(outcome: Outcome): boolean {
  for (const entry of entriesOf(outcome, ROOT, false)) {
    if (!('finding' in entry) || !isObject(entry.finding.received)) continue;
    if (MAY_TEST_IDENTITY.includes(specOf(entry.finding.expected)?.definition.name ?? '')) return true;
  }
  return outcome.errored;
}

/** Returns the verdict of a copied matcher on a copied value. If the originals have met, their verdict is reused. */
export function matchForDiff(copy: object, original: object, value: unknown, evaluate: () => Outcome): boolean {
  const sources = seenInThisAssertion(original).filter((match) => looksCopied(value, match.value));
  const known = sources.every((match) => match.value === sources[0]!.value) ? sources[0]?.outcome : undefined;
  const outcome = known ?? evaluate();
  add(copy, histories.get(copy)?.seen ?? [], {
    value,
    outcome: known || !mayComeFromCopying(outcome) ? outcome : undefined,
  });
  return outcome.pass;
}

/** Returns why the matcher failed, or `undefined` if that is not certain for the place that is being printed. */
export function certainReason(matcher: object, original: object): string | undefined {
  const ofCopy = matcher === original ? undefined : histories.get(matcher);
  const seen = ofCopy?.seen ?? seenInThisAssertion(original);
  if (seen.length === 0 || seen.length > MAX_MATCHES) return undefined;
  // Jest matches again before it prints a diff. Until then it prints one-line messages, with each place only once.
  const isInDiff = ofCopy !== undefined || seen[seen.length - 1]!.assertionId === shared.host?.assertionId('matching');
  if (++(ofCopy ?? histories.get(original)!).prints > (isInDiff ? PRINTS_IN_A_DIFF : 1)) return undefined;
  const [reason, ...others] = seen.map(({ outcome }) => (outcome && !outcome.pass ? renderInline(outcome) : undefined));
  if (reason === undefined || others.some((other) => other !== reason)) return undefined;
  const { value } = seen[0]!;
  // The diff itself shows the description and the value.
  if (reason === `Expected: ${print(original)}, Received: ${print(value)}`) return undefined;
  // For the calls of a mock, the one matcher is printed beside each call, so the reason names its value.
  return matcher === original && isObject(value) && !reason.includes(print(value))
    ? `${reason} (in ${print(value, 80, 2)})`
    : reason;
}
