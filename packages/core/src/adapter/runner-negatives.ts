// The `explain` and `audit` entries look for slips in the runner's own negative matchers, after those have passed. The
// user chose those matchers without us, so a reading that an ordinary correct test could have raises no doubt here.
import { callerIn, currentStack, sourceAround } from '../doubts/call-site.ts';
import { callOf, codeOf } from '../doubts/code.ts';
import { type Doubt, failureOf, warnOf, withCodeForCall } from '../doubts/doubt.ts';
import type { Slip } from '../doubts/slip.ts';
import { holds, isRest, misplacedRest } from '../engine/equality/any-rest.ts';
import { outcomeAndDoubt } from '../engine/evaluate.ts';
import { isCollection, kindOf } from '../kinds/kind-of.ts';
import { containsNone } from '../matchers/collections/contains-none.ts';
import { not } from '../matchers/logic/not.ts';
import { calledWith } from '../matchers/mocks/called-with.ts';
import { includes } from '../matchers/text/text.ts';
import { isFatal, spreadMatcher } from '../protocol/errors.ts';
import { hasSpreadMatcher, isMatcher } from '../protocol/matcher.ts';
import { firstFinding } from '../protocol/outcome.ts';
import { duringSecondOpinion, policy } from '../protocol/shared-state.ts';
import { renderReport } from '../report/report.ts';
import { chooseStyles, runnerStyles } from '../report/styles.ts';
import { isObject, isPlainObject } from '../values/objects.ts';
import type { RunnerTools } from './explain.ts';

type Examine = (value: unknown, pattern: unknown) => ReturnType<typeof outcomeAndDoubt>;
type Search = (examine: Examine, received: unknown, args: readonly unknown[], name: string) => Doubt | undefined;

/** An iterator is used up by now, and a kind with `members` is none. */
const canBeReadAgain = (received: unknown): boolean => isCollection(received) && kindOf(received).members !== undefined;

function reworded(doubt: Doubt, hint: string, remedy: Partial<Slip['remedy']>): Doubt {
  return { ...doubt, slip: { ...doubt.slip, hint, remedy: { ...doubt.slip.remedy!, ...remedy } } };
}

const inCalls: Search = (examine, mock, args, name) => {
  const matcher = calledWith(...args);
  const found = examine(mock, not(matcher)).doubt;
  // "Called with 7, and not with '7'" is how a test says that an argument was parsed.
  const doubt = found && !found.restsOnType ? withCodeForCall(found, matcher, name) : undefined;
  if (!doubt?.method) return doubt;
  // In the runner's own list, `anyRest()` and `absent()` would match nothing.
  return reworded(doubt, 'the call has further arguments, which only toHaveCall can allow', {
    words: 'use .not.toHaveCall(…), and end its arguments with anyRest()',
    ifMeant: 'use .not.toHaveCall(…, absent())',
  });
};

const inElements: Search = (examine, received, [expected]) => {
  const doubt = canBeReadAgain(received) ? examine(received, containsNone([expected])).doubt : undefined;
  // "It holds no '7'" is how a test says that the elements were parsed.
  return doubt?.restsOnType && doubt.site.written === expected ? undefined : doubt;
};

/** An object in a variable may be the very one that a copy must not share, and only the test's line shows which it is. */
function isLiteralInCall(): boolean {
  return /^toContain\s*\(\s*(?:[{[]|\/[^/*])/.test(sourceAround(callerIn(currentStack()))?.after ?? '');
}

/** `toContain` compares by identity, so neither a matcher nor an object that is written in the call can be found. */
const byIdentity: Search = (examine, received, [expected], method) => {
  if (typeof expected === 'string' && ArrayBuffer.isView(received)) {
    const { doubt } = examine(received, not(includes(expected)));
    return doubt && reworded(doubt, doubt.slip.hint, { ifMeant: 'use .not.toContainEqual(…)' });
  }
  if (!isObject(expected) || !canBeReadAgain(received)) return undefined;
  const { outcome, doubt } = examine(received, containsNone([expected]));
  const isFound = outcome.pass ? doubt !== undefined && !doubt.restsOnType : !outcome.errored;
  if (!isFound || !(isMatcher(expected) || isLiteralInCall())) return undefined;
  const argument = (): string | undefined =>
    !doubt ? codeOf(expected) : doubt.site.written === expected ? doubt.slip.remedy!.code?.() : undefined;
  const remedy = {
    words: `use .not.toContainEqual(…)${doubt ? `, and ${doubt.slip.remedy!.words}` : ''}`,
    code: () => callOf('.not.toContainEqual', argument()),
    ifMeant: isMatcher(expected) ? 'use toContainNone([sameAs(…)])' : 'pass the object in a variable',
  };
  const slip = {
    hint: 'toContain compares by identity; toContainEqual compares the contents',
    meant: () => true,
    remedy,
  };
  const { steps, finding } = firstFinding(outcome);
  return {
    slip,
    method,
    site: doubt?.site ?? { written: expected, found: finding?.received },
    path: doubt?.path ?? steps,
  };
};

const SEARCHES: Readonly<Record<string, Search | undefined>> = {
  toHaveBeenCalledWith: inCalls,
  toBeCalledWith: inCalls,
  toContainEqual: inElements,
  toContain: byIdentity,
};

/** The runner never asks such a pattern for a verdict, so its negation would pass whatever the value is. */
function refuseMisuse(name: string, args: readonly unknown[]): void {
  try {
    if (holds(args, isRest)) throw misplacedRest(name);
    if (holds(args, (part) => isPlainObject(part) && hasSpreadMatcher(part))) throw spreadMatcher(name);
  } catch (error) {
    if (isFatal(error)) throw error;
  }
}

/**
 * Warns of a doubt about a negation that has passed. Under `doubtfulPasses: 'fail'` it gives the message to fail with.
 * It throws only for the misuse of one of our matchers.
 */
export function checkNegation(
  name: string,
  tools: RunnerTools,
  received: unknown,
  args: readonly unknown[],
): string | undefined {
  refuseMisuse(name, args);
  const search = SEARCHES[name];
  if (policy.doubtfulPasses === 'allow' || !search) return undefined;
  const runner = {
    testers: tools.customTesters ?? [],
    equals: tools.equals,
    iterableEquality: tools.utils.iterableEquality,
  };
  const options = { runner, isSecondOpinion: true, getters: 'never' } as const;
  const check = (): string | undefined => {
    const doubt = search((value, pattern) => outcomeAndDoubt(value, pattern, options, true), received, args, name);
    if (!doubt) return undefined;
    if (policy.doubtfulPasses === 'warn') return void warnOf(doubt, tools);
    const call = { opening: 'expect(', middle: `).not.${name}(`, argument: 'expected' };
    const subject = { expected: args[0], received, negated: true, isSecondOpinion: true };
    return renderReport(call, failureOf(doubt), subject, chooseStyles(runnerStyles(tools.utils)));
  };
  try {
    return duringSecondOpinion(check);
  } catch {
    // The runner's verdict stands.
    return undefined;
  }
}
