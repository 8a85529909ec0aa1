import { isConfirmed, slipAt } from '../doubts/slips.ts';
import { closestElement } from '../pairing/closest.ts';
import { describeAll } from '../print/patterns.ts';
import { inner, type MatchContext } from '../protocol/context.ts';
import type { Outcome } from '../protocol/outcome.ts';
import { EQUAL } from '../protocol/rules.ts';
import { formatCount } from '../values/text.ts';

export function describeArguments(patterns: readonly unknown[]): string {
  return `(${describeAll(patterns)})`;
}

/** Makes the failure for a mock without a matching call. `ofArguments` is the matcher for one call's argument list. */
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
  const failure = context.at(
    'calls',
    context.fail({
      kind: 'missing',
      received: calls,
      message,
      remarks: calls.length === 0 ? [() => `Expected: a call with ${describeArguments(patterns)}`] : undefined,
      nested: closest && context.at(closest.index, closest.outcome),
    }),
  );
  const hint = closest && looserHint(context, calls[closest.index] as unknown[], patterns, ofArguments);
  return hint ? context.because(hint, failure) : failure;
}

/**
 * Returns the hint for a call that a looser pattern would have matched. Other slips get a hint beside their argument.
 */
function looserHint(
  context: MatchContext,
  args: readonly unknown[],
  patterns: readonly unknown[],
  ofArguments: unknown,
): string | undefined {
  if (inner(context).isSecondOpinion) return undefined;
  const ofEach = patterns.map((written, index) => ({ written, found: args[index], isPart: true }));
  return [{ written: ofArguments, found: args }, ...ofEach]
    .map(slipAt)
    .find((slip) => slip?.isLooser && isConfirmed(slip, (value, pattern) => context.probe(value, pattern).pass))?.hint;
}
