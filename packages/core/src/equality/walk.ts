import type { MatchContext } from '../protocol/context.ts';
import type { Outcome } from '../outcomes/outcome.ts';
import type { Asymmetric } from '../protocol/matcher.ts';
import type { Rules } from '../protocol/rules.ts';
import type { Tester } from '../protocol/shared-state.ts';
import type { Trail } from './trail.ts';

/** What equality needs from the engine. */
export interface Walk extends MatchContext {
  readonly trail: Trail;
  /** What is wanted of an outcome. One from another mode cannot be reused. */
  readonly mode: number;
  readonly testers: readonly Tester[];
  /** Descends into a pair. It is `check` with fewer stack frames, so that 1,000 levels fit. */
  compare(value: unknown, pattern: unknown, rules: Rules): Outcome;
  /** Runs a matcher of ours or of another library. */
  apply(matcher: Asymmetric, value: unknown): Outcome;
  /** The verdict of the first custom tester that has one. */
  askTesters(value: unknown, pattern: unknown): boolean | undefined;
  /** A mismatch between a value and a plain pattern. */
  differ(value: unknown, pattern: unknown): Outcome;
}
