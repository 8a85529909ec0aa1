// The `explain` entries add our report to a failure of the runner's own matchers, where it says more than theirs.
import { RunnerDiff, type RunnerEquals } from '../engine/runners/runner-diff.ts';
import { Runner } from '../engine/runners/runner.ts';
import { EXPLAIN } from '../engine/walking/frame.ts';
import { Walk } from '../engine/walking/walk.ts';
import { kindOf } from '../kinds/kind-of.ts';
import type { Comparer } from '../kinds/kind.ts';
import { withoutInvisible } from '../print/text.ts';
import { print } from '../print/value.ts';
import { innerMatcher, isMatcher } from '../protocol/matcher.ts';
import { all, atPath, type Finding, type Outcome, PASS, rootFinding } from '../protocol/outcome.ts';
import { duringSecondOpinion, type ExpectUtils, type Tester } from '../protocol/shared-state.ts';
import { entriesOf, ROOT } from '../report/entries.ts';
import { noCallMatches } from '../report/explain-calls.ts';
import { renderReport } from '../report/report.ts';
import { chooseStyles, runnerStyles, type RunnerUtils, withoutColour } from '../report/styles.ts';
import { isArray, stringKeys } from '../values/intrinsics.ts';
import { callsOf } from '../values/mocks.ts';
import { isObject } from '../values/objects.ts';

/** Jest and Vitest give these to a custom matcher as `this`. */
export interface RunnerTools {
  readonly equals: ExpectUtils['equals'];
  readonly customTesters?: readonly Tester[];
  readonly utils: RunnerUtils & {
    readonly iterableEquality: Tester;
    readonly subsetEquality: Tester;
    stringify(value: unknown): string;
    diff(expected: unknown, received: unknown): string | null | undefined;
  };
}

/** Finds where one of the runner's matchers failed. `PASS` means that there is nothing to add to its message. */
type Explanation = (comparer: Comparer, tools: RunnerTools, received: unknown, args: readonly unknown[]) => Outcome;

/**
 * Repeats the testers that `toStrictEqual` adds to the strict flag of `equals`, since the runners do not export them.
 */
function classesAndHoles(value: unknown, pattern: unknown): false | undefined {
  if (!isObject(value) || !isObject(pattern) || isMatcher(pattern)) return undefined;
  if (isArray(value) && isArray(pattern))
    return stringKeys(value).length === stringKeys(pattern).length ? undefined : false;
  return (value as object).constructor === (pattern as object).constructor ? undefined : false;
}

function equalityOf(
  { equals, customTesters = [] }: RunnerTools,
  testers: readonly Tester[],
  flags: Omit<RunnerEquals, 'accepts'> = {},
): RunnerEquals {
  const allTesters = [...customTesters, ...testers];
  return { ...flags, accepts: (value, pattern) => equals(value, pattern, allTesters, flags.isStrict) };
}

function diffOf(comparer: Comparer, tools: RunnerTools): RunnerDiff {
  return new RunnerDiff(comparer, equalityOf(tools, [tools.utils.iterableEquality]));
}

/** `chosen` is the index of the call, counted from the end if it is negative. Without it, any call would do. */
function explainCall(
  comparer: Comparer,
  tools: RunnerTools,
  mock: unknown,
  patterns: readonly unknown[],
  chosen?: number,
): Outcome {
  const calls = callsOf(mock) ?? [];
  if (calls.length === 0) return PASS;
  const diff = diffOf(comparer, tools);
  if (chosen === undefined && calls.length > 1) return noCallMatches(comparer, calls, patterns, diff.wrap(patterns));
  const index = chosen === undefined ? 0 : chosen < 0 ? calls.length + chosen : chosen;
  return index in calls ? atPath(['calls', index], diff.check(calls[index], patterns)) : PASS;
}

const someCall: Explanation = (comparer, tools, mock, args) => explainCall(comparer, tools, mock, args);
const lastCall: Explanation = (comparer, tools, mock, args) => explainCall(comparer, tools, mock, args, -1);
const nthCall: Explanation = (comparer, tools, mock, [nth, ...args]) =>
  explainCall(comparer, tools, mock, args, Number(nth) - 1);

