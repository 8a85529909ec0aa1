import { isFatal, pointAtCaller } from '../outcomes/errors.ts';
import type { Outcome } from '../outcomes/outcome.ts';
import { shared, type Tester } from '../protocol/shared-state.ts';
import type { Lists } from './lists.ts';
import { EXPLAIN, Run, SEEK_ERRORS } from './run.ts';

export interface EvaluateOptions {
  readonly isNot?: boolean;
  /** The caller may negate the verdict, so a failure must hold any error that there is. */
  readonly seekErrors?: boolean;
  readonly testers?: readonly Tester[];
  readonly lists?: Lists;
}

const NO_TESTERS: readonly Tester[] = [];

/** Runs one assertion. It throws only for misuse and limits. */
export function evaluate(value: unknown, pattern: unknown, options: EvaluateOptions = {}): Outcome {
  const run = new Run(options.testers ?? shared.host?.testers() ?? NO_TESTERS, options.lists);
  try {
    return run.start(value, pattern, options.seekErrors ? EXPLAIN | SEEK_ERRORS : EXPLAIN, options.isNot);
  } catch (error) {
    // From deep inside a value, the stack trace would never reach the user's line.
    throw isFatal(error) ? pointAtCaller(error, evaluate) : error;
  }
}
