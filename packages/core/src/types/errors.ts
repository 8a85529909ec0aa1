import type { NoMatcher, WithoutVisibleKeys } from './matcher.ts';
import type { Parameter, Part, Unnamed } from './pattern.ts';
import type { GivenAt } from './variables.ts';

/** A class of errors, also an abstract one or one with a private constructor. */
export type ErrorClass<Instance = unknown> =
  (abstract new (...args: never[]) => Instance) | (NewableFunction & { readonly prototype: Instance });

/** Errors often get fields that their class does not declare, such as `code`, so only declared keys are checked. */
export type ErrorFields<Instance, Given> = {
  readonly [Key in keyof Instance]?: Part<Instance[Key], GivenAt<Given, Key>>;
} & {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only with `any` does an interface fit an index signature
  readonly [key: string]: any;
} & NoMatcher & { readonly [Symbol.hasInstance]?: never };

/** A test of an error's message, or of its fields. */
export type ErrorShape<Instance, Given> = Unnamed<string | WithoutVisibleKeys<RegExp> | ErrorFields<Instance, Given>>;

/** The arguments of `anError` and `toFailWith`. `Given` becomes the type of the shape. */
export type ErrorArguments<Instance, Given> = [
  classOrShape?: ErrorClass<Instance> | ErrorShape<Error, never>,
  shape?: Parameter<Given, ErrorShape<Instance, never>, ErrorShape<Instance, Given>>,
];
