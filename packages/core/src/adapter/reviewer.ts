// A reviewer gives a second opinion on assertions that the runner's own matchers have passed. It knows no runner: each
// adapter's built-ins.ts calls it.
import type { RunnerTools } from './explain.ts';
import { checkNegation, DOUBTED } from './runner-negatives.ts';

/** One call of a runner's own matcher. Under `.resolves` and `.rejects`, `received` is what the promise gave. */
export interface Assertion {
  readonly name: string;
  readonly isNot: boolean;
  readonly received: unknown;
  readonly args: readonly unknown[];
  readonly tools: RunnerTools;
}

export interface Review {
  /** The runner's matcher gets this function in place of the received one. */
  readonly standIn?: unknown;
  /** Runs if the assertion has passed. It warns by itself, or gives the message to fail with. */
  afterPass(): string | undefined;
}

export interface Reviewer {
  /** However many entries or copies bring a reviewer with this id, it is installed once. */
  readonly id: string;
  /** The matchers to review. A runner need not have them all. */
  readonly names: readonly string[];
  /** Runs before the runner's matcher, and gives `undefined` if there is nothing to review. */
  begin(assertion: Assertion): Review | undefined;
}

/** Looks for slips in the runner's negative matchers. Both `explain` and `audit` install it. */
export const NEGATIONS: Reviewer = {
  id: 'negations',
  names: DOUBTED,
  begin: ({ name, isNot, tools, received, args }) =>
    isNot ? { afterPass: () => checkNegation(name, tools, received, args) } : undefined,
};
