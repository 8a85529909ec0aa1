import type { AsymmetricForms, NativeMatchers, Unchecked } from '@matchwise/core/adapter';
import type {} from 'expect';
import { findExpect } from './find-expect.ts';
import { register } from './register.ts';

register(findExpect());

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- augmentations must take these forms */

// These types serve @types/jest.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends NativeMatchers<R, T> {
      /** Jest runs an asymmetric matcher on what was thrown. */
      toThrow(matcher: { asymmetricMatch(value: unknown): boolean }): R;
    }
    interface Expect extends AsymmetricForms {}
    interface InverseAsymmetricMatchers extends AsymmetricForms {}
  }
}

/** Under `.resolves` and `.rejects`, where a matcher returns a promise, Jest's types still name the received promise. */
type Resolved<R, T> = R extends Promise<void> ? Awaited<T> : T;

type UncheckedForms = NativeMatchers<Promise<void>, Unchecked>;

// These serve @jest/globals and the standalone package.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends NativeMatchers<R, Resolved<R, T>> {
    // A rejection has no type. These forms come before Jest's own `rejects`, which has the type of `resolves`.
    rejects: UncheckedForms & { not: UncheckedForms };
  }
  interface AsymmetricMatchers extends AsymmetricForms {}
}

// An entry without an export would not be a module, and would replace these types instead of adding to them.
export type { NativeMatchers };
