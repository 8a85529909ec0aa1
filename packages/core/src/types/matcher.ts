declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- global, so that one augmentation serves every adapter
  namespace Matchwise {
    /** The types of a host's asymmetric matchers, where those are neither `any` nor have an `asymmetricMatch`. */
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- adapters fill it
    interface HostMatchers {}
  }
}

/** The compiler compares a method's parameter in both directions, so a matcher of numbers fits both `1 | 2` and `number | bigint`. */
export interface Takes<Value> {
  take(value: Value): void;
}

type TakesAny<Value> = Value extends unknown ? Takes<Value> : never;

/** This constrains nothing. It tells a factory that is called inside a pattern which type it must test there. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-empty-object-type -- see above
interface At<Value> {}

declare const isMatcher: unique symbol;
declare const noValueHasThis: unique symbol;

/**
 * An immutable, reusable test of a value.
 *
 * `Value` is what it can test. `Effect` is what a match proves about the value's type. `Place` is for the compiler.
 */
export interface Matcher<Value = unknown, Effect = unknown, Place = Value> {
  asymmetricMatch(value: unknown): boolean;
  /** Exists only for the compiler. */
  readonly '~types'?: { takes: Takes<Value>; effect: Effect; at: At<Place> };
  readonly [isMatcher]?: unknown;
}

export interface MatcherTaking<Value> {
  asymmetricMatch(value: unknown): boolean;
  readonly '~types'?: { takes: NoInfer<TakesAny<Value>>; effect: unknown; at: At<Value> };
}

export interface Unmatchable {
  readonly [noValueHasThis]: never;
}

/**
 * The same type, but the compiler sees no keys in it: `NoInfer` keeps a union in one piece, and the members of this
 * one have no key in common. So an editor does not offer its keys, and an error does not go on about them.
 */
export type WithoutVisibleKeys<Type> = NoInfer<Type | Unmatchable>;

type AnyMatcher<Value> = MatcherTaking<Value> | Matchwise.HostMatchers[keyof Matchwise.HostMatchers] | Unmatchable;

/**
 * A matcher of ours that can test some member of `Value`, or any runner's or library's asymmetric matcher. It hides its
 * keys as `WithoutVisibleKeys` does, but its union has a name, since an error may show it.
 */
export type MatcherFor<Value> = NoInfer<AnyMatcher<Value>>;

/** No matcher of ours has this type. */
export interface NoMatcher {
  readonly [isMatcher]?: never;
}

/** The effect of a matcher that puts out a new value. `Proof` is what it proves about its input. */
export interface Yields<Output, Proof = unknown> {
  readonly '~output': Output;
  readonly '~proof': Proof;
}

/** The effect of a matcher that also accepts a missing key. */
export interface MaybeMissing<Proof> {
  readonly '~ifPresent': Proof;
}

/** The matcher that `absent()` makes. */
export interface Absent extends Matcher<unknown, MaybeMissing<undefined>> {
  /** Exists only for the compiler. */
  readonly '~absent': true;
}

export interface RestMark {
  /** Exists only for the compiler. */
  readonly '~rest': true;
}

/** The matcher that `anyRest()` makes. */
export interface Rest extends Matcher, RestMark {}

/** An array, Set, Map, typed array or any other iterable but a string. */
export type Collection<Element = unknown> = Iterable<Element> & object;

/** Stands for a received type that the compiler cannot see, as for a matcher in a variable. Any pattern fits it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would make inline callbacks need casts
export type Unchecked = any;
