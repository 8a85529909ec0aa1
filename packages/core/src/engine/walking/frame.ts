import type { Forgiven } from '../../doubts/doubt.ts';
import type { LazyText } from '../../protocol/outcome.ts';
import { shared } from '../../protocol/shared-state.ts';

// A mode says what is wanted of an outcome, as a sum of these flags. Release 0.1 uses the same numbers.

/** Only the verdict is wanted, so matching stops at the first mismatch. */
export const VERDICT_ONLY = 0;
/** Matching goes on after a mismatch, and records each for the report. */
export const EXPLAIN = 1;
/** A negation waits for the outcome, so matching goes on after a mismatch to find any error. */
export const SEEK_ERRORS = 2;
/** A match will be shown as the failure of a negation, so it records why it matched. */
export const EXPLAIN_NEGATION = 4;

/**
 * A walk has one frame, which it changes in place as it goes. It is one record so that a replay can restore it whole.
 */
export interface Frame {
  mode: number;
  /** The running matcher, and the value that it got. */
  matcher: unknown;
  value: unknown;
  /** What to say about the missing key that the running matcher is asked about. */
  missingNote: LazyText | undefined;
  /** How many calls of `check`, `probe` and `refute` are on the stack. */
  nesting: number;
  /** How deep the running matchers have gone into the value. `not(gt(1))` adds to `nesting` twice, and to this once. */
  valueDepth: number;
  /** How many more costly searches for a closest element the report has room for. See `Recorder.investigate`. */
  investigationsLeft: number;
  nestedInvestigations: number;
  /** How many failed pairings around the running check are being explained. */
  nestedPairings: number;
  /** How many mismatches have been recorded. */
  findings: number;
  /**
   * An odd number of negations lies around the running check. This differs from `isNot`, which is the `.not` of the whole
   * assertion, and from a matcher's `this.negated`, which says that a report will show why the matcher matched.
   */
  isUnderNegation: boolean;
  /** The running check tries one of several values or patterns, as `some` and `anyOf` do. */
  isSearching: boolean;
  /** The running check is inside `asWritten`, as under `equalTo`, so nothing is taken for a slip. */
  isAsWritten: boolean;
  /** The forgiven slips on which the outcome may rest. */
  forgiven: Forgiven | undefined;
}

export function firstFrame(): Frame {
  return {
    mode: VERDICT_ONLY,
    matcher: undefined,
    value: undefined,
    missingNote: undefined,
    nesting: 0,
    valueDepth: 0,
    investigationsLeft: shared.settings.maxMismatches,
    nestedInvestigations: 0,
    nestedPairings: 0,
    findings: 0,
    isUnderNegation: false,
    isSearching: false,
    isAsWritten: false,
    forgiven: undefined,
  };
}
