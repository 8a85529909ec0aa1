// The `explain` entries: our report for a failure of the runner's own matchers.
import { EXPLAIN } from '../engine/frame.ts';
import { RunnerDiff, type RunnerEquals } from '../engine/runner-diff.ts';
import { Runner } from '../engine/runner.ts';
import { Run } from '../engine/run.ts';
import { hasKind } from '../kinds/kind-of.ts';
import type { Comparer } from '../kinds/kind.ts';
import { SET } from '../kinds/set.ts';
import { print } from '../print/value.ts';
import { innerMatcher, isMatcher } from '../protocol/matcher.ts';
import { all, atPath, type Outcome, PASS, rootFinding } from '../protocol/outcome.ts';
import { type ExpectUtils, shared, type Tester } from '../protocol/shared-state.ts';
import { noCallMatches } from '../report/explain-calls.ts';
import { renderReport } from '../report/report.ts';
import { chooseStyles, runnerStyles, type RunnerUtils } from '../report/styles.ts';
import { isArray, stringKeys } from '../values/intrinsics.ts';
import { callsOf } from '../values/mocks.ts';
import { isObject } from '../values/objects.ts';

/** What both runners give a custom matcher. */
export interface RunnerTools {
  readonly equals: ExpectUtils['equals'];
  readonly customTesters?: readonly Tester[];
  readonly utils: RunnerUtils & { readonly iterableEquality: Tester; readonly subsetEquality: Tester };
}

type Explanation = (walk: Comparer, tools: RunnerTools, received: unknown, args: readonly unknown[]) => Outcome;

/** What `toStrictEqual` adds to its flag. The runners do not hand these testers out. */
function classesAndHoles(value: unknown, pattern: unknown): false | undefined {
  if (!isObject(value) || !isObject(pattern) || isMatcher(pattern)) return undefined;
  if (isArray(value) && isArray(pattern))
    return stringKeys(value).length === stringKeys(pattern).length ? undefined : false;
  return (value as object).constructor === (pattern as object).constructor ? undefined : false;
}

function oracleOf(
  { equals, customTesters = [] }: RunnerTools,
  testers: readonly Tester[],
  flags: Omit<RunnerEquals, 'accepts'> = {},
): RunnerEquals {
  const allTesters = [...customTesters, ...testers];
  return { ...flags, accepts: (value, pattern) => equals(value, pattern, allTesters, flags.isStrict) };
}

function refusalOf(walk: Comparer, tools: RunnerTools): RunnerDiff {
  return new RunnerDiff(walk, oracleOf(tools, [tools.utils.iterableEquality]));
}

/** `chosen` is the index of the call, counted from the end if it is negative. Without it, any call would do. */
function explainCall(
  walk: Comparer,
  tools: RunnerTools,
  mock: unknown,
  patterns: readonly unknown[],
  chosen?: number,
): Outcome {
  const calls = callsOf(mock) ?? [];
  if (calls.length === 0) return PASS;
  const refusal = refusalOf(walk, tools);
  if (chosen === undefined) return noCallMatches(walk, calls, patterns, refusal.wrap(patterns));
  const index = chosen < 0 ? calls.length + chosen : chosen;
  return index in calls ? atPath(['calls', index], refusal.check(calls[index], patterns)) : PASS;
}

const someCall: Explanation = (walk, tools, mock, args) => explainCall(walk, tools, mock, args);
const lastCall: Explanation = (walk, tools, mock, args) => explainCall(walk, tools, mock, args, -1);
const nthCall: Explanation = (walk, tools, mock, [nth, ...args]) =>
  explainCall(walk, tools, mock, args, Number(nth) - 1);

const EXPLANATIONS: Readonly<Record<string, Explanation>> = {
  toEqual: (walk, tools, received, [expected]) => refusalOf(walk, tools).explain(received, expected),
  toStrictEqual(walk, tools, received, [expected]) {
    const oracle = oracleOf(tools, [tools.utils.iterableEquality, classesAndHoles], { isStrict: true });
    return new RunnerDiff(walk, oracle).explain(received, expected);
  },
  toMatchObject(walk, tools, received, [expected]) {
    const oracle = oracleOf(tools, [tools.utils.iterableEquality, tools.utils.subsetEquality], { isPartial: true });
    return new RunnerDiff(walk, oracle).explain(received, expected);
  },
  toContainEqual(walk, tools, received, [expected]) {
    // An iterator is used up by now.
    if (!isArray(received) && !hasKind(received, SET)) return PASS;
    return all(refusalOf(walk, tools).missingMembers(walk.list(received as Iterable<unknown>), [expected]));
  },
  toHaveBeenCalledWith: someCall,
  toHaveBeenLastCalledWith: lastCall,
  toHaveBeenNthCalledWith: nthCall,
  toBeCalledWith: someCall,
  lastCalledWith: lastCall,
  nthCalledWith: nthCall,
};

/** The runners' matchers that can be explained. Not every version has the short names. */
export const EXPLAINED: readonly string[] = /* @__PURE__ */ Object.keys(EXPLANATIONS);

/** The text to add to the message of a failed assertion. It is empty if there is nothing to say, or anything goes wrong. */
export function explanationOf(name: string, tools: RunnerTools, received: unknown, args: readonly unknown[]): string {
  const { isExplaining } = shared;
  shared.isExplaining = true;
  try {
    const run = new Run(
      new Runner(tools.customTesters ?? [], { equals: tools.equals, iterableEquality: tools.utils.iterableEquality }),
    );
    const explanation = innerMatcher({
      name,
      describe: () => print(args[0]),
      match: () => EXPLANATIONS[name]!(run, tools, received, args),
    });
    const outcome = run.start(received, explanation, EXPLAIN);
    if (outcome.pass || outcome.errored || saysNothing(outcome)) return '';
    const subject = { expected: args[0], received, negated: false };
    return `\n\n${renderReport(undefined, outcome, subject, chooseStyles(runnerStyles(tools.utils)))}`;
  } catch {
    return '';
  } finally {
    shared.isExplaining = isExplaining;
  }
}

/** Two whole objects that print alike. */
function saysNothing(outcome: Outcome): boolean {
  const { expected, received, note, message } = rootFinding(outcome) ?? { note: '' };
  return note === undefined && message === undefined && isObject(received) && print(expected) === print(received);
}
