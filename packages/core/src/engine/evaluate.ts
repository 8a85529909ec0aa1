import { isFatal, pointAtCaller } from '../protocol/errors.ts';
import type { Outcome } from '../protocol/outcome.ts';
import { policy, type RunnerEquality, shared, type Tester } from '../protocol/shared-state.ts';
import { type Doubt, doubtFrom, failureOf, warnOf } from '../report/doubt.ts';
import { EXPLAIN, SEEK_ERRORS } from './frame.ts';
import type { Lists } from './lists.ts';
import { Runner } from './runner.ts';
import { type Caches, Run } from './run.ts';

export interface EvaluateOptions {
  readonly isNot?: boolean;
  /** The caller may negate the verdict, so a failure must hold any error that there is. */
  readonly seekErrors?: boolean;
  /** What the runner gave to a native form. */
  readonly runner?: Partial<RunnerEquality>;
  readonly lists?: Lists;
  /** The outcome only feeds a message, so it is no assertion whose pass could be doubted. */
  readonly isForMessage?: boolean;
  /** Takes the place of the warning about a doubtful pass. */
  readonly warn?: (doubt: Doubt) => void;
}

const NO_TESTERS: readonly Tester[] = [];

export function runnerOf(given?: Partial<RunnerEquality>): Runner {
  return new Runner(given?.testers ?? shared.host?.testers() ?? NO_TESTERS, given);
}

/** Runs one assertion. It throws only for misuse and limits. */
export function evaluate(value: unknown, pattern: unknown, options: EvaluateOptions = {}): Outcome {
  try {
    const seeksDoubts = policy.doubtfulPasses !== 'allow' && !options.isForMessage && !shared.isExplaining;
    const { outcome, doubt } = judge(value, pattern, options, seeksDoubts);
    if (doubt && policy.doubtfulPasses === 'fail') return failureOf(doubt);
    if (doubt) (options.warn ?? warnOf)(doubt);
    return outcome;
  } catch (error) {
    // From deep inside a value, the stack trace would never reach the user's line.
    throw isFatal(error) ? pointAtCaller(error, evaluate) : error;
  }
}

/** The outcome as written, and the doubt about it. The top of doubts.ts explains the two runs. */
export function judge(
  value: unknown,
  pattern: unknown,
  options: EvaluateOptions,
  seeksDoubts: boolean,
): { outcome: Outcome; doubt?: Doubt } {
  const runner = runnerOf(options.runner);
  const mode = options.seekErrors ? EXPLAIN | SEEK_ERRORS : EXPLAIN;
  const caches: Caches = { lists: options.lists };
  const first = new Run(runner, caches, seeksDoubts ? 'forgiving' : 'as written');
  let forgiven: Outcome | undefined;
  try {
    forgiven = first.start(value, pattern, mode, options.isNot);
    if (!first.doubts?.hasInterfered) return { outcome: forgiven };
  } catch (error) {
    if (!first.doubts?.hasInterfered) throw error;
  }
  const second = new Run(runner, { lists: caches.lists, earlierCalls: caches.calls });
  const outcome = second.start(value, pattern, mode, options.isNot);
  const slips = first.frame.forgiven;
  const isDoubtful = outcome.pass && forgiven?.pass === false && !forgiven.errored && slips !== undefined;
  return { outcome, doubt: isDoubtful ? doubtFrom(forgiven!, slips) : undefined };
}