const EXPLANATIONS: Readonly<Record<string, Explanation>> = {
  toEqual: (comparer, tools, received, [expected]) => diffOf(comparer, tools).explain(received, expected),
  toStrictEqual(comparer, tools, received, [expected]) {
    const equality = equalityOf(tools, [tools.utils.iterableEquality, classesAndHoles], { isStrict: true });
    return new RunnerDiff(comparer, equality).explain(received, expected);
  },
  toMatchObject(comparer, tools, received, [expected]) {
    const equality = equalityOf(tools, [tools.utils.iterableEquality, tools.utils.subsetEquality], { isPartial: true });
    return new RunnerDiff(comparer, equality).explain(received, expected);
  },
  toContainEqual(comparer, tools, received, [expected]) {
    // The runner has used up an iterator by now, so only a list that can be read again is explained.
    const kind = isObject(received) ? kindOf(received) : undefined;
    if (!kind?.members || kind.entries) return PASS;
    return all(diffOf(comparer, tools).missingMembers(comparer.list(received as Iterable<unknown>), [expected]));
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

/** How many rows of an 80-column terminal a reader takes in at a glance. */
const SHORT_OUTPUT = 15;
/** A line that wraps into more rows than this is a dump of a value, and no diff. */
const SHORT_LINE = 3;
const MAX_FINDINGS_COMPARED = 50;

function rowsOf(text: string): number {
  return text.split('\n').reduce((sum, { length }) => sum + Math.ceil(length / 80), 0);
}

/** Whether the runner's output fails to show this finding at a glance. */
function isHiddenIn(output: string, { kind, received }: Finding): boolean {
  if (rowsOf(output) > SHORT_OUTPUT || output.split('\n').some((line) => rowsOf(line) > SHORT_LINE)) return true;
  // A diff that is cut leaves out the keys that lead to a difference.
  if (/^@@ /m.test(output)) return true;
  // The runners do not print every part that they compare, such as the fields of an error.
  const isPlainWord = typeof received === 'number' || (typeof received === 'string' && /^[\w .-]+$/.test(received));
  return kind === 'mismatch' && isPlainWord && !output.includes(String(received));
}

/** Whether a reader could not tell the two sides apart as the runner prints them. */
function printsAlike({ kind, expected, received }: Finding, { utils }: RunnerTools): boolean {
  const asSeen = (value: unknown): string => withoutInvisible(utils.stringify(value).normalize('NFKC'));
  return kind === 'mismatch' && asSeen(expected) === asSeen(received);
}

function isWorthSaying(
  name: string,
  outcome: Outcome,
  tools: RunnerTools,
  output: string,
  report: () => string,
): boolean {
  const whole = rootFinding(outcome);
  // Two whole objects that we print alike too would tell the reader nothing.
  if (whole && !whole.note && !whole.message && isObject(whole.received))
    if (print(whole.expected) === print(whole.received)) return false;
  // A text has no path to add, so our diff of it helps only if it is far shorter than the runner's.
  if (whole && typeof whole.received === 'string')
    return printsAlike(whole, tools) || rowsOf(output) > Math.max(SHORT_OUTPUT, 2 * rowsOf(withoutColour(report())));
  let compared = 0;
  for (const entry of entriesOf(outcome, ROOT, false)) {
    if (!('finding' in entry) || compared++ === MAX_FINDINGS_COMPARED) break;
    const { finding, steps } = entry;
    if (finding.nested || printsAlike(finding, tools)) return true;
    // "No element matches" and "No call has…" only repeat these matchers unless they name the closest one.
    const isRepeat = finding.message !== undefined && (name === 'toContainEqual' || steps.at(-1) === 'calls');
    if (!isRepeat && isHiddenIn(output, finding)) return true;
  }
  return false;
}

/**
 * Returns the text to add to the message of a failed assertion. It is empty if `runnerOutput` is short and shows the
 * whole difference, or if anything goes wrong.
 */
export function explanationOf(
  name: string,
  tools: RunnerTools,
  received: unknown,
  args: readonly unknown[],
  runnerOutput: () => string,
): string {
  const { customTesters = [], equals, utils } = tools;
  const explain = (): string => {
    const runner = new Runner(customTesters, { equals, iterableEquality: utils.iterableEquality });
    const walk = new Walk(runner, {}, { isSecondOpinion: true });
    const explanation = innerMatcher({
      name,
      describe: () => print(args[0]),
      match: () => EXPLANATIONS[name]!(walk, tools, received, args),
    });
    const outcome = walk.start(received, explanation, EXPLAIN);
    if (outcome.pass || outcome.errored) return '';
    const subject = { expected: args[0], received, negated: false, isSecondOpinion: true };
    const report = (): string => renderReport(undefined, outcome, subject, chooseStyles(runnerStyles(utils)));
    return isWorthSaying(name, outcome, tools, withoutColour(runnerOutput()), report) ? `\n\n${report()}` : '';
  };
  try {
    return duringSecondOpinion(explain);
  } catch {
    return '';
  }
}
