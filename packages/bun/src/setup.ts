import type { Pattern } from '@matchwise/core';
import type { AsymmetricForms, NativeMatchers } from '@matchwise/core/adapter';
import { expect } from 'bun:test';
import { register } from './register.ts';

register(expect);

/* eslint-disable @typescript-eslint/no-empty-object-type -- augmentations must take these forms */

declare module 'bun:test' {
  interface Matchers<T = unknown> extends NativeMatchers<void, T> {}
  interface AsymmetricMatchers extends AsymmetricForms {}

  // Bun's own signatures want a value of the received type, and would refuse a matcher inside it.
  interface MatchersBuiltin<T = unknown> {
    toEqual(expected: Pattern<T>): void;
    toStrictEqual(expected: Pattern<T>): void;
    toContainEqual(expected: Pattern<T extends Iterable<infer Element> ? Element : T>): void;
  }
}

// An entry without an export would not be a module, and would replace Bun's types instead of adding to them.
export type { NativeMatchers };
