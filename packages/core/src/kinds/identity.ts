import { isDeepMock, tagOf } from '../values/objects.ts';
import type { Kind } from './kind.ts';

/** What shows nothing of what it holds, and a deep mock, which shows whatever it is asked for. */
export const IDENTITY: Kind = {
  name: 'identity',
  isRecord: false,
  tags: ['Promise', 'WeakMap', 'WeakSet', 'WeakRef', 'AsyncGenerator'],
  isWhole: true,
  isOpaque: true,
  isNoCollection: true,
  compare: (comparer, value, pattern) => comparer.differ(value, pattern),
  print: (value) => `[${isDeepMock(value) ? 'Mock' : tagOf(value)}]`,
};
