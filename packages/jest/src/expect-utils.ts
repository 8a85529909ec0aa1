// The build puts this file in the place of core's file of the same name.
import type { ExpectUtils } from '@matchwise/core/adapter';
import { findMatcherContext } from './find-expect.ts';

let found: ExpectUtils | undefined;

function find(): ExpectUtils {
  const context = findMatcherContext();
  if (context) return { equals: context.equals, iterableEquality: context.utils.iterableEquality };
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only where there is no expect to borrow from
  return require('@jest/expect-utils') as ExpectUtils;
}

export function expectUtils(): ExpectUtils {
  return (found ??= find());
}
