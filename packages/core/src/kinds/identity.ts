import { isDeepMock, tagOf } from '../values/objects.ts';
import type { Kind } from './kind.ts';

/**
 * Covers values that equal only themselves: promises and weak collections, whose contents cannot be read, and deep
 * mocks, which answer every read.
 */
export const IDENTITY: Kind = {
  isRecord: false,
  tags: ['Promise', 'WeakMap', 'WeakSet', 'WeakRef', 'AsyncGenerator'],
  isWhole: true,
  isOpaque: true,
  isNoCollection: true,
  compare: (comparer, value, pattern) => comparer.differ(value, pattern),
  print: (value) => `[${isDeepMock(value) ? 'Mock' : tagOf(value)}]`,
};
