import type { MatcherFor, Unchecked } from './matcher.ts';
import type { AnyFunction, Pattern, Primitive } from './pattern.ts';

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

/** Boxed, so that a key of type `never` can be told from no key, which is `never` itself. */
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
  {} extends Record<Path, 1> ? [Unchecked] : Step<Value, Path> | Resolve<Value, Path>;

type Below<Value, Depth extends unknown[]> = Depth['length'] extends 2
  ? never
  : unknown extends Value
    ? never
    : | `.${Suggested<Value, [...Depth, 0]>}`
      | (Value extends readonly (infer Element)[] ? `[0]${'' | `.${KeysOf<Element>}`}` : never);

type Suggested<Value, Depth extends unknown[] = []> =
  KeysOf<Value> extends infer Key extends string
    ? Key extends unknown
      ? string extends Key
        ? never
        : Key | `${Key}${Below<Unboxed<Step<Exclude<Value, Leaf>, Key>>, Depth>}`
      : never
    : never;

/** Nothing has this type. Its name is the compiler's message. */
interface NoSuchPath<Path> {
  'no such path': Path;
}

type PatternAt<Value, Path extends string> = [At<Value, Path>] extends [never]
  ? NoSuchPath<Path>
  : Pattern<Unboxed<At<Value, Path>>>;

/** Paths are checked at any depth. Those up to three keys deep are also offered for completion. */
export type PropertySpec<Value, Path extends string, Listed extends string> =
  | ({ readonly [Key in Path]?: NoInfer<PatternAt<Value, Key>> } & NoInfer<{
      readonly [Key in Suggested<Value>]?: unknown;
    }>)
  | readonly (ExistingPath<Value, Listed> | NoInfer<Suggested<Value>>)[]
  | NoInfer<MatcherFor<Value>>;

type ExistingPath<Value, Path extends string> = Path extends unknown
  ? [At<Value, Path>] extends [never]
    ? never
    : Path
  : never;
