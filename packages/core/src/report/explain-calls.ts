import { isConfirmed, slipAt } from '../doubts/slips.ts';
import { closestElement } from '../pairing/closest.ts';
import { describeAll } from '../print/patterns.ts';
import { asWritten, inner, type MatchContext } from '../protocol/context.ts';
import { isMatcher } from '../protocol/matcher.ts';
import type { Outcome } from '../protocol/outcome.ts';
import { EQUAL } from '../protocol/rules.ts';
import { isArray } from '../values/intrinsics.ts';
import { formatCount } from '../values/text.ts';
import { summarized } from './entries.ts';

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
    .map((site) => slipAt(site))
    .find((slip) => slip?.isLooser && isConfirmed(slip, (value, pattern) => context.probe(value, pattern).pass))?.hint;
}

/** Words the failure of a list of calls as its one cause, if the pattern lists arguments where it should list calls. */
export function explainBrackets(
  context: MatchContext,
  calls: readonly unknown[],
  pattern: unknown,
  outcome: Outcome,
): Outcome {
  if (outcome.pass || outcome.errored || !context.explaining || !isArray(pattern) || pattern.length === 0)
    return outcome;
  const fits = (meant: unknown): boolean => asWritten(context, () => context.probe(calls, meant)).pass;
  // A call is an array, so a plain value of another kind can never match one.
  const isShort =
    !pattern.some(isArray) && (!pattern.every(isMatcher) || fits([pattern]) || fits(pattern.map((each) => [each])));
  if (!isShort) return outcome;
  return summarized(outcome, pattern, calls, (_, writer) => {
    writer.line(`Expected: ${writer.styles.expected(writer.print(pattern))}`);
    writer.line(`Received: ${writer.styles.received(writer.print(calls))}`);
    writer.line('Because: each call is an array of its arguments, as in [[a, b], [c]]');
  });
}
