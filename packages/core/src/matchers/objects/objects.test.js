import { describe, expect, test } from 'vitest';
import { boom, outcome, paths, throwingAt, why } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

class User {
  name = 'Ada';
  get initial() {
    return this.name[0];
  }
}

describe('fields', () => {
  test('counts own, inherited and getter properties, but not those of every object', () => {
    expect(outcome(Object.create(new User()), m.fields({ name: 'Ada', initial: 'A', constructor: User }))).toBe(
      'match',
    );
    expect(outcome({}, m.fields({ constructor: m.absent(), toString: m.absent(), ['__proto__']: m.absent() }))).toBe(
      'match',
    );
    expect(outcome(boom, m.fields({ name: 'boom' }))).toBe('match');
    expect(outcome({ a: boom }, m.fields({ a: { name: 'boom' } }))).toBe('match');
    expect(paths(JSON.parse('{"__proto__": {"a": 1}}'), m.fields(JSON.parse('{"__proto__": {"a": 2}}')))).toEqual([
      '__proto__.a',
    ]);
  });

  test('is partial in plain objects and arrays, and whole in anything else', () => {
    const wide = { a: 1, b: 2 };
    expect(outcome({ x: [[wide]], y: Object.assign([], { note: 1 }) }, m.fields({ x: [[{ a: 1 }]], y: [] }))).toBe(
      'match',
    );
    const wholes = [
      (part) => new Set([part]),
      (part) => new Map([[1, part]]),
      (part) => Object.assign(new User(), { part }),
      (part) => Object.assign(new User(), part),
    ];
    expect(wholes.map((hold) => outcome({ x: hold(wide) }, m.fields({ x: hold({ a: 1 }) })))).toEqual(
      Array(4).fill('mismatch'),
    );
    expect(
      [m.containsEach([{ a: 1 }]), m.equalTo([{ a: 1 }]), []].map((x) => outcome({ x: [wide] }, m.fields({ x }))),
    ).toEqual(Array(3).fill('mismatch'));
    expect([null, 1, 'a', undefined].map((x) => outcome({ x }, m.fields({ x: {} })))).toEqual(
      Array(4).fill('mismatch'),
    );
  });

  test('takes an array or an instance as its shape', () => {
    expect([
      outcome([{ a: 1, b: 2 }], m.fields([{ a: 1 }])),
      outcome({ name: 'Ada', age: 36 }, m.fields(new User())),
    ]).toEqual(['match', 'match']);
  });

  test('a RegExp or function is a value, not a test', () => {
    expect([/a/, () => true].map((x) => outcome({ x: 'a' }, m.fields({ x })))).toEqual(['mismatch', 'mismatch']);
  });

  test('exact reports unlisted own keys at each partial level', () => {
    expect(paths({ a: [{ b: 1, c: undefined }], d: 1 }, m.fields({ a: [{ b: 1 }] }, { exact: true }))).toEqual([
      'a.0.c',
      'd',
    ]);
    expect(outcome(new User(), m.fields({ name: 'Ada', initial: 'A' }, { exact: true }))).toBe('match');
    expect(
      [m.fields({}, { exact: true }), m.fields({ a: 1 }, { exact: true }), m.fields({})].map(m.describePattern),
    ).toEqual(['exactly {}', 'exactly { a: 1 }', 'an object']);
  });

  test.each([
    ['fields', m.fields],
    ['properties', m.properties],
  ])('in %s a missing key passes only what asks for that', (_, factory) => {
    const failing = [
      undefined,
      m.nullish(),
      m.not(1),
      m.not(m.present()),
      m.anything(),
      m.anyOf(undefined, 1),
      m.allOf(m.absent(), m.anything()),
      m.pipe(m.absent(), 1),
      expect.not.stringContaining('a'),
    ];
    const passing = [
      m.absent(),
      m.optional(1),
      m.anyOf(1, m.absent()),
      m.allOf(m.optional(1), m.absent()),
      m.pipe(m.optional(1)),
      m.because('x', m.absent()),
      expect.toMatchPattern(m.absent()),
    ];
    expect(failing.map((a) => outcome({}, factory({ a })))).toEqual(failing.map(() => 'mismatch'));
    expect(passing.map((a) => outcome({}, factory({ a })))).toEqual(passing.map(() => 'match'));
    expect(why({ nmae: 1 }, factory({ name: m.because('it is shown', m.allOf(m.absent(), 1)) }))).toBe(
      'received.name\n  Expected: 1\n  Received: missing (did you mean "nmae"?)\n  Because: it is shown',
    );
  });

  test('suggests a near name, but not one that the shape lists', () => {
    const suggestion = (value, key) => /did you mean "(.*)"/.exec(why(value, m.fields({ [key]: 1 })))?.[1];
    expect([
      suggestion({ user_id: 1, userIds: 1 }, 'userId'),
      suggestion({ postalZip: 1 }, 'zip'),
      suggestion({ total: 1, b: 1 }, 'a'),
    ]).toEqual(['user_id', 'postalZip', undefined]);
    expect(why({ names: 1 }, m.fields({ name: 1, names: 1 }))).not.toContain('did you mean');
  });
});

