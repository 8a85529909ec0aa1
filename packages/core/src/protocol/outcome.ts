// Matching ends in an outcome: a pass, a mismatch or an error. These are the words for its parts:
//
//   Match      An outcome that passes. It may carry an output, and an objection: what to report if it is negated.
//   Fault      An outcome that does not pass. It is a tree, whose inner nodes add a step of the path or a reason.
//   Finding    A leaf of that tree: one thing that is wrong. Users get it as a `Mismatch`, with its whole path.
//   MISS       A fault without findings, for a caller that wants only the verdict.
//
// Outcomes pass between copies of core, so their members keep their names, and `instanceof` cannot recognise them.
import type { PathStep } from '../values/paths.ts';
import type { Formatter, MismatchKind } from './formatter.ts';

/** Text that is built only if it is printed. `place` prints the path of the value, or of a part of it. */
export type LazyText = string | ((place: (step?: PathStep) => string) => string);

/** The result of matching a value. Get one from the methods of `MatchContext`. */
export interface Outcome {
  readonly pass: boolean;
  /** Something threw. Negation must not turn this outcome into a pass. */
  readonly errored: boolean;
}

/** What `MatchContext.fail` records. Every part is optional. */
export interface FailureDetails {
  readonly kind?: Exclude<MismatchKind, 'error'>;
  /** The pattern that was not met. The default is the running matcher. */
  readonly expected?: unknown;
  /** The default is the value that the running matcher got. */
  readonly received?: unknown;
  /** The value matched `expected`, and should not have. */
  readonly negated?: boolean;
  /** A remark in brackets after the received value. */
  readonly note?: LazyText;
  /** Replaces the Expected and Received lines. */
  readonly message?: LazyText;
  /** More lines, after the others. */
  readonly remarks?: readonly LazyText[];
  /** A failure to show underneath, such as how the closest element differs. */
  readonly nested?: Outcome;
  /** For formatters and for `match().mismatches`. */
  readonly data?: unknown;
}

export interface Finding extends Omit<FailureDetails, 'kind'> {
  readonly kind: MismatchKind;
  readonly error?: unknown;
  /** The message of another library's matcher. */
  readonly quote?: () => string | undefined;
}

/** Holds a formatter, and what it must be told about the matcher whose failure it words. */
export interface Wording {
  readonly formatter: Formatter;
  readonly matcher: unknown;
  readonly received: unknown;
  readonly negated: boolean;
}

export interface Match extends Outcome {
  readonly pass: true;
  readonly output?: unknown;
  /** What to report if this match is negated. */
  readonly objection?: Fault;
}

export type ReasonFor = (finding: Finding, path: readonly PropertyKey[]) => string | undefined;

/** A fault is a tree of findings. Each node adds its step on the way back up, so a match never builds a path. */
export interface Fault extends Outcome {
  readonly pass: false;
  /** The number of findings in the tree. */
  readonly count: number;
  readonly finding?: Finding;
  readonly parts?: readonly Fault[];
  readonly step?: PathStep;
  readonly reason?: LazyText;
  /** A reason that holds for only some of the findings. */
  readonly reasonFor?: ReasonFor;
  readonly wording?: Wording;
  /** The object whose keys this fault is about. A report uses it to say which row is meant. */
  readonly record?: FailedRecord;
  /**
   * The two objects whose comparison gave this fault. It lets a report list them once, however many routes lead there.
   */
  readonly pair?: FailedPair;
}

export interface FailedRecord {
  readonly value: object;
  readonly pattern: object;
  /** The keys that do not match. */
  readonly wrongKeys: readonly unknown[];
}

export interface FailedPair {
  readonly value: object;
  readonly pattern: object;
  readonly rules: object;
  /** A fault from engine/walking/graph.ts has no parts yet. This function finds them, one level deep. */
  readonly explain?: () => Outcome;
}

export const PASS: Match = { pass: true, errored: false };

