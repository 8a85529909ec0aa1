// The types here do two jobs at once: they check an argument against the received type, and they infer the argument's
// own type, `Given`, from which the type of the output comes. variables.ts says why the check depends on `Given` too.
import type { Absent, MatcherFor, NoMatcher, RestMark, Unchecked, Unmatchable, WithoutVisibleKeys } from './matcher.ts';
import type { GivenAt, GivenElement, IfMayHold, IsWrittenList, NeedsFitting } from './variables.ts';
import type { KeysOfAny, KeysOfOtherVariants } from './variants.ts';

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

export type AnyFunction = (...args: never[]) => unknown;

export interface AsymmetricMatcher {
  asymmetricMatch(value: unknown): boolean;
}

/**
 * This is `Known`, unless `Type` is a type parameter. The compiler takes the unresolved index for `'generic'`, since it
 * leaves an `any` branch out. It infers nothing from either type.
 */
type IfGeneric<Type, Generic, Known> = { generic: Generic; [known: number]: Known }[[Type] extends [Type]
  ? Unchecked
  : 'generic'];

/** No pattern can be checked against a type parameter, as in a generic test helper, so all must pass. */
export type AnythingIfGeneric<Value> = IfGeneric<Value, unknown, never>;

/** The same union, but an error spells out its members instead of naming the alias that it stands in. */
export type Unnamed<Union> = Union;

/** Objects that a pattern states as a whole, not key by key. */
type Whole = AnyFunction | Date | RegExp | ArrayBufferLike | ArrayBufferView | PromiseLike<unknown>;

/** The literals that fit a primitive. A brand is dropped, and an enum member may be written as its value. */
type Literal<Value, Given> = Value extends string
  ? Value extends object
    ? string
    : `${Value}` | Value | IfMayHold<Given, Value, string>
  : Value extends number
    ? Value extends object
      ? number
      : Value | (`${Value}` extends `${infer Plain extends number}` ? Plain : never) | IfMayHold<Given, Value, number>
    : Value extends bigint
      ? bigint
      : Value extends boolean
        ? boolean
        : Value;

/** Keeps a real array, string or Set from passing as an object that lists some of its keys. */
interface NotIterable extends NoMatcher {
  // With `never`, the compiler would take this key for a tag, and blame a whole array for one wrong element.
  readonly [Symbol.iterator]?: Unmatchable;
}

/** An object that lists some keys of an array, such as `{ length: 2 }` or `{ 0: 'a' }`. */
interface SomeElements<Element, Given> extends NotIterable {
  readonly [index: number]: Part<Element, Given>;
  readonly length?: Strict<number>;
}

interface OnlySize extends NotIterable {
  readonly size: Strict<number>;
}

type Plain<Value, Given> = Value extends Primitive
  ? Literal<Value, Given>
  : Value extends AnyFunction
    ? AnyFunction
    : Value extends readonly unknown[]
      ? ListPattern<Value, Given>
      : Value extends ReadonlyMap<infer Key, infer Entry>
        ? MapPattern<Key, Entry, Given> | OnlySize
        : Value extends ReadonlySet<infer Element>
          ? ReadonlySet<Member<Element, GivenElement<Given>>> | OnlySize
          : Value extends Whole
            ? Value
            : // A search in a database gives `null` for a missing object.
              NestedFields<Value, Given> | null;

/** The type of a Set or Map joins those of the members that were written. Each is judged on its own. */
export type Member<Value, Given> = Unnamed<
  | ([Given] extends [never] ? Part<Value, never> : Given extends unknown ? Part<Value, Given> : never)
  | AnythingIfGeneric<Given>
>;

export type MapPattern<Key, Entry, Given> = ReadonlyMap<
  Member<Key, GivenAt<GivenElement<Given>, 0>>,
  Member<Entry, GivenAt<GivenElement<Given>, 1>>
>;

