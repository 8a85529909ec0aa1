import { expect, test } from 'vitest';
import { passing } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

test('text', () => {
  expect(passing(m.startsWith('ΟΔΟΣ', { ignoreCase: true }), ['οδοσα', 'οδος', 'οδο', 1])).toEqual(['οδοσα', 'οδος']);
  expect(passing(m.includes('a.c'), ['abc', 'xa.c'])).toEqual(['xa.c']);
  const regex = Object.assign(/b/gy, { lastIndex: 5 });
  expect([passing(m.matchesRegex(regex), ['ab', 'ab', ['b']]), regex.lastIndex]).toEqual([['ab', 'ab'], 5]);
});
