/** What is wrong at a place: another value, no value, a value too many, or a throw. */
export type MismatchKind = 'mismatch' | 'missing' | 'unexpected' | 'error';

/** One thing that is wrong, and where. */
export interface Mismatch {
  /** The keys that lead from the received value to the place. */
  readonly path: PropertyKey[];
  readonly kind: MismatchKind;
  /** The value at the place. */
  readonly received: unknown;
  /** The description of the pattern at the place. For an error it may be empty. */
  readonly expected: string;
  /** What was thrown, for the kind `'error'`. */
  readonly error?: unknown;
  /** What the matcher passed to `fail` as `data`. */
  readonly data?: unknown;
  /** How the closest element or alternative differs. */
  readonly nested: readonly Mismatch[];
}

/** What a formatter is told. */
export interface Failure<Received = unknown, Data = unknown> {
  readonly received: Received;
  /** The value matched, and should not have. */
  readonly negated: boolean;
  /** The description of the pattern, negated if the failure is. */
  readonly expected: string;
  readonly mismatches: readonly Mismatch[];
  /** The matcher's own data, if it gave any. A negated failure has none. */
  readonly data: Data | undefined;
}

/** Colours for a piece of text. Each leaves the text plain where colour is off. */
export interface Styles {
  readonly expected: (text: string) => string;
  readonly received: (text: string) => string;
  readonly dim: (text: string) => string;
  readonly bold: (text: string) => string;
}

/** What a formatter writes with. */
export interface Writer {
  /** Adds a line. Control characters in it are escaped. */
  line(text?: string): void;
  /** Indents what `write` adds. */
  indented(write: () => void): void;
  readonly styles: Styles;
  /** A value as reports print it. */
  print(value: unknown): string;
  /** Adds the default rendering of these mismatches, or of the whole failure. */
  mismatches(mismatches?: readonly Mismatch[]): void;
}

/** Words a failure. If it throws, the default wording is shown with a line that says so. */
export type Formatter<Received = unknown, Data = unknown> = (failure: Failure<Received, Data>, writer: Writer) => void;
