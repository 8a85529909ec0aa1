import type { MatchContext } from '../model/context.ts';
import type { LazyText, Outcome } from '../model/outcome.ts';
import type { PathStep } from '../model/path.ts';
import { formatCount, joinWithin } from '../print/text.ts';
import { print } from '../print/value.ts';
import type { Closest } from './closest.ts';

const MAX_WITNESSES = 10;

/** Names a pattern by its index, where there is more than one. */
export function patternLabel(patterns: readonly unknown[], pattern: number): string {
  return patterns.length > 1 ? `pattern[${pattern}]: ` : '';
}

export function listPlaces(indexes: readonly number[], place: (step: PathStep) => string): string {
  return joinWithin(indexes.length, (position) => place(indexes[position]!), 120);
}

export function noElementMatches(
  context: MatchContext,
  patterns: readonly unknown[],
  pattern: number,
  closest: Closest | undefined,
  data?: unknown,
): Outcome {
  const expected = patterns[pattern];
  return context.fail({
    kind: 'missing',
    expected,
    message: () =>
      `${patternLabel(patterns, pattern)}No element matches ${print(expected)}.${closest ? ' The closest is:' : ''}`,
    nested: closest && context.at(closest.index, closest.outcome),
    data,
  });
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
