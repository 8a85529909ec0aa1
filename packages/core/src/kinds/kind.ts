// A kind of value is described in one file of this folder, and listed in kind-of.ts. Equality, printing, the index and
// the matchers know values only through these descriptions.
import type { MatchContext } from '../protocol/context.ts';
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

/** Which of the things that a class shows count: its getters alone, or also `toJSON`, `toString`, `valueOf` and `equals`. */
export type Shown = 'getters' | 'everything' | 'everything but the stack';

/** The ways to compare that equality offers a kind. */
export interface Comparer extends MatchContext {
  /** A mismatch of the two as wholes. */
  differ(value: unknown, pattern: unknown): Outcome;
  /** An error, for what cannot be seen. */
  cannotTell(problemAndRemedy: string, pattern: unknown): Outcome;
  byKeys(value: Parts, pattern: Parts, rules: Rules): Outcome;
  /** As lists, and by their named keys. */
  asArrays(value: Bag, pattern: Bag, rules: Rules): Outcome;
  /** By position, or in any order if the rules say so. */
  asLists(elements: readonly unknown[], patterns: readonly unknown[], rules: Rules): Outcome;
  inAnyOrder(elements: readonly unknown[], patterns: readonly unknown[], rules: Rules): Outcome;
  asMaps(map: AnyMap, patterns: AnyMap, rules: Rules): Outcome;
  /** Adds what their class shows to the outcome of the fields. It counts only if those agree outright. */
  byViews(value: Bag, pattern: Bag, rules: Rules, shown: Shown, ofFields: Outcome): Outcome;
  agreeOutright(value: object, pattern: object): boolean;
  byRunner(value: unknown, pattern: unknown): boolean;
}

/** What a kind prints with. Each piece is escaped, and fits the room that is left. */
export interface Pen {
  readonly width: number;
  /** The text may be stored in a snapshot, so it must be that of release 0.1. */
  readonly isStored: boolean;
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

export interface Kind {
  readonly name: string;
  /** The values of `Object.prototype.toString` that settle it. `instanceof` would fail across realms. */
  readonly tags?: readonly string[];
  /** For a value with none of the tags: whether it does what this kind does. Methods are asked for first, so that no getter runs. */
  recognises?(value: Bag, tag: string): boolean;

  /** Compares two distinct objects of this kind. */
  readonly compare: (using: Comparer, value: Bag, pattern: Bag, rules: Rules) => Outcome;
  print(value: Bag, pen: Pen): string;

  /** Comparing it never goes into another object. */
  readonly isWhole?: boolean;
  /** As in `toEqual`, it can equal an object of another such kind that has the same fields. */
  readonly isRecord?: boolean;
  /** Comparing it can end in an error though nothing throws. */
  readonly mayBeBlind?: boolean;
  /** It can be iterated, but only as a device of its library. */
  readonly isNoCollection?: boolean;

  /** Its state, if that is all under keys. */
  parts?(value: Bag): Parts;
  /** The fields that it has beside its contents. */
  state?(value: Bag): Parts;
  /** Its entries, as `entries`, `keys` and `values` see them. */
  entries?(value: Bag): AnyMap;
  /** Brings the key of an entry into the form that `entries` has. */
  entryKey?(value: Bag, key: unknown): unknown;
  /** What it holds in no order. */
  members?(value: Bag): Iterable<unknown>;

  /** The keys and facets under which every value that equals this one has an equal part. */
  indexBy?(value: Bag, rules: Rules): readonly Step[];
  rank?(value: Bag): Rank | undefined;
}
