// For a union, Playwright has one set of matchers for each member, and a pattern would have to fit them all.
import type {
  ArgumentsOfForm,
  AsymmetricForms,
  CustomArguments,
  Forms,
  NativeMatchers,
  Subject,
} from '@matchwise/core/adapter';
import type { APIResponse, Expect, expect, Locator, Page } from '@playwright/test';

/** Our `expect` hands this to Playwright's types, so that a union stays in one piece. */
interface Whole<Value> {
  readonly '~whole': Value;
}

/** The types for which Playwright has special matchers. */
type Special = Page | Locator | APIResponse | PromiseLike<unknown>;

type Label = string | { message?: string };

interface Checking {
  <Value extends Special>(actual: Value, label?: Label): ReturnType<typeof expect<Value>>;
  <Value extends (...args: never[]) => unknown>(
    actual: Value,
    label?: Label,
  ): ReturnType<typeof expect<Whole<Value> & (() => unknown)>>;
  <Value = unknown>(actual: Value, label?: Label): ReturnType<typeof expect<Whole<Value>>>;
}

export type MatchwiseExpect = Checking & { soft: Checking; not: AsymmetricForms } & AsymmetricForms & Expect;

type Receives = { readonly '~received'?: [unknown] };

type ReceivedBy<This extends Receives> = NonNullable<This['~received']>[0];

/** On any other `expect`, `this` gives the union back. A factory inside a literal does not learn its type that way. */
type FromThis<R> = {
  [Name in keyof Forms]: <
    This extends Receives,
    const Given = unknown,
    Path extends PropertyKey = never,
    Listed extends string = never,
    Thrown = Error,
  >(
    this: This,
    ...args: ArgumentsOfForm<Name, ReceivedBy<This>, Given, Path, Listed, Thrown>
  ) => R;
} & {
  [Name in keyof Matchwise.CustomMatchers]: <This extends Receives>(
    this: This,
    ...args: CustomArguments<Matchwise.CustomMatchers[Name], Subject<ReceivedBy<This>>>
  ) => R;
};

type PlaywrightForms<R, T> = {
  [Name in keyof FromThis<R>]: [T] extends [Whole<infer Value>] ? NativeMatchers<R, Value>[Name] : FromThis<R>[Name];
};

/* eslint-disable @typescript-eslint/no-namespace -- augmentations must take these forms */

declare global {
  namespace PlaywrightTest {
    interface Matchers<R, T = unknown> extends PlaywrightForms<R, T> {
      /** Exists only for the compiler. */
      readonly '~received'?: [T];
    }
  }

  namespace Matchwise {
    interface HostMatchers {
      /** `expect.any()` is a `Record<string, any>`, which fits this only because it has no keys. */
      playwright: { readonly '~playwright'?: never };
    }
  }
}
