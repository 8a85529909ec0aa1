import { closestElement } from '../pairing/closest.ts';
import { describeAll } from '../print/patterns.ts';
import type { MatchContext } from '../protocol/context.ts';
import type { Outcome } from '../protocol/outcome.ts';
import { EQUAL } from '../protocol/rules.ts';
import { formatCount } from '../values/text.ts';

export function describeArguments(patterns: readonly unknown[]): string {
  return `(${describeAll(patterns)})`;
}

/** `ofArguments` matches one argument list against the patterns. */
export function noCallMatches(
  context: MatchContext,
  calls: readonly unknown[],
  patterns: readonly unknown[],
  ofArguments: unknown,
  candidates = [...calls.keys()],
): Outcome {
  const closest = context.investigate(() => closestElement(context, ofArguments, EQUAL, calls, candidates));
  const message = (): string => {
    if (calls.length === 0) return 'It was never called.';
    if (!closest) return `No call has the arguments ${describeArguments(patterns)}.`;
    return calls.length === 1
      ? 'The only call does not match:'
      : `No call matches. The closest of ${formatCount(calls.length)} is:`;
  };
  return context.at(
    'calls',
    context.fail({
      kind: 'missing',
      received: calls,
      message,
      remarks: calls.length === 0 ? [() => `Expected: a call with ${describeArguments(patterns)}`] : undefined,
      nested: closest && context.at(closest.index, closest.outcome),
    }),
  );
}
