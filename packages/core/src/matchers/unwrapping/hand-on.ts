import { print } from '../../print/value.ts';
import type { MatchContext } from '../../protocol/context.ts';
import { type Match, type Outcome, outputOf } from '../../protocol/outcome.ts';

/** Matches an unwrapped value against the pattern, if one was given, and makes the result the output. */
export function handOn(context: MatchContext, unwrapped: unknown, given: readonly unknown[]): Outcome {
  if (given.length === 0) return context.produce(unwrapped);
  const outcome = context.check(unwrapped, given[0]);
  if (!outcome.pass) return outcome;
  const objection =
    (outcome as Match).objection ??
    (context.negated ? context.fail({ negated: true, expected: given[0], received: unwrapped }) : outcome);
  return { ...context.objection(objection), ...context.produce(outputOf(outcome, unwrapped)) };
}

/** Makes a `describe` that gives `alone` if there is no pattern, and else `leadIn` and the pattern. */
export function describeOptional(alone: string, leadIn: string): (...given: unknown[]) => string {
  return (...given) => (given.length === 0 ? alone : `${leadIn} ${print(given[0])}`);
}
