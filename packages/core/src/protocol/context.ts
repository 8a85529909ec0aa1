import { isPromise } from '../values/objects.ts';
import type { PathStep } from '../values/paths.ts';
import { blindSpot } from './errors.ts';
import type { FailureDetails, LazyText, Outcome } from './outcome.ts';
import type { Rules } from './rules.ts';
import type { Getters } from './shared-state.ts';

/** A match that hands a new value on to `pipe`, `every`, `expectThat` and `match().value`. */
export interface Produced<Output> extends Outcome {
  readonly pass: true;
  readonly output: Output;
}

/** A mismatch has a type of its own, so that its union with a `Produced` keeps the type of the output. */
export interface Failed extends Outcome {
  readonly pass: false;
}

/** What `this` is inside a matcher's `match`. */
export interface MatchContext {
  /** A mismatch will be shown, so it is worth explaining. */
  readonly explaining: boolean;
  /** The matcher should go on after the first mismatch: the rest will be shown, or may hold an error for a negation. */
  readonly thorough: boolean;
  /** A negation is waiting for this outcome, so a failure must hold any error that a full search would meet. */
  readonly seekingErrors: boolean;
  /** A match will be shown as a failure, so it is worth giving it an `objection`. */
  readonly negated: boolean;
  /** Custom equality testers are in force, so unlike values may be equal. */
  readonly hasTesters: boolean;

  /** Matches a nested pattern. Put the outcome under a path with `at`. */
  check(value: unknown, pattern: unknown, rules?: Rules): Outcome;
  /** Like `check`, for a key that is not there. Only `absent()`, `optional(…)` and their combinations pass. */
  checkMissing(pattern: unknown, note?: LazyText): Outcome;
  /** Like `check`, but quick: a mismatch is not explained. For trying alternatives. */
  probe(value: unknown, pattern: unknown, rules?: Rules): Outcome;
  /** The opposite of `check`. An error stays an error. */
  refute(value: unknown, pattern: unknown): Outcome;

  /** Puts an outcome under one more step of the path. */
  at(step: PathStep, outcome: Outcome): Outcome;
  /** Passes if all pass; otherwise reports every failure. */
  all(outcomes: readonly Outcome[]): Outcome;
  /** Adds a "Because" line to each mismatch of an outcome. */
  because(reason: LazyText, outcome: Outcome): Outcome;
  /** A mismatch. */
  fail(details?: FailureDetails): Failed;
  /** An error outcome for something that was thrown. Misuse and limit errors are thrown again. */
  threw(error: unknown, expected?: unknown): Outcome;
  /** A match with a new output. */
  produce<Output>(output: Output): Produced<Output>;
  /** A match that reports `failure` if it is negated. */
  objection(failure: Outcome): Outcome;

  /** The elements of a collection. An iterator is consumed once, however many matchers ask. */
  list(collection: Iterable<unknown>): readonly unknown[];
  /** Runs a costly search for a better explanation, unless its result would not be printed. */
  investigate<Result>(search: () => Result): Result | undefined;
}

/**
 * A site is a mismatch as doubts/slips.ts examines it. A slip is a likely mistake in a pattern, such as `'5'` for `5`.
 */
export interface Site {
  /** The pattern, as the test wrote it. */
  readonly written: unknown;
  /** The received value or, if there is a `key`, the object or Map that lacks that key. */
  readonly found: unknown;
  /** The pattern stands for an element or an argument, and not for the whole value. */
  readonly isPart?: boolean;
  /** The pattern is a shape, so it lists only some keys. */
  readonly isShape?: boolean;
  /** The check says that the whole value differs from the pattern, so any difference may be the one that it means. */
  readonly isInequality?: boolean;
  /** The check does not name this value. It is one of several that a search tries, such as the calls of a mock. */
  readonly isCandidate?: boolean;
  /** The missing key, if that is the mismatch. */
  readonly key?: unknown;
  /** The keys that follow `key` in a path. It is `undefined` if the key is in no path. */
  readonly rest?: readonly PropertyKey[];
  /** Whether the pattern lists this other key too. */
  readonly isListed?: (key: unknown) => boolean;
}

