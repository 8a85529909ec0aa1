import { expect, test } from 'vitest';
import { boom, once, outcome, paths, range, why } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

test('any iterable but a string is a collection', () => {
  for (const value of [[1], new Set([1]), Uint8Array.of(1), once(1), /(?:)/.exec('').fill(1)]) {
    for (const factory of [m.elements, m.consistsOf, m.containsEach, m.containedIn, m.containsInOrder])
      expect(outcome(value, factory([1]))).toBe('match');
  }
  expect(outcome(new Map([['a', 1]]), m.consistsOf(new Set([['a', 1]])))).toBe('match');
  for (const value of ['a', Object('a'), { length: 0 }, null])
    expect(why(value, m.containsEach([]))).toContain('(not a collection)');
});

test('empty lists', () => {
  const verdicts = (value, patterns) =>
    [m.elements, m.consistsOf, m.containsEach, m.containedIn, m.containsInOrder, m.containsNone].map(
      (factory) => m.match(value, factory(patterns)).pass,
    );
  expect(verdicts([], [])).toEqual([true, true, true, true, true, true]);
  expect(verdicts([1], [])).toEqual([false, false, true, false, true, true]);
  expect(verdicts([], [1])).toEqual([false, false, false, true, false, true]);
  expect([outcome([], m.every(1)), outcome([], m.some(1))]).toEqual(['match', 'mismatch']);
});

const one = m.predicate('one', (value) => value.toFixed() === '1');

test('an element that throws', () => {
  expect(
    [m.some(one), m.every(one), m.containsNone([m.not(one)]), m.containsInOrder([one])].map((pattern) =>
      outcome([null, 1], pattern),
    ),
  ).toEqual(['match', 'error', 'error', 'match']);
  expect(outcome([null, 2], m.some(one))).toBe('error');
});

test('some with times passes only if the count fits whichever way an element that threw would go', () => {
  expect([1, m.gte(1), m.lte(2), 5].map((times) => outcome([null, 1], m.some(one, { times })))).toEqual([
    'error',
    'match',
    'match',
    'error',
  ]);
  expect(outcome([1], m.some(1, { times: m.predicate('x', boom) }))).toBe('error');
  expect(why([2], m.some(1, { times: m.gt(0) }))).toBe(
    'received\n  Found 0 elements matching 1, but the count must be a number greater than 0.\n  Received: [2]',
  );
});

test('some shows the closest element and, negated, each one that matched', () => {
  expect(why([1, { a: 1, b: 2 }], m.some({ a: 1, b: 3 }))).toContain('The closest is:\n  received[1].b');
  expect(paths([1, 2, 1], m.not(m.some(1)))).toEqual(['0', '2']);
  expect(paths([2, 0, 1], m.containsNone([1, 2, m.gt(0)]))).toEqual(['0', '2']);
});

test('every puts out the outputs of its elements', () => {
  expect(m.match(new Set(['1', '[2]']), m.every(m.json())).value).toEqual([1, [2]]);
});

test('size and empty', () => {
  expect(
    [
      [1, 2],
      'ab',
      { a: 1, b: 2 },
      new Map([
        [1, 1],
        [2, 2],
      ]),
      Int16Array.of(1, 2),
      once(1, 2),
    ].map((value) => outcome(value, m.size(2))),
  ).toEqual(Array(6).fill('match'));
  expect(
    [null, 0, new Date(), new ArrayBuffer(0), Promise.resolve()].map((value) => outcome(value, m.empty())),
  ).toEqual([...Array(4).fill('mismatch'), 'error']);
});

test('sorted', () => {
  const people = [
    { age: 40, name: 'a' },
    { age: 30, name: 'B' },
  ];
  const options = [
    { by: 'age', descending: true },
    { by: (person) => -person.age },
    { by: 'name', compare: (a, b) => a.localeCompare(b) },
    { by: 'name' },
    { by: 'age' },
  ];
  expect(options.map((each) => outcome(people, m.sorted(each)))).toEqual([
    'match',
    'match',
    'match',
    'mismatch',
    'mismatch',
  ]);
  expect([outcome([2, 10, 11n], m.sorted()), outcome([new Date(1), new Date(0)], m.sorted())]).toEqual([
    'match',
    'mismatch',
  ]);
  expect(why([1, '2', NaN], m.sorted())).toContain(
    'received[1]\n  "2" cannot be compared with 1, which comes before it.',
  );
  expect(why(people, m.sorted({ by: 'agee' }))).toContain(
    'received[0].agee\n  Expected: anything\n  Received: missing (did you mean "age"?)',
  );
  expect([
    outcome([1, 2], m.sorted({ by: boom })),
    outcome([1, 2], m.sorted({ compare: boom })),
    outcome([1, 2], m.sorted({ compare: () => NaN })),
  ]).toEqual(['error', 'error', 'mismatch']);
});

test('distinct', () => {
  expect(why([{ id: 1, n: 1 }, { id: 2 }, { id: 1, n: 2 }], m.distinct({ by: 'id' }))).toBe(
    'received[2]\n  Repeats the element at index 0 by "id": 1',
  );
  expect(
    [
      [NaN, NaN],
      [0, -0],
      [new Set([1]), new Set([2])],
    ].map((list) => outcome(list, m.distinct())),
  ).toEqual(['mismatch', 'match', 'match']);
  expect(outcome([{}, null], m.distinct({ by: 'id' }))).toBe('mismatch');
});

test('containsSequence agrees with a search in text, anywhere and at each end', () => {
  const words = range(64).map((n) => n.toString(2).slice(1));
  for (const text of words) {
    for (const part of words.slice(0, 16)) {
      const found = [undefined, 'start', 'end'].map(
        (at) => outcome([...text], m.containsSequence([...part], { at })) === 'match',
      );
      expect([text, part, found]).toEqual([
        text,
        part,
        [text.includes(part), text.startsWith(part), text.endsWith(part)],
      ]);
    }
  }
});

test('containsSequence says where the longest run broke off', () => {
  expect(why([...'abxabcx'], m.containsSequence([...'abcd']))).toBe(
    'received\n  The longest run from received[3] matches 3 of 4 patterns. It breaks off at pattern[3]:\n  received[6]\n    Expected: "d"\n    Received: "x"',
  );
  expect(why([...'xab'], m.containsSequence([...'abc']))).toContain('The collection ends before pattern[2], "c".');
  expect(why([1], m.containsSequence([1, 2], { at: 'end' }))).toContain('(it has only 1 element)');
  const long = m.predicate((text) => text.length > 1);
  expect(
    [
      [null, 'a'],
      [null, 'ab'],
    ].map((list) => outcome(list, m.containsSequence([long]))),
  ).toEqual(['error', 'match']);
});
