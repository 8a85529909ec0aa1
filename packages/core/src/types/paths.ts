import type { MatcherFor, Unchecked } from './matcher.ts';
import type { AnyFunction, AsymmetricMatcher, PatternForPart, Primitive } from './pattern.ts';
import type { GivenAt } from './variables.ts';

type Leaf =
  | Primitive
  | AnyFunction
  | Date
  | RegExp
  | ArrayBufferView
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { nodeType: number };

type KeysOf<Value> = Value extends Leaf | readonly unknown[] ? never : keyof Value & string;

/** The type under a key, boxed in a tuple. That tells a key of type `never` from a missing key, which gives `never`. */
type Step<Value, Key extends string> = unknown extends Value
  ? [Value]
  : Value extends null | undefined
    ? never
    : StepInto<Value, Key>;

type Unboxed<Box> = Box extends [infer Value] ? Value : never;

type StepInto<Value, Key extends string> = Key extends keyof Value
  ? [Value[Key]]
  : Key extends `${infer Index extends number}`
    ? Index extends keyof Value
      ? [Value[Index]]
      : never
    : [keyof Value] extends [never]
      ? [Unchecked]
      : never;

type Follow<Box, Path extends string> = Box extends [infer Value]
  ? Path extends ''
    ? Box
    : Resolve<Value, Path extends `.${infer Rest}` ? Rest : Path>
  : never;

type Resolve<Value, Path extends string> = Path extends
  `["${infer Key}"]${infer Rest}` | `['${infer Key}']${infer Rest}`
  ? Follow<Step<Value, Key>, Rest>
  : Path extends `[${infer Key}]${infer Rest}`
    ? Follow<Step<Value, Key>, Rest>
    : FirstKey<Path> extends infer Key extends string
      ? Path extends `${Key}${infer Rest}`
        ? Follow<Step<Value, Key>, Rest>
        : never
      : never;

type Before<Text extends string, Mark extends string> = Text extends `${infer Start}${Mark}${string}` ? Start : Text;
type FirstKey<Path extends string> = Before<Before<Path, '.'>, '['>;

/** The boxed type at a path. A key that exists literally counts too, and a path that is not a literal is not checked. */
type At<Value, Path extends string> =
  Record<never, never> extends Record<Path, 1> ? [Unchecked] : Step<Value, Path> | Resolve<Value, Path>;

type Below<Value, Depth extends unknown[]> = Depth['length'] extends 2
  ? never
  : unknown extends Value
    ? never
    : | `.${Suggested<Value, [...Depth, 0]>}`
      | (Value extends readonly (infer Element)[] ? `[0]${'' | `.${KeysOf<Element>}`}` : never);

/** The paths up to three keys deep. */
type Suggested<Value, Depth extends unknown[] = []> =
  KeysOf<Value> extends infer Key extends string
    ? Key extends unknown
      ? string extends Key
        ? never
        : Key | `${Key}${Below<Unboxed<Step<Exclude<Value, Leaf>, Key>>, Depth>}`
      : never
    : never;

/** No value has this type. The compiler prints its name, which serves as the error message. */
interface NoSuchPath<Path> {
  'no such path': Path;
}

/** Of several arguments, `Given` may have the type of only one. A path of another may hold a variable. */
type GivenFor<Given, Path> = [GivenAt<Given, Path>] extends [never]
  ? Given extends AsymmetricMatcher
    ? never
    : unknown
  : GivenAt<Given, Path>;

/** The pattern for one path. If a list of paths is among the arguments, `Path` also gets its indexes and methods. */
type PatternAt<Value, Path, Given, Listed extends string> = Path extends
  Exclude<keyof typeof Object.prototype, 'constructor'> | number | symbol
  ? unknown
  : [At<Value, Path & string>] extends [never]
    ? Path extends `${number}`
      ? NoInfer<ExistingPath<Value, Listed>>
      : NoSuchPath<Path>
    : PatternForPart<Unboxed<At<Value, Path & string>>, GivenFor<Given, Path>>;

type MisspeltWithAny<Value, Given> = Given extends readonly unknown[]
  ? never
  : {
      [Key in keyof Given & string]: 0 extends 1 & Given[Key]
        ? [At<Value, Key>] extends [never]
          ? Key
          : never
        : never;
    }[keyof Given & string];

/** Refuses a misspelt path that holds a runner's matcher. That has the type `any`, which fits all but `never`. */
type ForbiddenPaths<Value, Given> = [MisspeltWithAny<Value, Given>] extends [never]
  ? unknown
  : Record<MisspeltWithAny<Value, Given>, never>;

type ExistingPath<Value, Path extends string> = Path extends unknown
  ? [At<Value, Path>] extends [never]
    ? never
    : Path
  : never;

/** A list of paths. With a real array type here, the compiler would blame a whole record for one wrong key. */
interface PathList<Path> {
  readonly [index: number]: Path;
  readonly length: number;
  readonly join: unknown;
}

/** The paths that an editor offers. They are worked out only while it asks, which shows in `Given` not being inferred. */
type Completions<Value, Given, Listed> = Suggested<
  unknown extends Given ? Value : [Given, Listed] extends [readonly unknown[], never] ? Value : never
>;

type Offers<Paths> = [Paths] extends [never] ? never : { readonly [Key in Paths & string]?: object };

/** This is always `never`. In a parameter's type it makes the compiler infer `Given` from the argument. */
type Capture<Given> = [Given] extends [never] ? Given : never;

/** An argument of `properties`. Its paths are checked at any depth. */
export type PropertySpec<Value, Given, Path extends PropertyKey, Listed extends string> =
  | Capture<Given>
  | ({
      readonly [Key in Path]?: PatternAt<Value, Key, Given, Listed>;
    } & NoInfer<ForbiddenPaths<Value, Given>>)
  | PathList<ExistingPath<Value, Listed> | NoInfer<Completions<Value, Given, Listed>>>
  | NoInfer<Offers<Completions<Value, Given, Listed>>>
  | NoInfer<MatcherFor<Value>>;
