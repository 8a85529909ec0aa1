import { runnerTesters } from '../equality/runner-equality.ts';
import { misuse } from '../outcomes/errors.ts';
import { isFlatMiss, MISS, type Outcome } from '../outcomes/outcome.ts';
import type { Asymmetric } from '../protocol/matcher.ts';
import type { Tester } from '../protocol/shared-state.ts';
import { print } from '../print/value.ts';
import { isObject, isThenable } from '../values/objects.ts';

/** Throws for a promise from user code: it is truthy, so taking it as a verdict would be a false pass. */
export function refusePromise(matcherName: string, source: string, result: unknown): void {
  if (!isThenable(result)) return;
  // Nobody will wait for it, and its rejection must not be reported on top of this error.
  result.then(undefined, () => undefined);
  throw misuse(
    matcherName,
    `${source} returned a promise, but matching is synchronous. Await the work first, and match its result.`,
  );
}

/** A matcher that hands on the plain "no" of a nested one has parts itself. */
function withParts(outcome: Outcome): Outcome {
  return isFlatMiss(outcome) ? MISS : outcome;
}

/** Checks what a definition's `match` returned, other than a boolean. */
export function asOutcome(matcherName: string, verdict: unknown): Outcome {
  if (isObject(verdict) && typeof verdict.pass === 'boolean' && typeof verdict.errored === 'boolean')
    return withParts(verdict as unknown as Outcome);
  refusePromise(matcherName, 'match', verdict);
  throw misuse(
    matcherName,
    `match returned ${print(verdict)}. Return a boolean, or an outcome from this.check, this.fail or this.produce.`,
  );
}

/** The verdict of a runner's or another library's matcher. Vitest's take their testers as an argument. */
export function askForeign(matcher: Asymmetric, value: unknown, testers: readonly Tester[]): boolean {
  const verdict = matcher.asymmetricMatch(value, runnerTesters(testers));
  refusePromise('asymmetricMatch', 'an asymmetric matcher', verdict);
  return Boolean(verdict);
}
