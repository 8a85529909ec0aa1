import { registeredExpect } from '@matchwise/core/adapter';
import type { Expect } from 'expect';

/* eslint-disable @typescript-eslint/no-require-imports -- only one of the two may exist */

/** `@jest/globals` has no `expect` yet under `setupFiles`, and cannot be loaded outside Jest. */
export function findExpect(): Expect {
  try {
    const { expect } = require('@jest/globals') as { expect?: Expect };
    if (expect) return expect;
  } catch {
    // Outside Jest there is only the standalone package.
  }
  return (require('expect') as { expect: Expect }).expect;
}

let found: Expect | null | undefined;

/** Gives `undefined` where the matchers are used without Jest. */
export function currentExpect(): Expect | undefined {
  try {
    return (registeredExpect() as Expect | undefined) ?? (found === null ? undefined : (found ??= findExpect()));
  } catch {
    found = null;
    return undefined;
  }
}
