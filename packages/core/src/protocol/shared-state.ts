// Holds the state that all copies of core in a test file share. Earlier releases read it too, so no member is renamed.
import { sharedAs } from '../values/intrinsics.ts';
import type { Formatter, Styles } from './formatter.ts';
import type { Outcome } from './outcome.ts';

/** A function as `expect.addEqualityTesters` takes it. */
export type Tester = (this: unknown, received: unknown, expected: unknown, testers: Tester[]) => boolean | undefined;

/** A runner's own equality. */
export interface ExpectUtils {
  readonly equals: (received: unknown, expected: unknown, testers?: Tester[], isStrict?: boolean) => boolean;
  readonly iterableEquality?: Tester;
}

/** A runner's own equality, with the testers that the user has added. */
export interface RunnerEquality extends ExpectUtils {
  readonly testers: readonly Tester[];
}

/** Returns the text for the values that it knows, and `undefined` for the rest. */
export type Printer = (value: unknown, print: (part: unknown) => string) => string | undefined;

export interface ReportSettings {
  /** How many mismatches a report lists; it counts the rest. The default is 20. */
  readonly maxMismatches: number;
  /** How objects of your own classes print. The first printer that returns text wins. */
  readonly printers: readonly Printer[];
  /** Words whole reports, below their first line. */
  readonly formatter: Formatter | undefined;
}

/** When the code of a class may run. `'never'` is no setting: it is for a second opinion on the runner's assertion. */
export type Getters = Policy['getters'] | 'never';

export interface Policy {
  /**
   * When to run the getters, `toJSON`, `toString`, `valueOf` and `equals` of two instances whose fields agree: `'always'`,
   * the default, or only for a class that has `'private'` fields or no fields.
   */
  getters: 'always' | 'private';
  /**
   * What becomes of a negative check that holds only because of a likely slip in its pattern. It can `'warn'` on standard
   * error, which is the default, `'fail'`, or `'allow'` it without looking.
   */
  doubtfulPasses: 'warn' | 'fail' | 'allow';
}

/** What `configure` takes. */
export interface Settings extends ReportSettings, Partial<Readonly<Policy>> {}

/** Describes one use of a matcher that `expect.extend` added. */
export interface ForeignCall {
  readonly name: string;
  readonly isNot: boolean;
  readonly value: unknown;
  readonly args: readonly unknown[];
}

/** The host is the test runner, as its adapter presents it to core. */
export interface Host {
  testers(): readonly Tester[];
  equality?(): ExpectUtils | undefined;
  /** Returns the message of a matcher that `expect.extend` added, for a value that it rejects. */
  messageOf?(call: ForeignCall): string | undefined;
  /**
   * Returns an error to throw for a failed native form, where the runner's own would say less. `context` is the form's
   * `this`.
   */
  errorFor?(context: unknown, message: () => string, failure: Outcome): Error | undefined;
  /** Names the running assertion while it matches or while it prints its failure, if the runner can tell. */
  assertionId(phase: 'matching' | 'printing'): string | undefined;
  /** For an assertion that runs after its test has left the stack: the stack as it began, and the name of the test. */
  originOf?(context: unknown): { readonly stack?: string; readonly test?: string };
  countAssertion(): void;
  styles?(): Styles | undefined;
}

interface SharedState {
  settings: ReportSettings;
  host?: Host;
  /** Only `duringSecondOpinion` sets this. Release 0.3 reads it by this name. */
  isExplaining?: boolean;
  /**
   * The state of the printer. A matcher's `describe` calls `print` for its arguments, perhaps that of another copy of
   * core, and has no parameter through which to hand this on.
   */
  readonly printing: {
    nestedDescriptions: number;
    descriptionsWritten: number;
    printerProblems?: string[];
    /** The text is for a report. Otherwise it may end in a snapshot, and must have the format of print/stored.ts. */
    isForReport?: boolean;
  };
  /** The elements of each iterator that has been consumed, since it cannot be read twice. */
  readonly drained: WeakMap<object, Drained>;
}

/** Holds what an iterator yielded, or the error that it threw. */
export interface Drained {
  readonly elements: readonly unknown[];
  readonly thrown?: { readonly error: unknown };
}

/** This state lives on the global object, so that every copy of core in a test file sees the same. */
export const shared: SharedState = sharedAs<SharedState>('state.v1', () => ({
  settings: { maxMismatches: 20, printers: [], formatter: undefined },
  printing: { nestedDescriptions: 0, descriptionsWritten: 0 },
  drained: new WeakMap(),
}));

/**
 * These settings are not in `shared.settings`, because `configure` of releases 0.1 and 0.2 drops unknown keys there.
 */
export const policy: Policy = sharedAs<Policy>('policy', () => ({ getters: 'always', doubtfulPasses: 'warn' }));

/**
 * Runs a second opinion on one of the runner's own assertions. The engine and the report get that fact as an option.
 * This flag is for the two places that foreign code calls with no way to hand it on: the `asymmetricMatch` of our
 * matchers, which the runner's equality calls, and the printer, which a matcher's `describe` calls.
 */
export function duringSecondOpinion<Result>(work: () => Result): Result {
  const outer = shared.isExplaining;
  shared.isExplaining = true;
  try {
    return work();
  } finally {
    shared.isExplaining = outer;
  }
}

export const isDuringSecondOpinion = (): boolean => shared.isExplaining === true;
