import {
  connect,
  type CountingExpect,
  type Expect,
  extendOn,
  type Factories,
  messageOf,
  registerOn,
  type RegisterOptions,
  throwErrors,
} from '@matchwise/core/adapter';
import { expect as playwrightExpect } from '@playwright/test';
import type { MatchwiseExpect } from './types.ts';

// Playwright has no equality testers, and counts no assertions.
connect({
  testers: () => [],
  messageOf: (call) => messageOf([expect as unknown as CountingExpect], call),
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
export const expect = registerOn(playwrightExpect, undefined) as MatchwiseExpect;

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