type ListPattern<List extends readonly unknown[], Given> =
  IsWrittenList<Given> extends true
    ? Readonly<ItemPatterns<List, Given>>
    : number extends List['length']
      ? | readonly Part<List[number], GivenElement<Given>>[]
        | (SomeElements<List[number], GivenAt<Given, number>> & EachKey<List[number], Given, number | `${number}`>)
      : | Readonly<TuplePattern<List, Given> | OpenTuple<List>>
        | readonly never[]
        | (Fields<Pick<List, Extract<keyof List, `${number}`>>, Given> &
            NotIterable & { readonly length?: Strict<number> })
        | ([Given] extends [never] ? never : readonly Part<List[number], GivenElement<Given>>[]);

type Slots<List> = { -readonly [Index in keyof List]: unknown };

/** Whether a list may have the length of the tuple. `anyRest()` and a spread array leave its length open. */
type MayFill<List, Given> =
  Slots<Given> extends Slots<List>
    ? true
    : number extends Given[keyof Given & 'length']
      ? true
      : Given extends readonly [...unknown[], RestMark]
        ? true
        : false;

/** A pattern for each item that was written, or, if their number is wrong, for each item of the tuple. */
export type ItemPatterns<List extends readonly unknown[], Given> = Given extends unknown
  ? MayFill<List, Given> extends true
    ? EachItem<List, Given>
    : TuplePattern<List, Given>
  : never;

export type EachItem<List extends readonly unknown[], Given> = {
  -readonly [Index in keyof Given]: Part<List[Index extends `${infer At extends number}` ? At : number], Given[Index]>;
};

/** A pattern for each item of a tuple. */
export type TuplePattern<List, Given> = { [Index in keyof List]: Part<List[Index], GivenAt<Given, Index>> };

/** A pattern for each of some first items of a tuple, and then `anyRest()`. */
export type OpenTuple<List> =
  | [WithoutVisibleKeys<RestMark>]
  | ('0' extends keyof List
      ? List extends readonly [unknown?, ...infer Others]
        ? [Part<List[0], never>, ...OpenTuple<Others>]
        : never
      : never);

/** The compiler checks a literal's named keys against the index signature too, so the signature takes their patterns. */
type FieldOf<Value, Key extends keyof Value> = string extends Key ? Value[Key] | NamedParts<Value> : Value[Key];

export type Fields<Value, Given> = [Given] extends [never]
  ? matchwise.Shape<Value>
  : { readonly [Key in keyof Value]?: Part<FieldOf<Value, Key>, GivenAt<Given, Key>> } & (string extends keyof Value
      ? EachKey<FieldOf<Value, string & keyof Value>, Given, PropertyKey>
      : number extends keyof Value
        ? EachKey<Value[number & keyof Value], Given, number | `${number}`>
        : unknown);

/** An index signature has one type for all its keys, so a variable under one key would excuse the others. */
type EachKey<Element, Given, Keys> = [Given] extends [never]
  ? unknown
  : [Given] extends [Readonly<Record<string, unknown>>]
    ? { readonly [Key in keyof Given & Keys]?: Part<Element, Given[Key]> }
    : unknown;

type NamedParts<Value> = ValuesOf<{ [Key in keyof Value as string extends Key ? never : Key]: Value[Key] }>;

type ValuesOf<Value> = Value[keyof Value];

/** A record with branded keys takes any string key, since a literal cannot have a brand. */
type ByBrandedKeys<Value, Given> = [Extract<keyof Value, object>] extends [never]
  ? never
  : Fields<Record<string, ValuesOf<Value>>, Given>;

type NestedFields<Value, Given> =
  | (SharesKeysWithPrimitives<Value> extends true ? ObjectFields<Value, Given> : Fields<Value, Given>)
  | ByBrandedKeys<Value, Given>;

type PrimitiveKey = Exclude<keyof string | keyof number, number>;

type SharesKeysWithPrimitives<Value> = string extends keyof Value
  ? false
  : [Extract<keyof Value, PrimitiveKey>] extends [never]
    ? false
    : true;

