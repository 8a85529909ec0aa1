import type { AsymmetricForms, NativeMatchers } from '@matchwise/core/adapter';
import { expect, type Mock } from 'bun:test';
import { refuseUnseenMatchers } from './host.ts';
import { register } from './register.ts';

register(expect);
refuseUnseenMatchers();

type WithMatchers<Value> =
  | Value
  | { asymmetricMatch(value: unknown): boolean }
  | (Value extends object ? { [Key in keyof Value]: WithMatchers<Value[Key]> } : never);

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- augmentations must take these forms */

declare global {
  namespace Matchwise {
    interface HostMocks<Value> {
      bun: Value extends Mock<infer Mocked> ? Mocked : never;
    }
  }
}

declare module 'bun:test' {
  interface Matchers<T = unknown> extends NativeMatchers<void, T> {}
  interface AsymmetricMatchers extends AsymmetricForms {}

  // Bun's own signatures want a value of the received type, and would refuse a matcher inside it.
  interface MatchersBuiltin<T = unknown> {
    toEqual(expected: WithMatchers<T>): void;
    toStrictEqual(expected: WithMatchers<T>): void;
    toContainEqual(expected: WithMatchers<T extends Iterable<infer Element> ? Element : T>): void;
  }
}

// An entry without an export would not be a module, and would replace Bun's types instead of adding to them.
export type { NativeMatchers };
