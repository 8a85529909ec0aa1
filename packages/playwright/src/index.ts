export * from '@matchwise/core';
export { type Chain, expectThat } from '@matchwise/core/adapter';
export { expect, extend, register } from './expect.ts';
