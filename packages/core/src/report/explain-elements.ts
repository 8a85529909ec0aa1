// Words the failures of collection matchers: a pattern without an element, and an element without a pattern.
import { hintAt } from '../doubts/slips.ts';
import type { Closest } from '../pairing/closest.ts';
import { describeAll } from '../print/patterns.ts';
import { joinWithin } from '../print/text.ts';
import { print } from '../print/value.ts';
import { inner, type MatchContext } from '../protocol/context.ts';
import { isMatcher } from '../protocol/matcher.ts';
import type { LazyText, Outcome } from '../protocol/outcome.ts';
import type { PathStep } from '../values/paths.ts';
import { formatCount } from '../values/text.ts';
import { summarized } from './entries.ts';

const MAX_WITNESSES = 10;

/** Names a pattern by its index, where there is more than one. */
export function patternLabel(patterns: readonly unknown[], pattern: number): string {
  return patterns.length > 1 ? `pattern[${pattern}]: ` : '';
}

export function listPlaces(indexes: readonly number[], place: (step: PathStep) => string): string {
  return joinWithin(indexes.length, (position) => place(indexes[position]!), 120);
}

interface Unmatched {
  readonly closest?: Closest;
  /** The report shows these elements if none of them is close. */
  readonly among?: readonly unknown[];
  /** Other entries of the report list the elements that are left. */
  readonly areListed?: boolean;
  readonly data?: unknown;
}

export function noElementMatches(
  context: MatchContext,
  patterns: readonly unknown[],
  pattern: number,
  { closest, among, areListed, data }: Unmatched,
): Outcome {
  const expected = patterns[pattern];
  const failure = context.fail({
    kind: 'missing',
    expected,
    message: () =>
      areListed && !closest
        ? `Missing element: ${print(expected)}`
        : `${patternLabel(patterns, pattern)}No element matches${closest ? '. The closest is:' : ` ${print(expected)}.`}`,
    // A long pattern is cut, so its index tells it from the others.
    note:
      areListed && !closest && patterns.length > 1
        ? () => (print(expected).includes('…') ? `pattern[${pattern}]` : '')
        : undefined,
    remarks: among && !closest ? [() => `Received: ${print(among)}`] : areListed ? [] : undefined,
    nested: closest && context.at(closest.index, closest.outcome),
    data,
  });
  // There is no one value to blame, so a dummy string finds out whether a RegExp, a class or a schema was meant as a
  // test.
  const reason = !isMatcher(expected) && hintAt(inner(context), { written: expected, found: ' ' });
  return reason ? context.because(reason, failure) : failure;
}

/**
 * Makes the brief failure of an unpaired pattern, for when the report has no room for more. Its wording allows for an
 * element that matches but is taken by another pattern.
 */
export function noElementLeft(
  context: MatchContext,
  patterns: readonly unknown[],
  pattern: number,
  data?: unknown,
): Outcome {
  const expected = patterns[pattern];
  return context.fail({
    kind: 'missing',
    expected,
    message: () => `${patternLabel(patterns, pattern)}No element is left for ${print(expected)}.`,
    data,
  });
}

/** Words all the patterns that an empty collection lacks as their one cause. */
export function inEmptyList(outcome: Outcome, patterns: readonly unknown[]): Outcome {
  const missing = (): string => `Missing ${patterns.length > 1 ? 'elements' : 'element'}: ${describeAll(patterns)}`;
  return summarized(outcome, patterns, [], (_, writer) => writer.line(`The list is empty. ${missing()}`), missing);
}

export function unexpectedElement(
  context: MatchContext,
  index: number,
  element: unknown,
  data?: unknown,
  note?: LazyText,
): Outcome {
  return context.at(
    index,
    context.fail({
      kind: 'unexpected',
      received: element,
      message: () => `Unexpected element: ${print(element)}`,
      note,
      data,
    }),
  );
}

/** A witness is a part of the value that matched a pattern, and so makes a negation fail. */
export interface Witness {
  readonly step: PathStep;
  readonly pattern: unknown;
}

/** Returns a match that, if it is negated, says which parts of the value matched which patterns. */
export function matchWithWitnesses(
  context: MatchContext,
  witnesses: () => readonly Witness[],
  describe: (pattern: unknown, width: number) => string = print,
): Outcome | true {
  if (!context.negated) return true;
  const found = witnesses();
  const remarks = found.slice(0, MAX_WITNESSES).map(
    ({ step, pattern }): LazyText =>
      (place) =>
        `${place(step)} matches ${describe(pattern, 100)}`,
  );
  if (found.length > MAX_WITNESSES) remarks.push(`… and ${formatCount(found.length - MAX_WITNESSES)} more`);
  return context.objection(context.fail({ negated: true, remarks }));
}
