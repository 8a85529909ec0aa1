// The builds of the Jest and Vitest adapters replace this file with their own of the same name.
import { equals, iterableEquality } from '@jest/expect-utils';
import type { ExpectUtils } from '../protocol/shared-state.ts';

export function expectUtils(): ExpectUtils {
  return { equals, iterableEquality } as unknown as ExpectUtils;
}
