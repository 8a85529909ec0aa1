import type { AsymmetricForms, CustomArguments, NativeMatchers, Subject } from '@matchwise/core/adapter';
import { expect, type JestAssertion, type MockInstance } from 'vitest';
import { register } from './register.ts';
import type { Assertion5, Vitest5Forms } from './vitest-5-forms.ts';

register(expect);

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- augmentations must take these forms */

declare global {
  // Vitest 3 and 4 inherit this interface, and Vitest 5 does not.
  namespace jest {
    interface Matchers<R, T = {}> extends NativeMatchers<R, T> {}
  }

  namespace Matchwise {
    interface HostMocks<Value> {
      vitest: Value extends MockInstance<infer Mocked> ? Mocked : never;
    }
  }
}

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