/** A number has a `toString` too, and would pass for the fields of any class that declares one. */
type ObjectFields<Value, Given> = Unnamed<
  (Fields<Value, Given> & object & NoMatcher) | Extract<string | number | bigint | boolean, Value>
>;

/** This takes any value. `unknown` would too, but it would swallow the other members of a union. */
type AnyValue = NonNullable<unknown> | null | undefined;

/** Errors show these types. They have the public names, without the second argument, which the compiler would print. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- the bundler would rename them anywhere else
declare namespace matchwise {
  /** It leaves out `null` and `undefined`, or the error for a misspelt key would list its members and not its name. */
  type Pattern<Value> =
    | (unknown extends Value ? AnyValue : Exclude<Plain<Value, never>, null | undefined> | MatcherFor<Value>)
    | AnythingIfGeneric<Value>;

  type Shape<Value> = { readonly [Key in keyof Value]?: Strict<FieldOf<Value, Key>> | undefined };
}

/** The pattern for an argument that needs no fitting. The compiler works it out once for each `Value`. */
type Strict<Value> = Unnamed<matchwise.Pattern<Value> | Extract<Plain<Value, never>, null | undefined>>;

/** It takes a matcher only if one was given, which keeps our internal names out of an error. */
type Fitted<Value, Given> = Unnamed<
  | (unknown extends Value ? AnyValue : Plain<Value, Given> | MatcherIfGiven<Value, Given>)
  | AnythingIfGeneric<Value>
  | AnythingIfGeneric<Given>
>;

type MatcherIfGiven<Value, Given> = unknown extends Given
  ? MatcherFor<Value>
  : Given extends MatcherFor<Value>
    ? MatcherFor<Value>
    : never;

/** As in `IfGeneric`, this picks the number index, or else `'fitted'`, also where a type parameter leaves it open. */
type Fitting<Value, Given> = true extends NeedsFitting<Value, Given> ? 'fitted' : Unchecked;

/** The pattern of `Value` for the argument `Given`. */
export type Checked<Value, Given> = { fitted: Fitted<Value, Given>; [strict: number]: Strict<Value> }[Fitting<
  Value,
  Given
>];

/** The expected part often comes from a search, such as `find`, whose type says that it may be missing. */
export type Part<Value, Given> = Unnamed<Checked<Value, Given> | undefined>;

/**
 * A value of this type with matchers anywhere inside it. With `Wide` set to `string`, a plain `string` or `number` may
 * stand for any literal.
 *
 * @example
 * const paid: Pattern<{ status: string; total: number }> = { status: 'paid', total: gt(0) };
 * expect({ status: 'paid', total: 3 }).toMatchPattern(paid);
 */
export type Pattern<Value, Wide = never> = Strict<Value> | ([Wide] extends [never] ? never : Checked<Value, unknown>);

/**
 * Some of the keys of an object of this type, each with a pattern.
 *
 * @example
 * const paid: Shape<{ status: string; total: number }> = { status: 'paid' };
 * expect({ status: 'paid', total: 3 }).toMatchFields(paid);
 */
export type Shape<Value, Wide = never> = ShapeOf<Value, [Wide] extends [never] ? never : unknown>;

type ShapeOf<Value, Given> = unknown extends Value
  ? object
  : Value extends Primitive
    ? never
    : Value extends readonly unknown[]
      ? ListPattern<Value, Given>
      : Fields<Value, Given> | ByBrandedKeys<Value, Given>;

/**
 * A parameter from which the compiler infers `Given`, and nothing else. Until then it has the type `Before`, which tells
 * editors and nested factories what belongs there. The argument is checked against `After`. No argument reaches
 * the branch with `Given`, but the compiler infers from all branches.
 */
export type Parameter<Given, Before, After> = [Given] extends [never]
  ? [Given, 0] extends [Given, 1]
    ? Given
    : IfGeneric<Given, Before, After>
  : IfGeneric<Given, Before, After>;

/** The parameter for a pattern of `Value`. `Given` becomes the type of the argument. */
export type PatternFor<Value, Given> = Parameter<Given, Strict<Value>, Checked<Value, Given>>;

