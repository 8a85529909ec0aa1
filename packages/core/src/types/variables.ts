// A variable has a wider type than its value: `string`, say, where the value under test has `'open' | 'paid'`. No type
// takes `string` and refuses `'payed'`. So where such a variable stands, the pattern's type is fitted to `Given`, the
// type of the argument. `Given` is `never` if nothing needs fitting, and `unknown` if any part may be a variable.

/** An object literal may write a numeric key with or without quotes. */
type Spellings<Key> = Key extends number
  ? Key | `${Key}`
  : Key extends `${infer Index extends number}`
    ? Key | Index
    : Key;

/** The part of the argument under a key, or under all the keys of an index signature. */
export type GivenAt<Given, Key> = unknown extends Given
  ? unknown
  : Given extends object
    ? Given[keyof Given & (string extends Key ? PropertyKey : Spellings<Key>)]
    : never;

export type GivenElement<Given> = unknown extends Given
  ? unknown
  : Given extends Iterable<infer Element>
    ? Element
    : never;

/** Whether the argument is a list whose items each have their own type, as those written out in the call have. */
export type IsWrittenList<Given> = unknown extends Given
  ? false
  : [Given] extends [never]
    ? false
    : [Given] extends [readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown]]
      ? true
      : false;

/** As text, the members of two enums with the same values overlap. A branded type may be any text. */
type AsText<Value> = Value extends object ? string : `${Value & (string | number)}`;

/** This is `Kind`, which is `string` or `number`, if a variable of the type `Given` can hold the literal. */
export type IfMayHold<Given, Literal, Kind> = unknown extends Given
  ? Kind
  : [AsText<Extract<Given, Kind>> & AsText<Literal>] extends [never]
    ? never
    : Kind;

/** Whether a type has endless values, as `string` and `${number}px` have. */
type IsEndless<Type extends PropertyKey> = Record<never, never> extends Record<Type, 1> ? true : false;

/** The members that may refuse a variable. A plain `string` would swallow the literals of other members of a union. */
type Choosy<Value> = unknown extends Value
  ? never
  : Value extends string | number
    ? Value extends object
      ? never
      : string extends Value
        ? never
        : number extends Value
          ? never
          : Value
    : Extract<Value, object>;

type IndexKeys<Key> = Key extends PropertyKey ? (IsEndless<Key> extends true ? Key : never) : never;

type ChoosyAt<Value, Key> = Value extends object
  ? [keyof Value & Spellings<Key>] extends [never]
    ? Choosy<Value[keyof Value & IndexKeys<keyof Value>]>
    : Choosy<Value[keyof Value & Spellings<Key>]>
  : never;

type ChoosyKeys<Value, Key> = Key extends unknown ? ([ChoosyAt<Value, Key>] extends [never] ? never : Key) : never;

type Tuples<Value> = Value extends readonly unknown[] ? (Value[number][] extends Value ? never : Value) : never;

/** Anything but a single literal is a variable. `Whole` is `Given` before a union is split into its members. */
type IsVariable<Given, Whole = Given> = Given extends string | number
  ? [Whole, IsEndless<Given>] extends [Given, false]
    ? never
    : true
  : never;

type SearchLeaf<Value, Given> = [Extract<Value, string | number>] extends [never]
  ? never
  : unknown extends Given
    ? never
    : IsVariable<Given>;

type SearchKeys<Value, Given, Key extends keyof Given, Depth extends number> = Key extends unknown
  ? Search<ChoosyAt<Value, Key>, Given[Key], Depth>
  : never;

type Deeper = [1, 2, 3, 4, 5, 6];

type HoldsNoVariable = { asymmetricMatch: unknown } | CallableFunction | bigint | boolean | symbol | null | undefined;

// This runs for each part of each assertion. The compiler checks `Given` anew wherever a true branch names it, so the
// tests form a chain of false branches. The answer `true` is always safe: it costs time, and the short name in an error.
type Search<Value, Given, Depth extends number, Whole = Given> = Given extends string | number
  ? SearchLeaf<Value, Whole>
  : unknown extends Given
    ? never
    : Depth extends 6
      ? true
      : Given extends Readonly<Record<string, unknown>>
        ? SearchKeys<Value, Given, ChoosyKeys<Value, keyof Given>, Deeper[Depth]>
        : Given extends readonly unknown[]
          ? [Tuples<Value>] extends [never]
            ? SearchKeys<Value, Given, ChoosyKeys<Value, number>, Deeper[Depth]>
            : true
          : Given extends HoldsNoVariable | Value
            ? never
            : true;

/** This is `true` if the argument may hold a variable where `Value` has literals, or a list where it has a tuple. */
export type NeedsFitting<Value, Given> = [Choosy<Value>] extends [never]
  ? never
  : unknown extends Given
    ? 0 extends 1 & Given
      ? never
      : true
    : Search<Choosy<Value>, Given, 0>;
