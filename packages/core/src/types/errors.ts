import type { Capture, Pattern, WideIn } from './pattern.ts';

/** A class of errors, also an abstract one or one with a private constructor. */
export type ErrorClass<Instance = unknown> =
  (abstract new (...args: never[]) => Instance) | (NewableFunction & { readonly prototype: Instance });

/** Errors often get fields that their class does not declare, such as `code`, so only declared keys are checked. */
type ErrorFields<Instance, Wide> = { readonly [Key in keyof Instance]?: Pattern<Instance[Key], Wide> | undefined } & {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only with `any` does an interface fit an index signature
  readonly [key: string]: any;
} & { readonly asymmetricMatch?: never; readonly prototype?: never };

/** A test of an error's message, or of its fields. `Given` becomes the type of the argument. */
type ErrorShape<Instance, Given> = Capture<Given> | NoInfer<string | RegExp | ErrorFields<Instance, WideIn<Given>>>;

/** The arguments of `anError` and `toFailWith`. */
export type ErrorArguments<Instance, Given> =
  [shape?: ErrorShape<Error, Given>] | [errorClass: ErrorClass<Instance>, shape?: ErrorShape<Instance, Given>];
