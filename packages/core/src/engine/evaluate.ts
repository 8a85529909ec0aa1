import { isFatal, pointAtCaller } from '../protocol/errors.ts';
import type { Outcome } from '../protocol/outcome.ts';
import { type RunnerEquality, shared, type Tester } from '../protocol/shared-state.ts';
import { EXPLAIN, SEEK_ERRORS } from './frame.ts';
import type { Lists } from './lists.ts';
import { Runner } from './runner.ts';
import { Run } from './run.ts';

export interface EvaluateOptions {
  readonly isNot?: boolean;
  /** The caller may negate the verdict, so a failure must hold any error that there is. */
  readonly seekErrors?: boolean;
  /** What the runner gave to a native form. */
  readonly runner?: Partial<RunnerEquality>;
  readonly lists?: Lists;
}

const NO_TESTERS: readonly Tester[] = [];

export function runnerOf(given?: Partial<RunnerEquality>): Runner {
  return new Runner(given?.testers ?? shared.host?.testers() ?? NO_TESTERS, given);
}

/** Runs one assertion. It throws only for misuse and limits. */
export function evaluate(value: unknown, pattern: unknown, options: EvaluateOptions = {}): Outcome {
  const run = new Run(runnerOf(options.runner), { lists: options.lists });
  try {
    return run.start(value, pattern, options.seekErrors ? EXPLAIN | SEEK_ERRORS : EXPLAIN, options.isNot);
  } catch (error) {
    // From deep inside a value, the stack trace would never reach the user's line.
    throw isFatal(error) ? pointAtCaller(error, evaluate) : error;
  }
}
