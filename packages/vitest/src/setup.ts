import type {
  ArgumentsOfForm,
  AsymmetricForms,
  CustomArguments,
  Forms,
  NativeMatchers,
  Subject,
} from '@matchwise/core/adapter';
import { type Assertion, expect, type JestAssertion } from 'vitest';
import { register } from './register.ts';

register(expect);

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace, @typescript-eslint/ban-ts-comment -- augmentations must take these forms */

// Vitest 3 and 4 inherit this interface.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends NativeMatchers<R, T> {}
  }
}

/** @ts-ignore Only Vitest 5 has two type parameters here, and only there is this type used. */
type Assertion5<R extends void | Promise<void>, T> = Assertion<R, T>;

/** Vitest 5 does not inherit it, and no list of type parameters fits all versions, so `this` supplies them. */
type Vitest5Forms = {
  [Name in keyof Forms]: <
    R extends void | Promise<void>,
    T,
    const Given = unknown,
    Path extends PropertyKey = never,
    Listed extends string = never,
  >(
    this: Assertion5<R, T>,
    ...args: ArgumentsOfForm<Name, NoInfer<T>, Given, Path, Listed>
  ) => R;
};

type Vitest5CustomForms = {
  [Name in keyof Matchwise.CustomMatchers]: <R extends void | Promise<void>, T>(
    this: Assertion5<R, T>,
    ...args: CustomArguments<Matchwise.CustomMatchers[Name], Subject<T>>
  ) => R;
};

type Missing = 'toMatchFields' extends keyof JestAssertion<void> ? {} : Vitest5Forms & Vitest5CustomForms;

declare module 'vitest' {
  interface Assertion extends Missing {}
  interface AsymmetricMatchersContaining extends AsymmetricForms {}
}

// An entry without an export would not be a module, and would replace Vitest's types instead of adding to them.
export type { NativeMatchers };
