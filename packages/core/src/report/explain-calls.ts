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
  const message = (): string =>
    calls.length === 0
      ? `It was never called, so no call has the arguments ${describeArguments(patterns)}.`
      : `No call has the arguments ${describeArguments(patterns)}.${closest ? ` The ${calls.length === 1 ? 'only one' : `closest of ${formatCount(calls.length)}`} is:` : ''}`;
  return context.at(
    'calls',
    context.fail({
      kind: 'missing',
      received: calls,
      message,
      nested: closest && context.at(closest.index, closest.outcome),
    }),
  );
}
