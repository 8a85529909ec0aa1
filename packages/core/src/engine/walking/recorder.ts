import type { Failed, Produced } from '../../protocol/context.ts';
import { isFatal, MAX_FINDINGS } from '../../protocol/errors.ts';
import {
  all,
  at,
  type FailureDetails,
  type Fault,
  faultOf,
  type LazyText,
  type Match,
  MISS,
  type Outcome,
  PASS,
  wrap,
} from '../../protocol/outcome.ts';
import type { PathStep } from '../../values/paths.ts';
import { EXPLAIN, EXPLAIN_NEGATION, firstFrame, SEEK_ERRORS, VERDICT_ONLY } from './frame.ts';

const MAX_NESTED_INVESTIGATIONS = 4;
const INVESTIGATIONS_INSIDE_ANOTHER = 5;
/** A report prints no entry that lies inside more others than this. */
const MAX_NESTED_PAIRINGS = 10;

/**
 * The base class of `Walk`, with the methods that make outcomes. It records as much as the mode asks for, and no more
 * than a report can use. protocol/context.ts and kinds/kind.ts document the methods.
 */
export class Recorder {
  readonly frame = firstFrame();

  get mode(): number {
    return this.frame.mode;
  }

  get explaining(): boolean {
    return (this.frame.mode & EXPLAIN) !== 0;
  }

  get thorough(): boolean {
    return this.frame.mode !== VERDICT_ONLY;
  }

  get seekingErrors(): boolean {
    return (this.frame.mode & SEEK_ERRORS) !== 0;
  }

  get currentMatcher(): unknown {
    return this.frame.matcher;
  }

  get negated(): boolean {
    return (this.frame.mode & EXPLAIN_NEGATION) !== 0;
  }

  inMode(mode: number, work: () => Outcome): Outcome {
    const outerMode = this.frame.mode;
    this.frame.mode = mode;
    let outcome: Outcome;
    try {
      outcome = work();
    } catch (error) {
      outcome = this.threw(error);
    }
    this.frame.mode = outerMode;
    return outcome;
  }

  differ(value: unknown, pattern: unknown): Outcome {
    return this.explaining && this.hasRoom() ? faultOf({ kind: 'mismatch', expected: pattern, received: value }) : MISS;
  }

  fail(details?: FailureDetails): Failed {
    const willBeShown = this.explaining || (details?.negated && this.negated);
    if (!willBeShown || !this.hasRoom()) return details?.nested?.errored ? (details.nested as Fault) : MISS;
    const { matcher, value } = this.frame;
    return faultOf({ expected: matcher, received: value, ...details, kind: details?.kind ?? 'mismatch' });
  }

  threw(error: unknown, expected?: unknown): Outcome {
    if (isFatal(error)) throw error;
    return faultOf({ kind: 'error', error, expected });
  }

  at(step: PathStep, outcome: Outcome): Outcome {
    return at(step, outcome);
  }

  all(outcomes: readonly Outcome[]): Outcome {
    return all(outcomes);
  }

  because(reason: LazyText, outcome: Outcome): Outcome {
    return wrap(outcome, { reason });
  }

  produce<Output>(output: Output): Produced<Output> {
    return { pass: true, errored: false, output };
  }

  objection(failure: Outcome): Outcome {
    return this.negated && !failure.pass && (failure as Fault).count > 0
      ? ({ ...PASS, objection: failure } as Match)
      : PASS;
  }

  investigate<Result>(search: () => Result): Result | undefined {
    const { frame } = this;
    if (!this.explaining || frame.investigationsLeft <= 0 || frame.nestedInvestigations === MAX_NESTED_INVESTIGATIONS)
      return undefined;
    const left = frame.investigationsLeft - 1;
    frame.investigationsLeft = INVESTIGATIONS_INSIDE_ANOTHER;
    frame.nestedInvestigations++;
    try {
      return search();
    } finally {
      frame.nestedInvestigations--;
      frame.investigationsLeft = left;
    }
  }

  explainPairs(explain: () => void): void {
    const { frame } = this;
    if (frame.nestedPairings === MAX_NESTED_PAIRINGS) return;
    frame.nestedPairings++;
    try {
      explain();
    } finally {
      frame.nestedPairings--;
    }
  }

  /** Beyond the limit, mismatches are neither kept nor counted, so that memory lasts. */
  private hasRoom(): boolean {
    return this.frame.nestedInvestigations > 0 || this.frame.findings++ < MAX_FINDINGS;
  }
}
