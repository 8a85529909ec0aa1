// A kind is a family of objects that are compared and printed alike, such as dates or Maps. Each is described in one
// file of this folder, and listed in kind-of.ts. Other code should ask a value's `Kind`, and not test for one kind.
import type { InnerContext } from '../protocol/context.ts';
import type { Outcome } from '../protocol/outcome.ts';
import type { Step } from '../protocol/projection.ts';
import type { Rules } from '../protocol/rules.ts';
import type { Getters } from '../protocol/shared-state.ts';
import type { Bag } from '../values/objects.ts';
import type { Rank } from '../values/order.ts';

export type AnyMap = ReadonlyMap<unknown, unknown>;

/** Lists the state that an object holds by key. `holder` is the object, or the record in which it keeps its data. */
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

/**
 * What the engine offers a kind's `compare`, beyond what it offers matchers. Kinds cannot import the engine, so they
 * get it as this interface. engine/walking/walk.ts implements it.
 */
export interface Comparer extends InnerContext {
  /** What is wanted of an outcome, as a sum of the flags in engine/walking/frame.ts. */
  readonly mode: number;
  readonly getters: Getters;
  /** Runs the work in another mode. A throw becomes an error outcome. */
  inMode(mode: number, work: () => Outcome): Outcome;

  /** Compares a part of the value with a part of the pattern. It is `check` with fewer stack frames. */
  compare(value: unknown, pattern: unknown, rules: Rules): Outcome;
  /** Runs a comparison, safe from cycles. Only a kind that `isWhole` needs this: the engine does it for the others. */
  descend(comparison: Comparison, value: Bag, pattern: Bag, rules: Rules): Outcome;
  /** Returns the keys of a shape. A search tries one shape on many values in a row, so the last answer is kept. */
  keysOfShape(shape: Bag): readonly PropertyKey[];
  /** Compares two objects under the listed keys, as two plain objects are compared. */
  byKeys(value: Parts, pattern: Parts, rules: Rules): Outcome;
  /** Compares two arrays as lists, and by their named keys. */
  asArrays(value: Bag, pattern: Bag, rules: Rules): Outcome;
  /** Compares by position, or in any order if the rules say so. */
  asLists(elements: readonly unknown[], patterns: readonly unknown[], rules: Rules): Outcome;
  /** Pairs the elements with the patterns one to one. */
  inAnyOrder(elements: readonly unknown[], patterns: readonly unknown[], rules: Rules): Outcome;
  asMaps(map: AnyMap, patterns: AnyMap, rules: Rules): Outcome;
  /**
   * Also compares the getters and conversions of two instances, if their fields, with the outcome `ofFields`, agree.
   */
  byAccessors(value: Bag, pattern: Bag, rules: Rules, shown: Shown, ofFields: Outcome): Outcome;
  /** Returns the verdict of the runner's own equality. */
  byRunner(value: unknown, pattern: unknown): boolean;
  /** Returns the verdict of the first custom tester that has one, or `undefined`. */
  askTesters(value: unknown, pattern: unknown): boolean | undefined;

  /** Returns a mismatch that shows both values whole. */
  differ(value: unknown, pattern: unknown): Outcome;
}

/** A kind prints with these methods. Each escapes its text, and cuts it to the room that is left. */
export interface Pen {
  readonly width: number;
  text(text: string): string;
  /** Prints the name of the value's class. */
  name(value: object): string;
  /** Prints a nested value of any kind. */
  part(value: unknown): string;
  list(elements: readonly unknown[]): string;
  /** Prints a list of primitives, even below the depth at which `list` only counts its elements. */
  units(units: ArrayLike<unknown>): string;
  entries(entries: Iterable<readonly [unknown, unknown]>): string;
  fields(parts: Parts): string;
  thrown(error: unknown): string;
}

interface KindBasics {
  /** The results of `Object.prototype.toString` that settle the kind. `instanceof` would fail across realms. */
  readonly tags?: readonly string[];
  /** Whether a value without one of the tags is of this kind. Ask for methods first, so that no getter runs. */
  recognises?(value: Bag, tag: string): boolean;

  readonly compare: Comparison;
  print(value: Bag, pen: Pen): string;

  /**
   * `compare` may return an error outcome, as by `cannotTell`, even for two values that can be read without a throw.
   */
  readonly mayBeBlind?: boolean;
  /** The contents of a value cannot be read, so it equals only itself. */
  readonly isOpaque?: boolean;
  /** A value may be iterable, as a result is for `yield*`, but the collection matchers must not accept it. */
  readonly isNoCollection?: boolean;
  /** A value's own keys hold a library's bookkeeping, and its `parts` are what users take for its fields. */
  readonly hidesOwnKeys?: boolean;
  /** `fields(value)` may match by the value's fields alone, even against another value of its class. */
  readonly canBePartial?: boolean;
  /** Whether reading the value runs no code, so that a negation need not search it for errors. */
  isPlainData?(value: Bag): boolean;

  /** Whether the value holds text or data that a pattern can see only after `contentsOf` has read it. */
  isUnread?(value: Bag): boolean;
  /** Returns the texts that the value is often converted to, so that a report can say "only the type differs". */
  texts?(value: Bag): readonly string[];

  /** Returns the fields that a container has beside its contents. */
  state?(value: Bag): Parts;
  /** Returns the entries that the matchers `entries`, `keys` and `values` see. */
  entries?(value: Bag): AnyMap;
  /** Normalises a key as `entries` does, for example to the lower case of a header's name. */
  entryKey?(value: Bag, key: unknown): unknown;
  /** Returns the contents of a container. Only a kind that can be read without using it up has this. */
  members?(value: Bag): Iterable<unknown>;

  /**
   * Returns the keys and projections by which the index may look the value up. Every equal value must have an equal
   * part under each of them, or order-free matchers give wrong verdicts. Leaving this out is only slower.
   */
  indexBy?(value: Bag, rules: Rules): readonly Step[];
  /** Returns the value's place in the order that `gt`, `near` and `sorted` use. */
  rank?(value: Bag): Rank | undefined;
}

/** As in `toEqual`, a value of a record kind can equal a value of another record kind that has the same fields. */
interface RecordKind extends KindBasics {
  readonly isRecord: true;
  readonly isWhole?: false;
  /** Returns the keys that hold the value's state. */
  parts(value: Bag): Parts;
}

/** A value of any other kind can equal only a value of the same kind. */
interface OtherKind extends KindBasics {
  readonly isRecord: false;
  /** A value is a leaf, like a date. The engine does not descend into it, and a mismatch shows it whole. */
  readonly isWhole?: boolean;
  /** Returns the keys that hold the value's state. Only a kind whose whole state lies under keys has this. */
  parts?(value: Bag): Parts;
}

/** `isRecord` has no default, since a wrong guess would change verdicts. kind.test-d.ts checks that. */
export type Kind = RecordKind | OtherKind;