/** Lets matchers take part in the search for negative checks that pass only by a slip. See doubts/forgiver.ts. */
export interface Doubts {
  /** A slip counts as a match here, so the index must not rule such a pair out. */
  readonly isForgiving: boolean;
  /** Gives the outcome for a missing key, or the opposite if a slip explains why the key is missing. */
  afterMissingKey(site: Site, outcome: Outcome): Outcome;
  /** Gives the mismatch of a predicate whose test gave `undefined`, or a match if it can give nothing else. */
  afterNoVerdict?(test: object, mismatch: Outcome): Outcome;
  /** Gives a match for a promise that the running matcher accepts, or a mismatch if an `await` seems to be missing. */
  afterAcceptedPromise?(): Outcome;
  /** Runs a check in which nothing is taken for a slip. */
  asWritten(check: () => Outcome): Outcome;
}

/**
 * What the engine offers the built-in matchers beyond the public context. A matcher may run in the engine of another
 * release, from 0.2 on, so no member can be renamed, and a new one must be optional.
 */
export interface InnerContext extends MatchContext {
  /** The innermost matcher that is running. */
  readonly currentMatcher?: unknown;
  /** The walk has met a cycle or great depth, and compares as a graph, so a pair may fail for a difference far from it. */
  readonly inGraph: boolean;
  /** Returns false only if no part of the value can cause an error against any part of the pattern. */
  mayThrow(value: unknown, pattern: unknown, rules: Rules): boolean;
  /** Call this through `fieldsEqualLiterally`. It keeps its old name because release 0.2 calls and offers it. */
  agreeOutright(value: object, pattern: object, rules?: Rules): boolean;
  /** Returns the result of `make`, which runs only once for each key in an assertion. */
  remember<Kept>(key: object, make: () => Kept): Kept;
  /** Explains the pairs of a failed pairing, unless it lies too deep inside others for a report to print them. */
  explainPairs?(explain: () => void): void;
  /** When the code of a class may run in this walk. */
  readonly getters?: Getters;
  /**
   * The walk only examines one of the runner's own assertions, for `explain` or `audit`. So it must read no more than
   * the runner did, and give no advice that would loosen the user's test.
   */
  readonly isSecondOpinion?: boolean;
  /** This is `undefined` unless the walk looks for doubtful passes. */
  readonly doubts?: Doubts;
  /** Calls a function of the user's. A second walk of the assertion is handed the result of the first. */
  callOnce?(userFunction: () => unknown): unknown;
}

/** Widens the public type of a matcher's `this`. At run time it is the same object. */
export function inner(context: MatchContext): InnerContext {
  return context as InnerContext;
}

/** Returns an error outcome for contents that cannot be read, since a mismatch would pass under a negation. */
export function cannotTell(context: MatchContext, problemAndRemedy: string, pattern?: unknown): Outcome {
  return context.threw(blindSpot(problemAndRemedy), pattern);
}

/** The match of a matcher so loose that any promise passes it, whatever that would give. */
export function passUnlessPromise(context: MatchContext, value: unknown): Outcome | true {
  return (isPromise(value) ? inner(context).doubts?.afterAcceptedPromise?.() : undefined) ?? true;
}

/** Whether two objects have equal fields without the help of a matcher, an option or a tester. */
export function fieldsEqualLiterally(context: MatchContext, value: object, pattern: object, rules?: Rules): boolean {
  return inner(context).agreeOutright(value, pattern, rules);
}

/** Runs a check in which nothing is taken for a slip. */
export function asWritten(context: MatchContext, check: () => Outcome): Outcome {
  return inner(context).doubts?.asWritten(check) ?? check();
}
