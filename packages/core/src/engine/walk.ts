import type { Comparer } from '../kinds/kind.ts';
import type { InnerContext } from '../protocol/context.ts';
import type { Outcome } from '../protocol/outcome.ts';
import type { Rules } from '../protocol/rules.ts';
import type { Bag } from '../values/objects.ts';
import type { Viewer } from './accessor-cache.ts';
import type { Graph } from './graph.ts';
import type { Trail } from './trail.ts';

/** A mode is a sum of these. With none, only the verdict is wanted. */
export const EXPLAIN = 1;
export const SEEK_ERRORS = 2;
export const EXPLAIN_NEGATION = 4;

/** Compares the parts of two objects. */
export type Comparison = (walk: Walk, value: Bag, pattern: Bag, rules: Rules) => Outcome;

/** What equality needs from the engine. */
export interface Walk extends Comparer, InnerContext {
  readonly trail: Trail;
  /** It exists from the moment that the values prove to be linked, or very deep. */
  graph: Graph | undefined;
  readonly viewer: Viewer;
  /** What is wanted of an outcome. A failure from another mode cannot be reused. */
  readonly mode: number;
  /** This walk only asks whether fields agree outright: a matcher is a value, and fields stand for the whole. */
  readonly isBare: boolean;
  /** Descends into a pair. It is `check` with fewer stack frames, so that 1,000 levels fit. */
  compare(value: unknown, pattern: unknown, rules: Rules): Outcome;
  /** Runs a matcher of ours or of another library. */
  apply(matcher: object, value: unknown): Outcome;
  /** The verdict of the first custom tester that has one. */
  askTesters(value: unknown, pattern: unknown): boolean | undefined;
  /** Runs the work in another mode. A throw becomes an error outcome. */
  inMode(mode: number, work: () => Outcome): Outcome;
  /** The same, when nothing else is running. */
  fromTheTop(mode: number, work: () => Outcome): Outcome;
  /** The fewest steps from the received value to this part of it. It throws beyond the limit of levels. */
  distanceOf(part: Bag): number;
}
