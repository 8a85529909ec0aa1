import type { Closest } from '../pairing/closest.ts';
import { joinWithin } from '../print/text.ts';
import { print } from '../print/value.ts';
import type { MatchContext } from '../protocol/context.ts';
import type { Fault, LazyText, Outcome } from '../protocol/outcome.ts';
import { isPlainObject } from '../values/objects.ts';
import type { PathStep } from '../values/paths.ts';
import { formatCount } from '../values/text.ts';
import { meantAsTest } from './causes.ts';

const MAX_WITNESSES = 10;
/** The width of a plain pattern whose differences are shown below it. */
const BRIEF = 100;

/** Names a pattern by its index, where there is more than one. */
export function patternLabel(patterns: readonly unknown[], pattern: number): string {
  return patterns.length > 1 ? `pattern[${pattern}]: ` : '';
}

export function listPlaces(indexes: readonly number[], place: (step: PathStep) => string): string {
  return joinWithin(indexes.length, (position) => place(indexes[position]!), 120);
}

/** Whether an element has all that a plain object asks for, and fails only for having more keys. */
function hasOnlyExtraKeys({ parts, step, finding }: Fault): boolean {
  if (!parts) return false;
  if (step !== undefined) return typeof step === 'string' && parts[0]!.finding?.kind === 'unexpected';
  return !finding && parts.every(hasOnlyExtraKeys);
}

interface Unmatched {
  readonly closest?: Closest;
  /** The elements, unless other entries of the report list them. */
  readonly among?: readonly unknown[];
  readonly data?: unknown;
}

export function noElementMatches(
  context: MatchContext,
  patterns: readonly unknown[],
  pattern: number,
  { closest, among, data }: Unmatched,
): Outcome {
  const expected = patterns[pattern];
  const failure = context.fail({
    kind: 'missing',
    expected,
    message: () =>
      `${patternLabel(patterns, pattern)}No element matches ${print(expected, closest ? BRIEF : undefined)}.${closest ? ' The closest is:' : ''}`,
    // The view of the whole value that closes a report shows only a collection at its top.
    remarks: among && !closest ? [(place) => (/^(received)?$/.test(place()) ? '' : `Received: ${print(among)}`)] : [],
    nested: closest && context.at(closest.index, closest.outcome),
    data,
  });
  const wantsFields = closest && isPlainObject(expected) && hasOnlyExtraKeys(closest.outcome as Fault);
  const reason = wantsFields
    ? 'a plain object must equal the whole element; fields(…) ignores other keys'
    : meantAsTest(expected);
  return reason === undefined ? failure : context.because(reason, failure);
}

/** For a pattern whose case was not looked into: an element may match it and be taken. */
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

export interface Witness {
  readonly step: PathStep;
  readonly pattern: unknown;
}

/** A match that, if it is negated, says which parts of the value matched which patterns. */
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