/** `PatternFor` for an optional parameter. The condition only keeps this name in the error for a factory without its call. */
export type OptionalPatternFor<Value, Given> = [Given] extends [unknown]
  ? Parameter<Given, Strict<Value>, CheckedMember<Value, Given>[Fitting<Value, Given>]>
  : never;

/** For an optional parameter, `Given` gets only one member of an argument's union, so the others must pass as they are. */
interface CheckedMember<Value, Given> {
  fitted: Fitted<Value, Given> | WithoutVisibleKeys<Strict<Value>>;
  [strict: number]: Strict<Value>;
}

/** `PatternFor` for a part of an argument, from which nothing is inferred. */
export type PatternForPart<Value, Given> = IfGeneric<Given, Strict<Value>, Checked<Value, Given>>;

/**
 * `PatternFor` where `Value` is inferred from an earlier argument. Until that is settled the compiler cannot see into
 * `Pattern`, and a factory that is called in an object literal would not learn the type that it must test.
 */
export type PatternForInferred<Value, Given> = Unnamed<
  OptionalPatternFor<Value, Given> | IfGeneric<Value, matchwise.Shape<Value>, never>
>;

/** A key that the type lacks, like the password that a public profile must not have, may still be `absent()`. */
type AbsentKeys<Value, Given, Key = Exclude<keyof Given, KeysOfAny<Value>>> = Key extends keyof Given
  ? [Given[Key], Absent] extends [Absent, Given[Key]]
    ? 0 extends 1 & Given[Key]
      ? never
      : Key
    : never
  : never;

type With<Keys, Type> = [Keys] extends [never] ? unknown : { readonly [Key in Keys & PropertyKey]?: Type };

/** As a conditional type, it is worked out only once for the same arguments. */
type ShapeWith<Value, Given, Absentees, Refused> = unknown extends Value
  ? object
  : ShapeOf<Value, Given> & With<Absentees, unknown> & With<Refused, never>;

type CheckedShape<Value, Given, Refused> = {
  fitted: Unnamed<ShapeWith<Value, Given, AbsentKeys<Value, Given>, Refused> | AnythingIfGeneric<Value | Refused>>;
  [strict: number]: ShapeWith<Value, never, AbsentKeys<Value, Given>, Refused>;
}[Fitting<Value, Given>];

type StrictShape<Value> = ShapeOf<Value, never> | AnythingIfGeneric<Value>;

/** A shape that may mix the keys of several members of a union. */
export type LooseShapeFor<Value, Given> = Parameter<Given, StrictShape<Value>, CheckedShape<Value, Given, never>>;

export type ShapeFor<Value, Given> = Parameter<
  Given,
  StrictShape<Value>,
  CheckedShape<Value, Given, KeysOfOtherVariants<Value, Given>>
>;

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

export type ElementPatternFor<Value, Given> = Parameter<
  Given,
  Part<ElementOf<Value>, never>,
  Checked<ElementOf<Value>, Given> | ([ElementOf<Value>] extends [never] ? never : undefined)
>;

export type PatternListFor<Value, Given> = Parameter<Given, PatternList<Value, never>, PatternList<Value, Given>>;

type PatternList<Value, Given> = Unnamed<
  | ([ElementOf<Value>] extends [never] ? NeedsCollection<Value> : ListOrSet<ElementOf<Value>, Given>)
  | AnythingIfGeneric<ElementOf<Value>>
>;

type ListOrSet<Element, Given> =
  IsWrittenList<Given> extends true
    ? Readonly<EachItem<Element[], Given>>
    : readonly Part<Element, GivenElement<Given>>[] | ReadonlySet<Member<Element, GivenElement<Given>>>;

/** No value has this type. The compiler prints its key, which serves as the error message. */
type NeedsCollection<Value> = [Value] extends [Iterable<never>]
  ? readonly unknown[]
  : { 'the received value is not a collection': Value };
