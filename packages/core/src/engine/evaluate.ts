// Every assertion enters the engine through `evaluate`: native forms, asymmetric matchers, chains and `match`.
import { type Doubt, doubtFrom, failureOf, warnOf, withCodeForCall } from '../doubts/doubt.ts';
import { isFatal, pointAtCaller } from '../protocol/errors.ts';
import type { Outcome } from '../protocol/outcome.ts';
import { policy, type RunnerEquality, shared, type Tester } from '../protocol/shared-state.ts';
import type { Lists } from './equality/lists.ts';
import { Runner } from './runners/runner.ts';
import { EXPLAIN, SEEK_ERRORS } from './walking/frame.ts';
import { type Caches, Walk, type WalkOptions } from './walking/walk.ts';

export interface EvaluateOptions extends WalkOptions {
  /** The outcome is that of the negation, so it passes if the value does not match. */
  readonly isNot?: boolean;
  /** The name of the native form that makes the assertion, if one does. */
  readonly form?: string;
  /** The caller may negate the verdict, so a failure must hold any error that there is. */
  readonly seekErrors?: boolean;
  /** The equality and the testers that the runner gave to a native form. */
  readonly runner?: Partial<RunnerEquality>;
  /** The checks of a chain share this cache, so that each collection is read once. */
  readonly lists?: Lists;
  /** The outcome only feeds a message, so it is no assertion whose pass could be doubted. */
  readonly isForMessage?: boolean;
  /** Receives a doubtful pass, in place of the warning on standard error. */
  readonly warn?: (doubt: Doubt) => void;
}

const NO_TESTERS: readonly Tester[] = [];

export function runnerOf(given?: Partial<RunnerEquality>): Runner {
  return new Runner(given?.testers ?? shared.host?.testers() ?? NO_TESTERS, given);
}

/** Runs one assertion. It throws only for misuse and limits. */
export function evaluate(value: unknown, pattern: unknown, options: EvaluateOptions = {}): Outcome {
  try {
    const seeksDoubts = policy.doubtfulPasses !== 'allow' && !options.isForMessage;
    const { outcome, doubt: found } = outcomeAndDoubt(value, pattern, options, seeksDoubts);
    const doubt = found && options.isNot && options.form ? withCodeForCall(found, pattern, options.form) : found;
    if (doubt && policy.doubtfulPasses === 'fail') return failureOf(doubt);
    if (doubt) (options.warn ?? warnOf)(doubt);
    return outcome;
  } catch (error) {
    // From deep inside a value, the stack trace would never reach the user's line.
    throw isFatal(error) ? pointAtCaller(error, evaluate) : error;
  }
}

/**
 * Returns the outcome of the pattern as written, and a doubt if it passes only by a likely slip. Usually one walk is
 * enough. A second follows only if the first has forgiven a slip, as the top of doubts/forgiver.ts explains.
 */
export function outcomeAndDoubt(
  value: unknown,
  pattern: unknown,
  options: EvaluateOptions,
  seeksDoubts: boolean,
): { outcome: Outcome; doubt?: Doubt } {
  const runner = runnerOf(options.runner);
  const mode = options.seekErrors ? EXPLAIN | SEEK_ERRORS : EXPLAIN;
  const caches: Caches = { lists: options.lists };
  const first = new Walk(runner, caches, options, seeksDoubts ? 'forgiving' : 'as written');
  let firstOutcome: Outcome | undefined;
  try {
    firstOutcome = first.start(value, pattern, mode, options.isNot);
    if (!first.doubts?.hasInterfered) return { outcome: firstOutcome };
  } catch (error) {
    if (!first.doubts?.hasInterfered) throw error;
  }
  const second = new Walk(runner, { lists: caches.lists, earlierCalls: caches.calls }, options);
  const outcome = second.start(value, pattern, mode, options.isNot);
  const slips = first.frame.forgiven;
  const isDoubtful = outcome.pass && firstOutcome?.pass === false && !firstOutcome.errored && slips !== undefined;
  return { outcome, doubt: isDoubtful ? doubtFrom(firstOutcome!, slips) : undefined };
}
