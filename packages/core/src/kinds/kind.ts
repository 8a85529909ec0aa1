// A kind of value is described in one file of this folder, and listed in kind-of.ts. Equality, printing, the index and
// the matchers know values only through these descriptions.
import type { InnerContext } from '../protocol/context.ts';
import type { Outcome } from '../protocol/outcome.ts';
import type { Step } from '../protocol/projection.ts';
import type { Rules } from '../protocol/rules.ts';
import type { Bag } from '../values/objects.ts';
import type { Rank } from '../values/order.ts';

export type AnyMap = ReadonlyMap<unknown, unknown>;

/** The state that an object holds by key. `holder` is the object, or the record in which it keeps its data. */
export interface Parts {
  readonly holder: Bag;
  readonly keys: readonly PropertyKey[];
  /** The keys print in this order, and not sorted. */
  readonly inOrder?: boolean;
}

/** Which members of a class count: its getters alone, or also `toJSON`, `toString`, `valueOf` and `equals`. */
export type Shown = 'getters' | 'everything' | 'everything but the stack';

/** Compares the insides of two distinct objects. */
export type Comparison = (comparer: Comparer, value: Bag, pattern: Bag, rules: Rules) => Outcome;

/** What the engine offers to code that compares two objects, beyond what it offers to matchers. */
export interface Comparer extends InnerContext {
  /** What is wanted of an outcome, as a sum of the flags in engine/frame.ts. */
  readonly mode: number;
  /** Runs the work in another mode. A throw becomes an error outcome. */
  inMode(mode: number, work: () => Outcome): Outcome;

  /** Compares a part of the value with a part of the pattern. It is `check` with fewer stack frames. */
  compare(value: unknown, pattern: unknown, rules: Rules): Outcome;
  /** Runs a comparison, safe from cycles. The engine has done this already for a kind that is not `isWhole`. */
  descend(comparison: Comparison, value: Bag, pattern: Bag, rules: Rules): Outcome;
  byKeys(value: Parts, pattern: Parts, rules: Rules): Outcome;
  /** Compares two arrays as lists, and by their named keys. */
  asArrays(value: Bag, pattern: Bag, rules: Rules): Outcome;
  /** Compares by position, or in any order if the rules say so. */
  asLists(elements: readonly unknown[], patterns: readonly unknown[], rules: Rules): Outcome;
  inAnyOrder(elements: readonly unknown[], patterns: readonly unknown[], rules: Rules): Outcome;
  asMaps(map: AnyMap, patterns: AnyMap, rules: Rules): Outcome;
  /** Adds what their class shows to the outcome of the fields. That counts only if the fields are literally equal. */
  byAccessors(value: Bag, pattern: Bag, rules: Rules, shown: Shown, ofFields: Outcome): Outcome;
  /** The verdict of the runner's own equality. */
  byRunner(value: unknown, pattern: unknown): boolean;
  /** The verdict of the first custom tester that has one. */
  askTesters(value: unknown, pattern: unknown): boolean | undefined;

  /** A mismatch of the two as wholes. */
  differ(value: unknown, pattern: unknown): Outcome;
  /** An error outcome for what cannot be seen. A mismatch would pass under a negation. */
  cannotTell(problemAndRemedy: string, pattern: unknown): Outcome;
}

/** What a kind prints with. Each piece is escaped, and fits the room that is left. */
export interface Pen {
  readonly width: number;
  text(text: string): string;
  /** The name of the value's class. */
  name(value: object): string;
  part(value: unknown): string;
  list(elements: readonly unknown[]): string;
  /** A list of primitives, which shows at any depth. */
  units(units: ArrayLike<unknown>): string;
  entries(entries: Iterable<readonly [unknown, unknown]>): string;
  fields(parts: Parts): string;
  thrown(error: unknown): string;
}

interface KindBasics {
  readonly name: string;
  /** The results of `Object.prototype.toString` that settle the kind. `instanceof` would fail across realms. */
  readonly tags?: readonly string[];
  /** Whether a value without one of the tags is of this kind. Ask for methods first, so that no getter runs. */
  recognises?(value: Bag, tag: string): boolean;

  readonly compare: Comparison;
  print(value: Bag, pen: Pen): string;

  /** Comparing it can end in an error although nothing throws. */
  readonly mayBeBlind?: boolean;
  /** It shows nothing of what it holds, so it equals only itself. */
  readonly isOpaque?: boolean;
  /** It can be iterated, but only as a device of its library. */
  readonly isNoCollection?: boolean;
  /** Its own keys hold a library's bookkeeping, and its `parts` are what users take for its fields. */
  readonly hidesOwnKeys?: boolean;
  /** As the shape of `fields`, it stands for its fields, even against another value of its class. */
  readonly canBePartial?: boolean;
  /** Whether no read of the value runs code, and no matcher meets an error in it. */
  isPlainData?(value: Bag): boolean;

  /** Whether it holds text or data that a pattern can see only after `contentsOf` has read it. */
  isUnread?(value: Bag): boolean;
  /** The texts that it is commonly turned into, such as the digits of a decimal. */
  texts?(value: Bag): readonly string[];

  /** The fields that it has beside its contents. */
  state?(value: Bag): Parts;
  /** Its entries, as `entries`, `keys` and `values` see them. */
  entries?(value: Bag): AnyMap;
  /** Brings the key of an entry into the form that `entries` has. */
  entryKey?(value: Bag, key: unknown): unknown;
  /** What it holds, in no order. */
  members?(value: Bag): Iterable<unknown>;

  /** The keys and projections under which every value that equals this one has an equal part. */
  indexBy?(value: Bag, rules: Rules): readonly Step[];
  /** Where it stands among the values that `gt`, `near` and `sorted` can order it with. */
  rank?(value: Bag): Rank | undefined;
}

/** As in `toEqual`, a value of such a kind can equal one of another such kind that has the same fields. */
interface RecordKind extends KindBasics {
  readonly isRecord: true;
  readonly isWhole?: false;
  parts(value: Bag): Parts;
}

/** A value of such a kind equals only its like. */
interface OtherKind extends KindBasics {
  readonly isRecord: false;
  /** It has no parts to go into, so a mismatch shows it whole. */
  readonly isWhole?: boolean;
  /** Its state, if that is all under keys. */
  parts?(value: Bag): Parts;
}

export type Kind = RecordKind | OtherKind;
