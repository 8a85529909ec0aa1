import { print } from '../print/value.ts';
import { misuse, refusePromise } from '../protocol/errors.ts';
import { isMissWithoutDetail, MISS, type Outcome } from '../protocol/outcome.ts';
import { isObject } from '../values/objects.ts';

/** A matcher that hands on the plain "no" of a nested one has parts itself. */
function withParts(outcome: Outcome): Outcome {
  return isMissWithoutDetail(outcome) ? MISS : outcome;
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
