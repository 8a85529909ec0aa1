import { expect, test } from 'vitest';
import { nest, outcome, range, why } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

const wrap = (a) => ({ a });
const LIMIT = 'The value or pattern is nested beyond the limit of 1,000 levels. Match a smaller part of it.';
const NESTINGS = {
  records: [wrap, wrap],
  arrays: [(a) => [a], (a) => [a]],
  maps: [(a) => new Map([[1, a]]), (a) => new Map([[1, a]])],
  sets: [(a) => new Set([0, a]), (a) => new Set([a, 0])],
  'three matchers a level': [wrap, (a) => m.allOf(m.optional(m.fields({ a })))],
  pairing: [(a) => [0, a], (a) => m.consistsOf([a, 0])],
  every: [(a) => [a], m.every],
  properties: [wrap, (a) => m.properties({ a })],
};

test.each(Object.entries(NESTINGS))('%s work at 1,000 levels, and not far beyond', (_, [inValue, inPattern]) => {
  const value = nest(1000, inValue, 1);
  expect([m.match(value, nest(1000, inPattern, 1)).pass, outcome(value, nest(1000, inPattern, 2))]).toEqual([
    true,
    'mismatch',
  ]);
  expect(() => m.match(nest(1005, inValue, 1), m.not(nest(1005, inPattern, 1)))).toThrow(LIMIT);
});

test('the limit counts the steps to a value', () => {
  expect(m.match(nest(1000, wrap, {}), nest(1000, wrap, {})).pass).toBe(true);
  expect(() => m.match(nest(1001, wrap, {}), nest(1001, wrap, {}))).toThrow(LIMIT);
  expect(
    m.match(
      nest(1000, (a) => [a], []),
      nest(1001, m.every, m.anything()),
    ).pass,
  ).toBe(true);
});

test('matchers may nest ten times deeper on one value', () => {
  expect(outcome(1, nest(9000, m.not, 1))).toBe('match');
  expect(() => m.match(1, nest(10_001, m.not, 1))).toThrow(LIMIT);
});

test('several deep branches each get their own outcome and path', () => {
  const branch = (leaf) => nest(400, (a) => m.fields({ a }), leaf);
  const value = range(4).map((leaf) => nest(400, wrap, leaf));
  const { mismatches } = m.match(value, [branch(0), branch(9), branch(2), branch(8)]);
  expect(mismatches.map(({ path, received, expected }) => [path[0], path.length, received, expected])).toEqual([
    [1, 401, 1, '9'],
    [3, 401, 3, '8'],
  ]);
});

test('an ordinary depth runs each predicate once', () => {
  let calls = 0;
  const counted = m.predicate('counted', () => ++calls);
  expect([m.match([1, 1], [counted, nest(150, m.present, 1)]).pass, calls]).toEqual([true, 1]);
});

test('a matcher that recurs by itself over a deep value', () => {
  const list = m.defineMatcher({
    name: 'list',
    describe: () => 'a list',
    match(value) {
      return value === null || this.at('a', this.check(value.a, list()));
    },
  });
  expect([outcome(nest(1000, wrap, null), list()), outcome(nest(1000, wrap, undefined), list())]).toEqual([
    'match',
    'error',
  ]);
});

test('an iterator may have 5,000,000 elements, and no more', () => {
  const counting = (length) => ({
    [Symbol.iterator]: (left = length) => ({ next: () => ({ done: left-- === 0, value: 0 }) }),
  });
  expect(m.match(counting(5e6), m.size(5e6)).pass).toBe(true);
  expect(() => m.match(counting(5e6 + 1), m.not(m.empty()))).toThrow(
    expect.objectContaining({ name: 'MatchwiseLimitError' }),
  );
});

test('endless recursion in a predicate is its own error', () => {
  const endless = () => 1 + endless();
  expect(why(1, m.predicate('x', endless))).toContain('Threw: RangeError');
});
