// Gives Jest's equality to the entries that also work without Vitest.
// The setup entry always has Vitest's equality, and so loads no other.
import { equals, iterableEquality } from '@jest/expect-utils';
import type { ExpectUtils } from '@matchwise/core/adapter';
import { fallBackOn } from './expect-utils.ts';

fallBackOn({ equals, iterableEquality } as unknown as ExpectUtils);
