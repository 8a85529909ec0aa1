// What a class shows of its instances, and that looking at it changes no verdict.
import { expect, test } from 'vitest';
import { outcome, paths, range, withTesters } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

/** A class with a private `n`, the field `name`, and these members. They get `n` as their first argument. */
function classWith(getters = {}, methods = {}) {
  const numbers = new WeakMap();
  class Thing {
    constructor(n, name = 'thing') {
      numbers.set(this, n);
      this.name = name;
    }
  }
  for (const [key, get] of Object.entries(getters))
    Object.defineProperty(Thing.prototype, key, {
      get() {
        return get.call(this, numbers.get(this));
      },
    });
  for (const [key, method] of Object.entries(methods))
    Thing.prototype[key] = function (other) {
      return method.call(this, numbers.get(this), numbers.get(other), other);
    };
  return Thing;
}

let clock = 0;
const id = (n) => n;

test.each([
  [
    'fills a cache',
    {
      tags() {
        return (this.cache ??= []);
      },
    },
  ],
  [
    'counts its reads in a field',
    {
      hit() {
        this.hits = (this.hits ?? 0) + 1;
        return 0;
      },
    },
  ],
  [
    'counts up',
    {
      next() {
        return (this.last = (this.last ?? 0) + 1);
      },
    },
  ],
  [
    'logs to a list',
    {
      audited() {
        (this.log ??= []).push('read');
        return 0;
      },
    },
  ],
  ['follows a clock', { age: () => clock++ }],
  ['follows a slow clock', { age: () => Math.floor(clock++ / 3) }],
  ['makes a new date', { now: () => new Date(clock++) }],
  ['is random', { token: () => ({ value: Math.random() }) }],
  ['throws', { user: () => null.user }],
  ['throws at times', { flaky: () => (clock++ % 2 ? null.user : 0) }],
  ['gives a function', { handler: () => () => undefined }],
  ['gives a promise that rejects', { ready: () => Promise.reject(new Error('no')) }],
  [
    'gives an iterator that it keeps',
    {
      rest() {
        return (this.iterator ??= [1].values());
      },
    },
  ],
  [
    'derives lists of its like for ever',
    {
      halves(n) {
        return [new this.constructor(n / 2), new this.constructor(n / 2)];
      },
    },
  ],
])('a getter that %s changes no verdict, however often and in whichever form', (_, getters) => {
  const Thing = classWith({ ...getters, id });
  const [one, again, two] = [1, 1, 2].map((n) => new Thing(n));
  const list = range(7).map((n) => new Thing(n));
  for (let round = 0; round < 4; round++) {
    expect([outcome(one, again), outcome(new Thing(1), one), outcome(one, two), outcome(two, again)]).toEqual([
      'match',
      'match',
      'mismatch',
      'mismatch',
    ]);
    expect(m.match(one, two).message()).toContain('received.id\n');
    expect(outcome(list, m.consistsOf(range(7).map((n) => new Thing(6 - n))))).toBe('match');
    expect(outcome(list, m.containsNone([new Thing(3)]))).toBe('mismatch');
  }
});

test.each([
  ['toJSON', { toJSON: (n) => ({ n }) }, 'toJSON().n'],
  ['toString', { toString: (n) => `no. ${n}` }, 'toString()'],
  ['valueOf', { valueOf: id }, 'valueOf()'],
  ['equals', { equals: (n, other) => n === other }, ''],
  ['eq', { eq: (n, other) => n === other }, ''],
])('%s shows a difference', (_, methods, path) => {
  const Thing = classWith({}, methods);
  expect([outcome(new Thing(1), new Thing(1)), paths(new Thing(1), new Thing(2))]).toEqual(['match', [path]]);
});

test('an equality says nothing if it tests identity, or fails an object against itself', () => {
  for (const equals of [
    function (_n, _other, other) {
      return this === other;
    },
    () => false,
  ]) {
    const Thing = classWith({}, { equals });
    expect(outcome(new Thing(1), new Thing(1))).toBe('match');
  }
});

test('what a class shows counts only where the fields are literally equal', () => {
  const Thing = classWith(
    {
      label() {
        return `${this.name}!`;
      },
    },
    {
      toString() {
        return `${this.name}`;
      },
    },
  );
  const [ada, bo] = [new Thing(1, 'Ada'), new Thing(1, 'Bo')];
  expect(outcome(ada, new Thing(1, m.startsWith('A')))).toBe('match');
  expect(outcome(ada, m.equalTo(bo, { ignore: ['name'] }))).toBe('match');
  expect(outcome(new Thing(1, 1.05), m.equalTo(new Thing(1, 1), { tolerance: 0.1 }))).toBe('match');
  expect(withTesters([(a) => (a === 'Ada' ? true : undefined)], () => outcome(ada, bo))).toBe('match');
  expect(paths(ada, bo)).toEqual(['name']);
});

test('options and testers reach a getter, and a tester comes first', () => {
  const Thing = classWith({ id }, { toJSON: (n) => ({ n }) });
  const [one, two] = [new Thing(1), new Thing(2)];
  expect(
    [{ ignore: ['id'] }, { tolerance: 1 }, { tolerance: 0.5 }].map((options) => outcome(one, m.equalTo(two, options))),
  ).toEqual(['match', 'match', 'mismatch']);
  expect(withTesters([(a) => (a instanceof Thing ? true : undefined)], () => outcome(one, two))).toBe('match');
});

test('wrappers that a getter makes anew are compared to their end', () => {
  const Node = classWith({
    id: (data) => data.id,
    children(data) {
      return data.children.map((child) => new this.constructor(child));
    },
  });
  const tree = (depth, last) => ({
    id: depth === 0 ? last : 0,
    children: depth === 0 ? [] : [tree(0, 0), tree(depth - 1, last)],
  });
  expect([1, 2].map((last) => outcome(new Node(tree(100, 1)), new Node(tree(100, last))))).toEqual([
    'match',
    'mismatch',
  ]);
});

test('a printer makes a leaf, unless the two would print alike, and changes no verdict', () => {
  class Point {
    constructor(x, y) {
      Object.assign(this, { x, y });
    }
  }
  const restore = m.configure({ printers: [(value) => (value instanceof Point ? `Point at ${value.x}` : undefined)] });
  try {
    expect([paths([new Point(1, 1)], [new Point(2, 2)]), paths([new Point(1, 1)], [new Point(1, 2)])]).toEqual([
      ['0'],
      ['0.y'],
    ]);
  } finally {
    restore();
  }
});
