// The types here do two jobs at once: they check an argument against the received type, and they infer the argument's
// own type, `Given`, from which the type of the output comes.
import type { Absent, MatcherFor, NoMatcher, RestMark, Unchecked, WithoutVisibleKeys } from './matcher.ts';
import type { OfOneVariant } from './variants.ts';

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

export type AnyFunction = (...args: never[]) => unknown;

export interface AsymmetricMatcher {
  asymmetricMatch(value: unknown): boolean;
}

/**
 * This is `never`, except for a type parameter, as in a generic test helper: no pattern can be checked against one, so all
 * must pass. The compiler takes the unresolved index for `'generic'`, since it leaves an `any` branch out.
 */
export type AnythingIfGeneric<Value> = { generic: unknown; [resolved: number]: never }[[Value] extends [Value]
  ? Unchecked
  : 'generic'];

/** Objects that a pattern states as a whole, not key by key. */
type Whole = AnyFunction | Date | RegExp | ArrayBufferLike | ArrayBufferView | PromiseLike<unknown>;

/** The literals that fit a primitive. A brand is dropped, and an enum member may be written as its value. */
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

/** Keeps a real array, string or Set from passing as an object that lists some of its keys. */
interface NotIterable extends NoMatcher {
  readonly [Symbol.iterator]?: never;
}

/** An object that lists some keys of an array, such as `{ length: 2 }` or `{ 0: 'a' }`. */
interface SomeElements<Element, Wide> extends NotIterable {
  readonly [index: number]: PartPattern<Element, Wide>;
  readonly length?: Pattern<number>;
}

interface OnlySize extends NotIterable {
  readonly size: Pattern<number>;
}

/** The expected part often comes from a search, such as `find`, whose type says that it may be missing. */
export type PartPattern<Value, Wide> = Pattern<Value, Wide> | undefined;

type Plain<Value, Wide> = Value extends Primitive
  ? Literal<Value, Wide>
  : Value extends AnyFunction
    ? AnyFunction
    : Value extends readonly unknown[]
      ? ListPattern<Value, Wide>
      : Value extends ReadonlyMap<infer Key, infer Entry>
        ? ReadonlyMap<Pattern<Key, Wide>, PartPattern<Entry, Wide>> | OnlySize
        : Value extends ReadonlySet<infer Element>
          ? ReadonlySet<PartPattern<Element, Wide>> | OnlySize
          : Value extends Whole
            ? Value
            : // A search in a database gives `null` for a missing object.
              NestedFields<Value, Wide> | null;

type ListPattern<List extends readonly unknown[], Wide> = number extends List['length']
  ? readonly PartPattern<List[number], Wide>[] | SomeElements<List[number], Wide>
  : | Readonly<TuplePattern<List, Wide> | OpenTuple<List, Wide>>
    | readonly never[]
    | (Fields<Pick<List, Extract<keyof List, `${number}`>>, Wide> & NotIterable & { readonly length?: Pattern<number> })
    | (Wide extends string ? readonly PartPattern<List[number], Wide>[] : never);

/** A pattern for each item of a tuple. */
export type TuplePattern<List, Wide> = { [Index in keyof List]: PartPattern<List[Index], Wide> };

/** A pattern for each of some first items of a tuple, and then `anyRest()`. */
export type OpenTuple<List, Wide> =
  | [WithoutVisibleKeys<RestMark>]
  | ('0' extends keyof List
      ? List extends readonly [unknown?, ...infer Others]
        ? [PartPattern<List[0], Wide>, ...OpenTuple<Others, Wide>]
        : never
      : never);

/** The compiler checks a literal's named keys against the index signature too, so the signature takes their patterns. */
type Fields<Value, Wide> = {
  readonly [Key in keyof Value]?:
    Pattern<string extends Key ? Value[Key] | NamedParts<Value> : Value[Key], Wide> | undefined;
};

type NamedParts<Value> = ValuesOf<{ [Key in keyof Value as string extends Key ? never : Key]: Value[Key] }>;

type ValuesOf<Value> = Value[keyof Value];

/** A record with branded keys takes any string key, since a literal cannot have a brand. */
type ByBrandedKeys<Value, Wide> = [Extract<keyof Value, object>] extends [never]
  ? never
  : { readonly [key: string]: Pattern<ValuesOf<Value>, Wide> | undefined };

type NestedFields<Value, Wide> =
  | (SharesKeysWithPrimitives<Value> extends true ? ObjectFields<Value, Wide> : Fields<Value, Wide>)
  | ByBrandedKeys<Value, Wide>;

