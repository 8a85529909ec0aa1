import {
  connect,
  type Expect,
  extendOn,
  type Factories,
  registerOn,
  type RegisterOptions,
} from '@matchwise/core/adapter';
import { contextAsymmetricForms, globalExpect, vitestHost } from './host.ts';

connect(vitestHost);

/**
 * Adds the native forms to an `expect`. The setup entry does this for Vitest's own.
 *
 * @example
 * register(expect, { only: ['toMatchFields', 'toConsistOf'] });
 */
export function register(expect: Expect, options?: RegisterOptions): void {
  registerOn(expect, options, contextAsymmetricForms());
}

/**
 * Adds native, negated and asymmetric forms for your own matchers. Type them in `Matchwise.CustomMatchers`.
 *
 * @example
 * extend({ toBeBetween: between });
 */
export function extend(factories: Factories): void {
  extendOn(factories, globalExpect, contextAsymmetricForms());
}
