import type { MaybeMissing, Rest, Yields } from './matcher.ts';
import type { DateLike, DecimalLike } from './order.ts';
import type { AnyFunction, AsymmetricMatcher, Primitive } from './pattern.ts';

export type EffectOf<Given> = unknown extends Given
  ? unknown
  : Given extends AsymmetricMatcher
    ? Given extends { readonly '~types'?: { effect: infer Effect } }
      ? Effect
      : unknown
    : PlainProof<Given>;

/** What a match proves about the type of the value. */
export type Proof<Given> = ProofOfEffect<EffectOf<Given>>;

type ProofOfEffect<Effect> =
  Effect extends Yields<unknown, infer Proven> ? Proven : Effect extends MaybeMissing<infer Proven> ? Proven : Effect;

type PlainProof<Given> = Given extends Primitive | AnyFunction | Date | RegExp | Error | ArrayBufferView
  ? Given
  : Given extends readonly unknown[]
    ? Given extends readonly [...infer Listed, infer Last]
      ? 0 extends 1 & Last
        ? ItemsProof<Given>
        : Last extends Rest
          ? [...ItemsProof<Listed>, ...unknown[]]
          : ItemsProof<Given>
      : ItemsProof<Given>
    : Given extends Iterable<unknown>
      ? unknown
      : FieldsProof<Given>;

type ItemsProof<Given extends readonly unknown[]> = { -readonly [Index in keyof Given]: Proof<Given[Index]> };

type MayBeMissing<Given, Key extends keyof Given> = [Extract<EffectOf<Given[Key]>, MaybeMissing<unknown>>] extends [
  never,
]
  ? false
  : true;

type FieldsProof<Given> = Flat<
  { -readonly [Key in keyof Given as MayBeMissing<Given, Key> extends true ? never : Key]: Proof<Given[Key]> } & {
    -readonly [Key in keyof Given as MayBeMissing<Given, Key> extends true ? Key : never]?: Proof<Given[Key]>;
  }
>;

type Flat<Value> = { [Key in keyof Value]: Value[Key] } & {};

/** The members of `Value` that can be `Proven`, with what that adds to them. */
export type Refine<Value, Proven> = unknown extends Proven
  ? Value
  : unknown extends Value
    ? Proven
    : OrOrdered<RefineMember<Value, Proven>, Value>;

/** A comparison proves the plain type of its bound, but a decimal or a library's date passes it too. */
type OrOrdered<Refined, Value> = [Refined] extends [never] ? Extract<Value, DecimalLike | DateLike> : Refined;

type RefineMember<Value, Proven> = Value extends Proven
  ? Value
  : Proven extends Primitive
    ? Value extends Primitive
      ? Value & Proven
      : Proven extends Value
        ? Proven
        : never
    : Value extends Primitive
      ? never
      : Value & Proven;

/** The type of a value once it has matched a pattern. */
export type Narrowed<Value, Given> = Refine<Value, Proof<Given>> extends infer Result extends Value ? Result : Value;

/** The type that a pattern hands on: what it unwraps, or else its input, narrowed. */
export type Output<Value, Given> = [EffectOf<Given>] extends [Yields<infer Result>]
  ? Result
  : Refine<Value, Proof<Given>>;

/** The effect of a matcher that hands on its own input: that of the pattern, without its output. */
export type InputEffect<Given> = WithoutOutput<EffectOf<Given>>;

type WithoutOutput<Effect> = Effect extends Yields<unknown, infer Proven> ? Proven : Effect;
