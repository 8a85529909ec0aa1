// A reviewer gives a second opinion on assertions that the runner's own matchers have passed. It knows no runner: each
// adapter's built-ins.ts calls it.
import type { RunnerTools } from './explain.ts';
import type { checkNegation } from './runner-negatives.ts';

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

/** Not every version has the short name. Those after `toContain` are searched only for misuse. */
const NEGATED = [
  'toHaveBeenCalledWith',
  'toBeCalledWith',
  'toContainEqual',
  'toContain',
  'toHaveBeenLastCalledWith',
  'toHaveBeenNthCalledWith',
  'toEqual',
  'toStrictEqual',
  'toMatchObject',
];

/** Looks for slips in the runner's negative matchers. Both `explain` and `audit` install it. */
export function negationsCheckedBy(check: typeof checkNegation): Reviewer {
  return {
    id: 'negations',
    names: NEGATED,
    begin: ({ name, isNot, tools, received, args }) =>
      isNot ? { afterPass: () => check(name, tools, received, args) } : undefined,
  };
}
