import './outside-vitest.ts';

export * from '@matchwise/core';
export { type Chain, expectThat } from '@matchwise/core/adapter/chain';
export { extend, register } from './register.ts';
