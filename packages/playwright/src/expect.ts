import {
  type AsymmetricForms,
  connect,
  type CountingExpect,
  type Expect,
  extendOn,
  type Factories,
  messageOf,
  type NativeMatchers,
  registerOn,
  type RegisterOptions,
  throwErrors,
} from '@matchwise/core/adapter';
import { expect as playwrightExpect, type Expect as PlaywrightExpect } from '@playwright/test';

// Playwright has no equality testers, and counts no assertions.
connect({
  testers: () => [],
  messageOf: (call) => messageOf([playwrightExpect as unknown as CountingExpect], call),
  errorFor: throwErrors,
  assertionId: () => undefined,
  countAssertion: () => undefined,
});

/**
 * Playwright's `expect`, with the native forms and their asymmetric forms. `mergeExpects` takes it.
 *
 * @example
 * expect({ id: 7, total: 12 }).toMatchFields({ total: gt(0) });
 */
export const expect = registerOn(playwrightExpect, undefined) as PlaywrightExpect &
  AsymmetricForms & { not: AsymmetricForms };

/**
 * Adds the native forms to another `expect`. On one from `mergeExpects` or `extend`, it restores the asymmetric forms.
 *
 * @example
 * register(expect, { only: ['toMatchFields', 'toConsistOf'] });
 */
export function register(expect: Expect, options?: RegisterOptions): void {
  registerOn(expect, options);
}

/**
 * Adds native, negated and asymmetric forms for your own matchers. Type them in `Matchwise.CustomMatchers`.
 *
 * @example
 * extend({ toBeBetween: between });
 */
export function extend(factories: Factories): void {
  extendOn(factories, () => expect);
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- augmentations must take these forms */

declare global {
  namespace PlaywrightTest {
    interface Matchers<R, T = unknown> extends NativeMatchers<R, T> {}
  }

  namespace Matchwise {
    interface HostMatchers {
      /** `expect.any()` is a `Record<string, any>`, and nothing else fits this. */
      playwright: { readonly [key: string]: { readonly 'a matcher of Playwright': true } };
    }
  }
}
