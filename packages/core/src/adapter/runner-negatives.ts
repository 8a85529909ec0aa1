// The `explain` entries also look for slips in the runner's own negative matchers, after those have passed.
import { type Doubt, failureOf, warnOf } from '../doubts/doubt.ts';
import { outcomeAndDoubt } from '../engine/evaluate.ts';
import { isCollection, kindOf } from '../kinds/kind-of.ts';
import { containsNone } from '../matchers/collections/contains-none.ts';
import { not } from '../matchers/logic/not.ts';
import { calledWith } from '../matchers/mocks/called-with.ts';
import { includes } from '../matchers/text/text.ts';
import { print } from '../print/value.ts';
import { isMatcher } from '../protocol/matcher.ts';
import { duringSecondOpinion, policy } from '../protocol/shared-state.ts';
import { renderReport } from '../report/report.ts';
import { chooseStyles, runnerStyles } from '../report/styles.ts';
import { isArray } from '../values/intrinsics.ts';
import { isObject, isPlainObject } from '../values/objects.ts';
import type { RunnerTools } from './explain.ts';

type Judge = (value: unknown, pattern: unknown) => ReturnType<typeof outcomeAndDoubt>;
type Search = (judged: Judge, received: unknown, args: readonly unknown[]) => Doubt | undefined;

const inCalls: Search = (judged, mock, args) => judged(mock, not(calledWith(...args))).doubt;

// An iterator is used up by now, and a kind with `members` is none.
const inElements: Search = (judged, received, [expected]) =>
  isCollection(received) && kindOf(received).members ? judged(received, containsNone([expected])).doubt : undefined;

/** `toContain` compares by identity, so neither a matcher nor an object that is written out can ever be found. */
const byIdentity: Search = (judged, received, [expected]) => {
  if (typeof expected === 'string' && ArrayBuffer.isView(received))
    return judged(received, not(includes(expected))).doubt;
  if (!isCollection(received) || !kindOf(received).members) return undefined;
  const isWrittenOut = isPlainObject(expected) || isArray(expected) || isMatcher(expected);
  const elements = isWrittenOut ? [...received] : [];
  const index = elements.findIndex((element) => judged(element, expected).outcome.pass);
  if (index === -1)
    return isObject(expected) && !isWrittenOut && !kindOf(expected).isWhole
      ? undefined
      : inElements(judged, received, [expected]);
  const hint = 'toContain compares by identity; toContainEqual compares the contents';
  const slip = { hint, remedy: `.not.toContainEqual(${print(expected, 50)})`, meant: () => true };
  return { slip, site: { written: expected, found: elements[index] }, path: [index] };
};

const SEARCHES: Readonly<Record<string, Search>> = {
  toHaveBeenCalledWith: inCalls,
  toBeCalledWith: inCalls,
  toContainEqual: inElements,
  toContain: byIdentity,
};

/** The runners' matchers whose negation is checked. Not every version has the short name. */
export const DOUBTED: readonly string[] = /* @__PURE__ */ Object.keys(SEARCHES);

/** Warns of a doubt about a negation that has passed. Under `doubtfulPasses: 'fail'` it gives the message to fail with. */
export function checkNegation(
  name: string,
  tools: RunnerTools,
  received: unknown,
  args: readonly unknown[],
): string | undefined {
  if (policy.doubtfulPasses === 'allow' || !DOUBTED.includes(name)) return undefined;
  const runner = {
    testers: tools.customTesters ?? [],
    equals: tools.equals,
    iterableEquality: tools.utils.iterableEquality,
  };
  const options = { runner, isSecondOpinion: true, getters: 'never' } as const;
  const check = (): string | undefined => {
    const doubt = SEARCHES[name]!((value, pattern) => outcomeAndDoubt(value, pattern, options, true), received, args);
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
