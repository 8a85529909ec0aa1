import type { Absent, MatcherFor, Unchecked } from './matcher.ts';

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

export type AnyFunction = (...args: never[]) => unknown;

export interface AsymmetricMatcher {
  asymmetricMatch(value: unknown): boolean;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- global, so that one augmentation serves every adapter
  namespace Matchwise {
    /** The types of a host's asymmetric matchers, where those are neither `any` nor have an `asymmetricMatch`. */
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- adapters fill it
    interface HostMatchers {}
  }
}

type HostMatcher = Matchwise.HostMatchers[keyof Matchwise.HostMatchers];

/** Objects that a pattern states as a whole, not key by key. */
type Whole = AnyFunction | Date | RegExp | ArrayBufferLike | ArrayBufferView | PromiseLike<unknown>;

/** A brand cannot be written in a literal, and an enum member may be written as its value. */
type Literal<Value, Wide> = Value extends string
  ? Value extends object
    ? string
    : `${Value}` | Value | Wide
  : Value extends number
    ? Value extends object
      ? number
      : Value | (Wide extends string ? number : never)
    : Value extends bigint
      ? bigint
      : Value extends boolean
        ? boolean
        : Value;

/** For `{ length: 2 }` in a shape. A real array must not pass as one. */
interface OnlyLength {
  readonly length: Pattern<number>;
  readonly join?: never;
}

interface OnlySize {
  readonly size: Pattern<number>;
  readonly has?: never;
}

type Plain<Value, Wide> = Value extends Primitive
  ? Literal<Value, Wide>
  : Value extends AnyFunction
    ? AnyFunction
    : Value extends readonly unknown[]
      ? ListPattern<Value, Wide> | OnlyLength
      : Value extends ReadonlyMap<infer Key, infer Entry>
        ? ReadonlyMap<Pattern<Key, Wide>, Pattern<Entry, Wide>> | OnlySize
        : Value extends ReadonlySet<infer Element>
          ? ReadonlySet<Pattern<Element, Wide>> | OnlySize
          : Value extends Whole
            ? Value
            : Fields<Value, Wide>;

type ListPattern<List extends readonly unknown[], Wide> = number extends List['length']
  ? readonly Pattern<List[number], Wide>[]
  : | { readonly [Index in keyof List]: Pattern<List[Index], Wide> }
    | readonly never[]
    | (Wide extends string ? readonly Pattern<List[number], Wide>[] : never);

type Fields<Value, Wide> = { readonly [Key in keyof Value]?: Pattern<Value[Key], Wide> | undefined };

/**
 * A value of this type with matchers anywhere inside it. `Wide` is for the compiler.
 *
 * @example
 * const paid: Pattern<{ status: string; total: number }> = { status: 'paid', total: gt(0) };
 * expect({ status: 'paid', total: 3 }).toMatchPattern(paid);
 */
export type Pattern<Value, Wide = never> = unknown extends Value
  ? AnyValue
  : Plain<Value, Wide> | MatcherFor<Value> | HostMatcher;

/**
 * Some of the keys of an object of this type, each with a pattern.
 *
 * @example
 * const paid: Shape<{ status: string; total: number }> = { status: 'paid' };
 * expect({ status: 'paid', total: 3 }).toMatchFields(paid);
 */
export type Shape<Value, Wide = never> = unknown extends Value
  ? object
  : Value extends Primitive
    ? never
    : Value extends readonly unknown[]
      ? ListPattern<Value, Wide> | OnlyLength
      : Fields<Value, Wide>;

/**
 * `string` if the argument holds a string or number that is not a literal, as one kept in a variable does.
 * Such a value cannot be checked against `'paid' | 'open'`, and must not be refused.
 */
export type WideIn<Given, Depth extends number = 0> = Given extends object
  ? 'asymmetricMatch' extends keyof Given
    ? never
    : Depth extends 6
      ? string
      : WideIn<Given['0' extends keyof Given ? number & keyof Given : keyof Given], [1, 2, 3, 4, 5, 6][Depth]>
  : string extends Given
    ? string
    : number extends Given
      ? string
      : never;

/** Always `never`. In a parameter's type it makes the compiler infer `Given` from the argument, and check nothing. */
export type Capture<Given> = [Given] extends [never] ? Given : never;

/** As good as `unknown`, which would swallow the rest of a union. */
type AnyValue = NonNullable<unknown> | null | undefined;

/** The parameter for a pattern of `Value`. `Given` becomes the type of the argument. */
export type PatternFor<Value, Given> = Capture<Given> | NoInfer<Pattern<Value, WideIn<Given>>>;

/**
 * `PatternFor` where `Value` is inferred from an earlier argument. Until that is settled the compiler cannot see into
 * `Pattern`, and a factory that is called in an object literal would not learn the type of its place.
 */
export type PatternForInferred<Value, Given> = PatternFor<Value, Given> | NoInfer<Fields<Value, WideIn<Given>>>;

type AbsentKeys<Given> = {
  [Key in keyof Given]: Given[Key] extends Absent ? (0 extends 1 & Given[Key] ? never : Key) : never;
}[keyof Given];

/** A key that the type lacks, like the password that a public profile must not have, may still be `absent()`. */
type WithAbsentKeys<Value, Wide, Keys> = [Keys] extends [never]
  ? never
  : Shape<Value, Wide> & { readonly [Key in Keys & PropertyKey]: unknown };

export type ShapeFor<Value, Given> =
  Capture<Given> | NoInfer<Shape<Value, WideIn<Given>> | WithAbsentKeys<Value, WideIn<Given>, AbsentKeys<Given>>>;

export type ElementOf<Value> = unknown extends Value ? Value : ElementOfMember<Value>;

type ElementOfMember<Value> = Value extends string
  ? never
  : Value extends Iterable<infer Element>
    ? Element
    : [keyof Value] extends [never]
      ? Value extends object
        ? Unchecked
        : never
      : never;

export type ElementPatternFor<Value, Given> = PatternFor<ElementOf<Value>, Given>;

export type PatternListFor<Value, Given> =
  | Capture<Given>
  | NoInfer<
      [ElementOf<Value>] extends [never]
        ? NeedsCollection<Value>
        : readonly Pattern<ElementOf<Value>, WideIn<Given>>[] | ReadonlySet<Pattern<ElementOf<Value>, WideIn<Given>>>
    >;

/** Nothing has this type. Its name is the compiler's message. */
type NeedsCollection<Value> = [Value] extends [Iterable<never>]
  ? readonly unknown[]
  : { 'the received value is not a collection': Value };
