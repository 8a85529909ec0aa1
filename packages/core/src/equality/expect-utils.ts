// The Jest adapter's build replaces this file with its own of the same name.
import { equals, iterableEquality } from '@jest/expect-utils';
import type { ExpectUtils } from '../protocol/shared-state.ts';

export function expectUtils(): ExpectUtils {
  return { equals, iterableEquality } as unknown as ExpectUtils;
}
