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
import { expect as bunExpect } from 'bun:test';
import { bunHost, matcherContext, refuseOldBun } from './host.ts';

refuseOldBun();
connect(bunHost);

interface Forms {
  stringContaining(text: string): unknown;
}

/** Each read of `expect.not` makes a new object, whose prototype also serves `expect.resolvesTo` and `expect.rejectsTo`. */
const placeOnNot: Placement = (name, _plain, negated) => {
  const prototype = Object.getPrototypeOf(bunExpect.not) as Record<string, (this: Forms, ...args: never[]) => unknown>;
  const ofBun = prototype[name]!;
  define(prototype, name, function (this: Forms, ...args: never[]) {
    const isPlainNegation = matcherContext().equals('a', this.stringContaining('b'));
    return isPlainNegation ? negated(...args) : Reflect.apply<Forms, never[], unknown>(ofBun, this, args);
  });
};

/**
 * Adds the native forms to an `expect`. The setup entry does this for Bun's own.
 *
 * @example
 * register(expect, { only: ['toMatchFields', 'toConsistOf'] });
 */
export function register(expect: Expect, options?: RegisterOptions): void {
  registerOn(expect, options, placeOnNot);
}

/**
 * Adds native, negated and asymmetric forms for your own matchers. Type them in `Matchwise.CustomMatchers`.
 *
 * @example
 * extend({ toBeBetween: between });
 */
export function extend(factories: Factories): void {
  extendOn(factories, () => bunExpect, placeOnNot);
}
