// The build puts this file in the place of core's file of the same name.
import type { ExpectUtils } from '@matchwise/core/adapter';

export function expectUtils(): ExpectUtils {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only where there is no expect to borrow from
  return require('@jest/expect-utils') as ExpectUtils;
}