/** The mismatch to return when only the verdict is wanted. */
export const MISS: Fault = { pass: false, errored: false, count: 0 };

/**
 * A `MISS` from a matcher that can only say "no", such as `gt(5)`. Running it again to explain it would add nothing. It
 * is recognised by its empty `parts`, since it may come from another copy of core.
 */
export const MISS_WITHOUT_DETAIL: Fault = { pass: false, errored: false, count: 0, parts: [] };

export function isMissWithoutDetail(outcome: Outcome): boolean {
  return !outcome.pass && (outcome as Fault).parts?.length === 0;
}

export function faultOf(finding: Finding): Fault {
  return { pass: false, errored: finding.kind === 'error' || finding.nested?.errored === true, count: 1, finding };
}

/** Adds a step, a reason or a formatter to a fault, or to the objection of a match. */
export function wrap(
  outcome: Outcome,
  layer: Pick<Fault, 'step' | 'reason' | 'reasonFor' | 'wording' | 'record'>,
): Outcome {
  if (outcome.pass) {
    const { objection } = outcome as Match;
    return objection ? ({ ...outcome, objection: wrap(objection, layer) } as Match) : outcome;
  }
  const fault = outcome as Fault;
  if (fault.count === 0) return MISS;
  // Listing the members is far quicker than a spread, and gives every layer one shape.
  const { step, reason, reasonFor, wording, record } = layer;
  const { errored, count } = fault;
  const wrapped: Fault = { pass: false, errored, count, parts: [fault], step, reason, reasonFor, wording, record };
  return wrapped;
}

/** Notes in a fault which two objects were compared. */
export function ofPair(fault: Fault, pair: FailedPair): Fault {
  return fault.count === 0 ? fault : { pass: false, errored: fault.errored, count: fault.count, parts: [fault], pair };
}

/** Puts an outcome under one more step of the path. */
export function at(step: PathStep, outcome: Outcome): Outcome {
  return outcome === PASS || outcome === MISS ? outcome : wrap(outcome, { step });
}

export function atPath(steps: readonly PathStep[], outcome: Outcome): Outcome {
  return steps.reduceRight<Outcome>((inner, step) => at(step, inner), outcome);
}

/** Joins outcomes. The result passes if all of them pass, and otherwise holds every fault. */
export function all(outcomes: readonly Outcome[]): Outcome {
  const parts: Fault[] = [];
  let [pass, errored, count] = [true, false, 0];
  for (const outcome of outcomes) {
    if (outcome.pass) continue;
    const fault = outcome as Fault;
    pass = false;
    errored ||= fault.errored;
    count += fault.count;
    if (fault.count > 0) parts.push(fault);
  }
  if (pass) return PASS;
  const joined: Fault = { pass, errored, count, parts };
  return parts.length > 1 ? joined : (parts[0] ?? MISS);
}

export function outputOf(outcome: Outcome, input: unknown): unknown {
  return 'output' in outcome ? outcome.output : input;
}

/** Drops the output of a nested pattern, for a matcher that hands on its own input. */
export function withoutOutput(outcome: Outcome): Outcome {
  return 'output' in outcome ? ({ ...PASS, objection: (outcome as Match).objection } as Match) : outcome;
}

/** Returns the first finding of a fault, and the steps that lead to it. */
export function firstFinding(outcome: Outcome): { steps: PathStep[]; finding: Finding | undefined } {
  const steps: PathStep[] = [];
  let fault: Fault | undefined = outcome as Fault;
  for (; fault && !fault.finding; fault = fault.parts?.[0]) if (fault.step !== undefined) steps.push(fault.step);
  return { steps, finding: fault?.finding };
}

/** Returns the first finding if it is about the value itself, or `undefined` if it is about a part of the value. */
export function rootFinding(outcome: Outcome): Finding | undefined {
  const { steps, finding } = firstFinding(outcome);
  return steps.length === 0 ? finding : undefined;
}
