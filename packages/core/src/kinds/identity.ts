import { isDeepMock, tagOf } from '../values/objects.ts';
import type { Kind } from './kind.ts';

/** What shows nothing of what it holds, and a deep mock, which shows whatever it is asked for. */
export const IDENTITY: Kind = {
  name: 'identity',
  tags: ['Promise', 'WeakMap', 'WeakSet', 'WeakRef', 'AsyncGenerator'],
  isWhole: true,
  isNoCollection: true,
  compare: (using, value, pattern) => using.differ(value, pattern),
  print: (value) => `[${isDeepMock(value) ? 'Mock' : tagOf(value)}]`,
};
