import { expect, test } from 'vitest';
import { boom, outcome, passing, why } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

test('logic with errors', () => {
  const throwing = m.predicate('x', boom);
  expect(
    [
      m.anyOf(throwing, 1),
      m.anyOf(throwing, 2),
      m.allOf(2, throwing),
      m.pipe(2, throwing),
      m.not(throwing),
      m.isIn([throwing, 2]),
    ].map((pattern) => outcome(1, pattern)),
  ).toEqual(['match', 'error', 'error', 'mismatch', 'error', 'error']);
  expect(why(1, m.anyOf(throwing, 2))).toBe(
    'received\n  Expected: x\n  Threw: Error: boom\n\nreceived\n  Expected: x or 2\n  Received: 1',
  );
});

test('allOf reports every failing part, and anyOf the closest alternative', () => {
  expect(m.match(1, m.allOf(m.gt(1), 1, m.lt(1))).mismatches.map(({ expected }) => expected)).toEqual([
    'a number greater than 1',
    'a number less than 1',
  ]);
  expect(
    why({ type: 'b', n: 1 }, m.anyOf(null, m.aString(), { type: 'a', n: 1, x: 1 }, { type: 'b', n: 2 })),
  ).toContain('The closest alternative is {"n": 2, "type": "b"}:\n  received.n\n');
  expect(why(2, m.not(m.anyOf(1, m.gt(1))))).toContain('received matches a number greater than 1');
});

test('predicate goes by truthiness', () => {
  expect(
    passing(
      m.predicate('x', (value) => value),
      ['a', '', null, 1],
    ),
  ).toEqual(['a', 1]);
});
