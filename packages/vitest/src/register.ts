import {
  connect,
  define,
  type Expect,
  extendOn,
  type Factories,
  type Placement,
  registerOn,
  type RegisterOptions,
} from '@matchwise/core/adapter';
import { vitestHost } from './host.ts';
import { contextAsymmetricForms, globalExpect } from './private-state.ts';

connect(vitestHost);

const placeOnContexts: Placement = (name, plain) => define(contextAsymmetricForms(), name, plain);

/**
 * Adds the native forms to an `expect`. The setup entry does this for Vitest's own.
 *
 * @example
 * register(expect, { only: ['toMatchFields', 'toConsistOf'] });
 */
export function register(expect: Expect, options?: RegisterOptions): void {
  registerOn(expect, options, placeOnContexts);
}

/**
 * Adds native, negated and asymmetric forms for your own matchers. Type them in `Matchwise.CustomMatchers`.
 *
 * @example
 * extend({ toBeBetween: between });
 */
export function extend(factories: Factories): void {
  extendOn(factories, globalExpect, placeOnContexts);
}
