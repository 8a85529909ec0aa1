import type { Assertion } from '../adapter/reviewer.ts';
import type { PathStep } from '../values/paths.ts';

/** What a rule has to say about a check that proves nothing. */
export interface Finding {
  /** The part of the received value that it is about. */
  readonly path?: readonly PathStep[];
  /** Lines that say what was really there. */
  readonly facts: readonly string[];
  /** Why the check passed. */
  readonly slip: string;
  /** What to write, in words. */
  readonly remedy: string;
  /** How to state that the check is meant. It continues "If you mean it, ". */
  readonly ifMeant: string;
}

/** What came of the runner's call of the received function. */
export interface Call {
  returned?: unknown;
  thrown?: unknown;
  /** An error made where we called the function, so its stack starts with the frame that called it. */
  caller?: Error;
}

export interface Rule {
  /** The matchers whose passes it examines, with `not.` before the negated ones. */
  readonly forms: readonly string[];
  /** Whether it must see the runner's call of the received function. That adds a frame to the stack of a throw. */
  needsCall?(assertion: Assertion): boolean;
  /** Gives the finding, if there is one. A throw counts as none. */
  examine(assertion: Assertion, call: Call): Finding | undefined;
}
