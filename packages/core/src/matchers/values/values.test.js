import { expect, test } from 'vitest';
import { boom, once, outcome, why } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

const passing = (pattern, values) => values.filter((value) => outcome(value, pattern) === 'match');

test('order matchers never coerce', () => {
  expect(passing(m.gt(3), [4, 4n, 3, '5', null, [5], NaN, new Date(5), true, Object(5)])).toEqual([4, 4n]);
  expect(passing(m.lte(3), [3, 2n, null, '', NaN, undefined])).toEqual([3, 2n]);
  expect(passing(m.gte(new Date(5)), [new Date(5), new Date(NaN), 6])).toEqual([new Date(5)]);
  expect(passing(m.between('b', 'd'), ['a', 'b', 'd', 'da', 2])).toEqual(['b', 'd']);
  expect(passing(m.gt(2 ** 53), [2n ** 53n, 2n ** 53n + 1n])).toEqual([2n ** 53n + 1n]);
});

test('near', () => {
  expect(passing(m.near(1, 0.1), [0.9, 1.1, 1.1001, 0.89, '1', 1n, NaN])).toEqual([0.9, 1.1]);
  expect(passing(m.near(Infinity, 1), [Infinity, -Infinity, 1e308])).toEqual([Infinity]);
  expect(passing(m.near(new Date(100), 10), [new Date(110), new Date(111), new Date(NaN), 100])).toEqual([
    new Date(110),
  ]);
});

test('text', () => {
  expect(passing(m.startsWith('ΟΔΟΣ', { ignoreCase: true }), ['οδοσα', 'οδος', 'οδο', 1])).toEqual(['οδοσα', 'οδος']);
  expect(passing(m.includes('a.c'), ['abc', 'xa.c'])).toEqual(['xa.c']);
  const regex = Object.assign(/b/gy, { lastIndex: 5 });
  expect([passing(m.matchesRegex(regex), ['ab', 'ab', ['b']]), regex.lastIndex]).toEqual([['ab', 'ab'], 5]);
});

test('isIn compares by equality, and keeps a generator for reuse', () => {
  expect(passing(m.isIn(once({ a: 1 }, NaN)), [{ a: 1 }, NaN, {}, { a: 1 }])).toEqual([{ a: 1 }, NaN, { a: 1 }]);
  expect(passing(m.isIn('a1'), ['1', 1])).toEqual(['1']);
});

test('instanceOf goes by the class, not by its name', () => {
  const make = () => class Item {};
  const Item = make();
  expect(
    [new Item(), new (make())(), new (class extends Item {})(), null].map(
      (value) => m.match(value, m.instanceOf(Item)).pass,
    ),
  ).toEqual([true, false, true, false]);
});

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

test('only the unwrapping matchers hand on another value', () => {
  const parsed = m.json();
  expect([m.pipe(parsed, m.aNumber()), m.present(parsed)].map((pattern) => m.match('1', pattern).value)).toEqual([
    1, 1,
  ]);
  expect(
    [
      m.allOf(parsed),
      m.anyOf(parsed),
      m.optional(parsed),
      m.equalTo(parsed),
      m.because('x', parsed),
      m.not(m.not(parsed)),
    ].map((pattern) => m.match('1', pattern).value),
  ).toEqual(Array(6).fill('1'));
});

test('predicate goes by truthiness', () => {
  expect(
    passing(
      m.predicate('x', (value) => value),
      ['a', '', null, 1],
    ),
  ).toEqual(['a', 1]);
});