type SharesKeysWithPrimitives<Value> = string extends keyof Value
  ? false
  : [Extract<keyof string | keyof number, Exclude<keyof Value, number>>] extends [never]
    ? false
    : true;

/** A number has a `toString` too, and would pass for the fields of any class that declares one. */
type ObjectFields<Value, Wide> =
  (Fields<Value, Wide> & object & NoMatcher) | Extract<string | number | bigint | boolean, Value>;

/**
 * A value of this type with matchers anywhere inside it. `Wide` is for the compiler.
 *
 * @example
 * const paid: Pattern<{ status: string; total: number }> = { status: 'paid', total: gt(0) };
 * expect({ status: 'paid', total: 3 }).toMatchPattern(paid);
 */
export type Pattern<Value, Wide = never> =
  (unknown extends Value ? AnyValue : Plain<Value, Wide> | MatcherFor<Value>) | AnythingIfGeneric<Value>;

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
      ? ListPattern<Value, Wide>
      : Fields<Value, Wide> | ByBrandedKeys<Value, Wide>;

/**
 * This is `string` if the argument holds a string or number that is not a literal, as one kept in a variable does.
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

/** This is always `never`. In a parameter's type it makes the compiler infer `Given` from the argument, and check nothing. */
export type Capture<Given> = [Given] extends [never] ? Given : never;

/** This takes any value. `unknown` would too, but it would swallow the other members of a union. */
type AnyValue = NonNullable<unknown> | null | undefined;

/** The parameter for a pattern of `Value`. `Given` becomes the type of the argument. */
export type PatternFor<Value, Given> =
  Capture<Given> | NoInfer<Pattern<Value, WideIn<Given>>> | OfferedKeys<Value, WideIn<Given>>;

/** This repeats a part of `Pattern` for editors, which find no keys in a union inside `NoInfer`. */
export type OfferedKeys<Value, Wide> = Value extends Primitive | Whole | Iterable<unknown>
  ? never
  : NoInfer<Fields<Value, Wide> & object & NoMatcher>;

/**
 * `PatternFor` where `Value` is inferred from an earlier argument. Until that is settled the compiler cannot see into
 * `Pattern`, and a factory that is called in an object literal would not learn the type that it must test.
 */
export type PatternForInferred<Value, Given> = PatternFor<Value, Given> | NoInfer<Fields<Value, WideIn<Given>>>;

type AbsentKeys<Given> = {
  [Key in keyof Given]: Given[Key] extends Absent ? (0 extends 1 & Given[Key] ? never : Key) : never;
}[keyof Given];

/** A key that the type lacks, like the password that a public profile must not have, may still be `absent()`. */
type WithAbsentKeys<Value, Wide, Keys> = [Keys] extends [never]
  ? never
  : Shape<Value, Wide> & { readonly [Key in Keys & PropertyKey]: unknown };

/** A shape that may mix the keys of several members of a union. */
export type LooseShapeFor<Value, Given> = Capture<Given> | NoInfer<KeysFor<Value, WideIn<Given>, AbsentKeys<Given>>>;

/** This type does not take `Given`, which would make it a new type in each assertion, and defeat the compiler's caches. */
type KeysFor<Value, Wide, Absentees> =
  Shape<Value, Wide> | WithAbsentKeys<Value, Wide, Absentees> | AnythingIfGeneric<Value>;

export type ShapeFor<Value, Given> =
  | Capture<Given>
  | NoInfer<KeysFor<Value, WideIn<Given>, AbsentKeys<Given>> & (OfOneVariant<Value, Given> | AnythingIfGeneric<Value>)>;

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

export type ElementPatternFor<Value, Given> =
  PatternFor<ElementOf<Value>, Given> | ([ElementOf<Value>] extends [never] ? never : undefined);

export type PatternListFor<Value, Given> =
  | Capture<Given>
  | NoInfer<
      [ElementOf<Value>] extends [never]
        ? NeedsCollection<Value>
        : | readonly PartPattern<ElementOf<Value>, WideIn<Given>>[]
          | SetIfGiven<PartPattern<ElementOf<Value>, WideIn<Given>>, Given>
    >
  | NoInfer<AnythingIfGeneric<ElementOf<Value>>>;

/** A Set is allowed only if no array was given, or the compiler would blame a whole array for one wrong element. */
type SetIfGiven<Element, Given> = Given extends readonly unknown[] ? never : ReadonlySet<Element>;

/** No value has this type. The compiler prints its key, which serves as the error message. */
type NeedsCollection<Value> = [Value] extends [Iterable<never>]
  ? readonly unknown[]
  : { 'the received value is not a collection': Value };
