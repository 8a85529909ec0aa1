// Supplies Jest's equality for when no runner lends its own. That is core's only dependency at run time. The builds of
// the Jest and Vitest adapters replace this file with their own, so that their setup entries need not load it.
import { equals, iterableEquality } from '@jest/expect-utils';
import type { ExpectUtils } from '../../protocol/shared-state.ts';

export function expectUtils(): ExpectUtils {
  return { equals, iterableEquality } as unknown as ExpectUtils;
}
