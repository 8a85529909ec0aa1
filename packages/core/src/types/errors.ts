import type { NoMatcher, WithoutVisibleKeys } from './matcher.ts';
import type { Capture, Pattern, WideIn } from './pattern.ts';

/** A class of errors, also an abstract one or one with a private constructor. */
export type ErrorClass<Instance = unknown> =
  (abstract new (...args: never[]) => Instance) | (NewableFunction & { readonly prototype: Instance });

/** Errors often get fields that their class does not declare, such as `code`, so only declared keys are checked. */
export type ErrorFields<Instance, Wide> = {
  readonly [Key in keyof Instance]?: Pattern<Instance[Key], Wide> | undefined;
} & {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only with `any` does an interface fit an index signature
  readonly [key: string]: any;
} & NoMatcher & { readonly [Symbol.hasInstance]?: never };

/** A test of an error's message, or of its fields. */
export type ErrorShape<Instance, Wide> = string | WithoutVisibleKeys<RegExp> | NoInfer<ErrorFields<Instance, Wide>>;

/** The arguments of `anError` and `toFailWith`. `Given` becomes the type of the shape. */
export type ErrorArguments<Instance, Given> = [
  classOrShape?: ErrorClass<Instance> | ErrorShape<Error, string>,
  shape?: Capture<Given> | ErrorShape<Instance, WideIn<Given>>,
];
