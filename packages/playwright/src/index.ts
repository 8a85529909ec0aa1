export * from '@matchwise/core';
export { type Chain, expectThat } from '@matchwise/core/adapter/chain';
export { expect, extend, register } from './expect.ts';