test('anyField passes beside an error, and keeps it otherwise', () => {
  expect([1, 2].map((b) => outcome(throwingAt('a', { b }), m.anyField({ a: 1, b: 1 })))).toEqual(['match', 'error']);
  expect(outcome({ a: { b: 1, c: 2 } }, m.anyField({ a: { b: 1 } }))).toBe('match');
});

describe('properties', () => {
  const value = { a: { 'b.c': 1, list: [{ d: 2 }] }, 'a.list': 'literal', text: 'abc', none: null };

  test('reads paths, and a literal key wins', () => {
    expect(
      outcome(
        value,
        m.properties(
          { 'a["b.c"]': 1, "a['b.c']": 1, 'a.list[0].d': 2, 'a.list.0.d': 2, 'a.list': 'literal', 'text.length': 3 },
          ['none'],
          m.fields({ text: 'abc' }),
        ),
      ),
    ).toBe('match');
    expect(m.match(value, m.properties({ 'a.list[0].d': 3 })).mismatches[0].path).toEqual(['a', 'list', 0, 'd']);
    expect(outcome({ 'a..b': 1, '': 2 }, m.properties({ 'a..b': 1, '': 2 }))).toBe('match');
    expect(outcome(value, m.properties({ 'a.list[0]': {} }))).toBe('mismatch');
  });

  test('says where a path ends', () => {
    const reasons = why(value, m.properties(['none.x.y', 'text.x', 'a.list[3].d', 'a.lsit[0]'])).match(/missing.*/g);
    expect(reasons).toEqual([
      'missing (none is null)',
      'missing (text is "abc")',
      'missing (a.list has a length of 1)',
      'missing (there is no a.lsit; did you mean "list"?)',
    ]);
    expect(outcome(value, m.properties({ 'none.x': m.absent() }))).toBe('match');
    expect([
      outcome({ a: throwingAt('b') }, m.properties({ x: 1, 'a.b.c': 1 })),
      paths({ a: throwingAt('b') }, m.properties({ 'a.b.c': 1 })),
    ]).toEqual(['error', ['a.b']]);
  });
});

test('property makes a domain matcher, puts out the part, and reports a throw at its name', () => {
  const first = m.property('first', (list) => list[0]);
  expect([m.match(['[1]'], first(m.json())).value, m.match([undefined], first(undefined)).pass]).toEqual([[1], true]);
  expect([outcome(null, first(1)), paths(null, first(1))]).toEqual(['error', ['first']]);
});

