import {
  connect,
  type Expect,
  extendOn,
  type Factories,
  registerOn,
  type RegisterOptions,
} from '@matchwise/core/adapter';
import { findExpect } from './find-expect.ts';
import { jestHost } from './host.ts';

connect(jestHost);

/**
 * Adds the native forms to an `expect`. The setup entry does this for Jest's own.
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
  extendOn(factories, findExpect);
}
