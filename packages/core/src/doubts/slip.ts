import type { Site } from '../protocol/context.ts';

/** A comparison that the writer probably meant. */
export type Meant = readonly [value: unknown, pattern: unknown];

/** A slip is a likely mistake in a pattern, such as `'5'` for `5`. */
export interface Slip {
  /** What is wrong, in a few words. */
  readonly hint: string;
  /** An addition to the hint, which a second opinion leaves out. */
  readonly advice?: string;
  /** The remedy makes the check looser. A second opinion gives no such hint, which would weaken the user's test. */
  readonly isLooser?: boolean;
  /** The two values differ only in their type. */
  readonly isOfType?: boolean;
  /** The slip is the cause if one of these matches. `true` says that it is the cause, or that nobody can tell. */
  readonly meant: () => readonly Meant[] | boolean;
  /** Without a remedy, the slip is only a hint in a failure, since right tests hold it too often to doubt a pass. */
  readonly remedy?: Remedy;
}

export interface Remedy {
  /** What to do, for when there is no code. */
  readonly words: string;
  /** The code to paste over the written pattern, or `undefined` if that cannot be printed. */
  readonly code?: () => string | undefined;
  /** How to say that the check is meant as written, if that is not by `equalTo` around the pattern. */
  readonly ifMeant?: string;
}

/** Recognises one slip. */
export type Finder = (site: Site) => Slip | false | undefined;

export const FURTHER_KEYS = 'a plain object must list every key; fields(…) ignores other keys';