describe('entries', () => {
  test('is partial like fields, and exact on request', () => {
    const map = new Map([
      ['a', { x: 1, y: 2 }],
      ['b', undefined],
    ]);
    expect(outcome(map, m.entries({ a: { x: 1 }, b: undefined, c: m.absent() }))).toBe('match');
    expect(paths(map, m.entries({ a: { x: 1 }, c: undefined }, { exact: true }))).toEqual(['a.y', 'c', 'b']);
  });

  test('finds object keys by equality, one to one', () => {
    const map = new Map([
      [{ id: 1 }, 'a'],
      [{ id: 1 }, 'b'],
      [{ id: 2 }, 'c'],
    ]);
    const verdict = (list, options) => outcome(map, m.entries(new Map(list), options));
    expect([
      verdict([
        [{ id: 1 }, 'b'],
        [{ id: 3 }, m.absent()],
      ]),
      verdict([...structuredClone(map)], { exact: true }),
    ]).toEqual(['match', 'match']);
    expect([
      verdict([
        [{ id: 1 }, 'b'],
        [{ id: 1 }, 'b'],
      ]),
      verdict([[{}, 'a']]),
      verdict([[{ id: 2 }, 'c']], { exact: true }),
    ]).toEqual(Array(3).fill('mismatch'));
  });

  test('ignores the case of header names only', () => {
    expect(
      [new Headers({ a: '1' }), new URLSearchParams('a=1')].map((value) =>
        outcome(value, m.entries({ A: '1' }, { exact: true })),
      ),
    ).toEqual(['match', 'mismatch']);
  });
});

test('keys and values read objects, maps and parameters, and nothing that would pass as empty', () => {
  for (const value of [{ a: '1' }, new Map([['a', '1']]), new URLSearchParams('a=1')]) {
    expect(outcome(value, m.allOf(m.keys(['a']), m.values(['1'])))).toBe('match');
    expect(paths(value, m.values(m.every('2')))).toEqual(['a']);
  }
  expect([new Set([1]), Promise.resolve(), 'a'].map((value) => outcome(value, m.values(m.every(0))))).toEqual([
    'mismatch',
    'error',
    'mismatch',
  ]);
  expect(paths(throwingAt('a'), m.values([]))).toEqual(['a']);
});

describe('changedFrom', () => {
  const before = { status: 'open', home: { zip: '1', city: 'A' }, lines: [{ sku: 'A', n: 1 }], tags: new Set(['a']) };
  const changed = (after, changes) => paths({ ...structuredClone(before), ...after }, m.changedFrom(before, changes));

  test('passes when just the listed changes were made', () => {
    expect(
      changed(
        { home: { zip: '2', city: 'A' }, lines: [{ sku: 'A', n: 2 }], added: { a: 1 } },
        { home: { zip: '2' }, lines: [{ n: m.gt(1) }], added: { a: 1 } },
      ),
    ).toEqual([]);
    expect(changed({ home: { zip: '2' }, gone: undefined }, { home: m.fields({ zip: '2' }) })).toEqual([]);
    expect(paths({}, m.changedFrom({ a: 1, b: undefined }, { a: m.absent() }))).toEqual([]);
  });

  test('reports a change that was not made, and every other change at any depth', () => {
    expect(changed({}, { status: 'paid' })).toEqual(['status']);
    expect(
      changed(
        { home: { zip: '2', city: 'B' }, lines: [{ sku: 'B', n: 2 }], added: { a: 1, b: 2 }, extra: 1 },
        { home: { zip: '2' }, lines: [{ n: 2 }], added: { a: 1 } },
      ).sort(),
    ).toEqual(['added.b', 'extra', 'home.city', 'lines.0.sku']);
    expect(changed({ home: { zip: '2' }, status: undefined }, { home: { zip: '2' } })).toEqual(['status', 'home.city']);
    expect(changed({ tags: new Set(['b']) }, { tags: { size: 1 } })).not.toEqual([]);
    expect(paths([1, 3], m.changedFrom([0, 2], { 0: 1 }))).toEqual(['1']);
  });
});
