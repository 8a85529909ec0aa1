import { onePattern } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { notAwaited } from '../../engine/equality/blind-spots.ts';
import { describeNegated, print } from '../../print/value.ts';
import { cannotTell, type MatchContext } from '../../protocol/context.ts';
import { alwaysChecks, partAt } from '../../protocol/hints.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { projectionOf } from '../../protocol/projection.ts';
import { inRole } from '../../protocol/roles.ts';
import { explainBrackets } from '../../report/explain-calls.ts';
import type { Matcher, Unchecked, Yields } from '../../types/matcher.ts';
import type { ArgumentsOf } from '../../types/mocks.ts';
import type { Output } from '../../types/output.ts';
import type { PatternFor } from '../../types/pattern.ts';
import { callsOf } from '../../values/mocks.ts';
import { isThenable } from '../../values/objects.ts';
import { handOn } from '../unwrapping/hand-on.ts';

/** This is an error and not a mismatch, since a function that was never mocked would else pass every negated check. */
export function notAMock(context: MatchContext, value: unknown): Outcome {
  const remedy = 'Pass one of jest.fn, vi.fn, node:test or Sinon.';
  return isThenable(value)
    ? notAwaited(context)
    : cannotTell(context, `${print(value, 80)} is not a mock function. ${remedy}`);
}

const CALLS = projectionOf(callsOf);

const inCalls = (pattern?: unknown): object[] => [partAt([CALLS], pattern)];

/**
 * A mock whose calls match, as a list of argument lists. It may be of `jest.fn`, `vi.fn`, `node:test` or Sinon.
 * The output is that list.
 *
 * @example
 * const log = vi.fn<(level: string, text: string) => void>();
 * log('info', 'started');
 * log('warn', 'slow');
 * expect({ log }).toMatchFields({ log: calls(containsNone([['error', anything()]])) });
 */
export const calls: <Value = Unchecked, const Given = unknown>(
  pattern: PatternFor<ArgumentsOf<Value>[], Given>,
) => Matcher<object, Yields<Output<ArgumentsOf<Value>[], Given>>, Value> = withSignature(
  defineMatcher({
    name: 'calls',
    ...inRole('parts'),
    implies: inCalls,
    ...alwaysChecks(inCalls),
    prepare: onePattern('calls'),
    describe: (pattern) => `a mock whose calls are ${print(pattern)}`,
    describeNegated: (pattern) => `a mock whose calls are ${describeNegated(pattern)}`,
    unwraps: () => true,
    match(value: unknown, pattern) {
      const lists = callsOf(value);
      if (!lists) return notAMock(this, value);
      return this.at('calls', explainBrackets(this, lists, pattern, handOn(this, lists, [pattern])));
    },
  }),
);
