import { describe, expect, test } from 'vitest';
import { boom, outcome, paths, range, throwingAt, why } from '../../test-support/helpers.js';
import * as m from '../index.ts';

const kinds = (value, pattern) => m.match(value, pattern).mismatches.map(({ kind }) => kind);
const closestPaths = (value, pattern) =>
  m.match(value, pattern).mismatches.flatMap(({ nested }) => nested.map(({ path }) => path.join('.')));

describe('an order-free failure', () => {
  test('names the unpaired patterns and elements by index', () => {
    expect(why([1, 7, 8], m.consistsOf([1, 2]))).toBe(
      'received\n  Missing element: 2\n\nreceived[1]\n  Unexpected element: 7\n\nreceived[2]\n  Unexpected element: 8',
    );
    const data = { unpairedPatterns: [1], unpairedElements: [1, 2] };
    expect(m.match([1, 7, 8], m.consistsOf([1, 2])).mismatches).toMatchObject([
      { kind: 'missing', expected: '2', data },
      { kind: 'unexpected', received: 7, data },
      { kind: 'unexpected', received: 8, data },
    ]);
  });

  test('leaves out what may be left over', () => {
    expect(paths([1, 7], m.containsEach([1, 2]))).toEqual(['']);
    expect(paths([1, 7], m.containedIn([1, 2]))).toEqual(['1']);
  });

  test('shows each leftover element as the closest of one pattern only', () => {
    const elements = [
      { id: 1, n: 0 },
      { id: 2, n: 0 },
      { id: 3, n: 3 },
    ];
    expect(
      closestPaths(
        elements,
        m.consistsOf([
          { id: 2, n: 2 },
          { id: 1, n: 1 },
          { id: 3, n: 3 },
        ]),
      ),
    ).toEqual(['1.n', '0.n']);
    expect(
      kinds(
        elements.slice(0, 1),
        m.consistsOf([
          { id: 1, n: 1 },
          { id: 1, n: 2 },
        ]),
      ),
    ).toEqual(['missing', 'missing']);
    expect(
      closestPaths(
        elements.slice(0, 1),
        m.consistsOf([
          { id: 1, n: 1 },
          { id: 1, n: 2 },
        ]),
      ),
    ).toEqual(['0.n']);
    expect(
      closestPaths(
        elements.slice(0, 1),
        m.containsEach([
          { id: 1, n: 1 },
          { id: 1, n: 2 },
        ]),
      ),
    ).toEqual(['0.n', '0.n']);
  });

  test('takes a paired element as the closest only where elements may be left over', () => {
    const patterns = [
      { id: 1, n: 0 },
      { id: 1, n: 5 },
    ];
    expect(closestPaths([{ id: 1, n: 0 }, 'other'], m.containsEach(patterns))).toEqual(['0.n']);
    expect(closestPaths([{ id: 1, n: 0 }], m.consistsOf(patterns))).toEqual([]);
  });

  test('prefers shared literals, then fewer mismatches, then the nearer or the earlier element', () => {
    expect(
      closestPaths([{ user: null }, { user: { a: 1, b: 0, c: 0 } }], m.containsEach([{ user: { a: 1, b: 2, c: 3 } }])),
    ).toEqual(['1.user.b', '1.user.c']);
    expect(
      closestPaths(
        [
          { a: 1, b: 0, x: 0 },
          { a: 1, b: 0 },
          { a: 1, b: 3 },
          { a: 1, b: 1 },
        ],
        m.containsEach([{ a: 1, b: 2 }]),
      ),
    ).toEqual(['2.b']);
    expect(
      closestPaths(
        [
          { a: 0, b: 0 },
          { a: 0, b: 0 },
        ],
        m.containsEach([{ a: 1, b: 2 }]),
      ),
    ).toEqual(['0.a', '0.b']);
    const opaque = m.fields({ a: m.gt(0), b: m.gt(0) });
    expect(closestPaths([...range(50).map(() => ({ a: 0, b: 0 })), { a: 1, b: 0 }], m.containsEach([opaque]))).toEqual([
      '50.b',
    ]);
    const many = range(500).map((id) => ({ id, a: id, b: id, c: 0 }));
    expect(closestPaths(many, m.containsEach([{ id: -1, a: 400, b: 400, c: 0 }]))).toEqual(['400.id']);
  });

  test('has no closest where nothing resembles the pattern', () => {
    expect(why([1, 'a', null], m.containsEach([{ id: 1 }]))).toBe(
      'received\n  No element matches {"id": 1}.\n  Received: [1, "a", null]',
    );
    expect(why([1], m.containsEach([m.aString()]))).toBe('received\n  No element matches a string.\n  Received: [1]');
    expect(closestPaths([[1]], m.containsEach([m.containsEach([2])]))).toEqual(['0']);
    expect(closestPaths([{ a: 1 }], m.containsEach([m.anyOf({ a: 2 }, 3)]))).toEqual(['0']);
    expect(closestPaths([1], m.containsEach([m.allOf(m.gt(5), m.gt(6))]))).toEqual(['0', '0']);
  });

  test('shows a nested collection in which nothing is close', () => {
    for (const a of [m.containsEach([2]), m.containsInOrder([2]), m.some(2)])
      expect(why({ a: [] }, { a })).toBe('received.a\n  No element matches 2.\n  Received: []');
    expect(why({ a: [1] }, { a: m.consistsOf([2]) })).not.toContain('Received');
    expect(why({ a: [[1]] }, { a: m.some([2]) })).not.toContain('Received: [');
  });

  test('points to fields where only extra keys are in the way', () => {
    const hints = (element, pattern) =>
      why([element], m.containsEach([pattern])).includes(
        'Because: a plain object must list every key; fields(…) ignores other keys',
      );
    expect([hints({ a: 1, b: 2 }, { a: 1 }), hints({ a: 1, b: 2, c: 3 }, { a: 1 })]).toEqual([true, true]);
    expect([
      hints({ a: 2, b: 2 }, { a: 1 }),
      hints({ a: 1, b: 2 }, m.equalTo({ a: 1 })),
      hints({ a: [1] }, { a: [] }),
    ]).toEqual([false, false, false]);
    expect(why({ a: [] }, m.fields({ a: { b: 1 } }))).toContain('Received: missing (the value is an array)');
  });

  test('suggests a near string', () => {
    expect(why([7, 'editor', 'admins', 'admni', 'amdin'], m.containsEach(['admin']))).toBe(
      'received\n  No element matches. The closest is:\n  received[2]\n    Expected: "admin"\n    Received: "admins"\n                    ^ first difference',
    );
    expect(closestPaths(['editor'], m.containsEach(['admin']))).toEqual([]);
  });

  test('says when a pattern fails only because another took its element', () => {
    expect(why([5], m.containsEach([m.aNumber(), 5]))).toBe(
      'received\n  pattern[1]: No element is left for 5. received[0] matches, but is taken by pattern[0], a number.',
    );
    expect(why([5, 5], m.containsEach([m.aNumber(), 5, 5]))).toBe(
      'received\n  pattern[2]: No element is left for 5. received[0], received[1] match, but are taken by other patterns, such as pattern[0], a number.',
    );
    expect(why(['x', 'y', 'x'], m.containsEach(['x', 'x', 'x', 'z', 'x']))).toContain(
      'pattern[2]: Found 2 elements matching "x" (received[0], received[2]), but 4 are wanted.',
    );
    expect(m.match([5], m.containsEach([5, 5])).mismatches).toMatchObject([
      { kind: 'missing', expected: '5', data: { unpairedPatterns: [1] } },
    ]);
  });

  test('says when an element is one too many, or how the closest pattern differs', () => {
    expect(why([1, 2, 2], m.containedIn([2, 1]))).toBe(
      'received[2]\n  Unexpected element: 2 (it matches pattern[0], which the element at index 1 has taken)',
    );
    const report = why([{ id: 2, n: 0 }], m.containedIn([7, m.aString(), { id: 1, n: 1 }, { id: 2, n: 2 }]));
    expect(report).toBe(
      'received[0]\n  No pattern matches this element. The closest is pattern[3]:\n  received[0].n\n    Expected: 2\n    Received: 0',
    );
    expect(m.match([{ n: 0 }], m.containedIn([{ n: 1 }])).mismatches).toMatchObject([
      { kind: 'unexpected', received: { n: 0 } },
    ]);
    expect(closestPaths([{ n: 0 }, { n: 5 }], m.consistsOf([{ n: 1 }]))).toEqual(['0.n']);
  });

  test('claims no more than it looked into', () => {
    const restore = m.configure({ maxMismatches: 1 });
    const { mismatches } = m.match([1, 9], m.consistsOf([2, 1, 1]));
    restore();
    expect(mismatches).toMatchObject([
      { kind: 'missing' },
      { kind: 'missing', expected: '1', data: {} },
      { kind: 'unexpected' },
    ]);
    const deep = (inner) => [[[[[inner]]]]];
    expect(
      why(
        deep(1),
        range(5).reduce((inner) => m.consistsOf([inner]), 2),
      ),
    ).toContain('No element is left for 2.');
  });

  test('reports the errors that may have kept a pair apart, once for each element', () => {
    const name = m.predicate('named', (value) => value.name === 'x');
    expect(outcome([null, { name: 'x' }], m.containsEach([name]))).toBe('match');
    expect(kinds([null, { name: 'x' }], m.containsEach([name, 5]))).toEqual(['missing']);
    expect(kinds([null, { name: 'y' }], m.containsEach([name, name]))).toEqual(['error', 'missing', 'missing']);
    expect(kinds([null, { name: 'x' }], m.containedIn([name]))).toEqual(['error', 'unexpected']);
    expect(kinds([null, 7], m.containedIn([name, null]))).toEqual(['unexpected']);
    expect(paths([null, undefined], m.containsEach([name]))).toEqual(['0', '1', '']);
    expect(closestPaths([throwingAt('a'), { a: 2 }], m.containsEach([{ a: 1 }]))).toEqual(['1.a']);
    expect(closestPaths([throwingAt('a', { b: 1 })], m.containsEach([m.fields({ a: 1 }), m.fields({ b: 2 })]))).toEqual(
      ['0.b'],
    );
  });

  test('finds an error that the index had skipped', () => {
    const elements = [...range(6).map((id) => ({ id, n: 0 })), throwingAt('id')];
    expect(why(elements, m.containsEach([{ id: 9, n: 0 }]))).toContain('No element matches');
    expect(why(elements, m.not(m.containsEach([{ id: 9, n: 0 }])))).toBe('received[6].id\n  Threw: Error: boom');
    const inner = [...range(6).map((id) => ({ id })), { id: 7, a: throwingAt('b') }];
    for (const later of [
      { id: 9, a: { b: 1 } },
      { id: 9, a: m.predicate('x', (a) => a && boom()) },
    ]) {
      expect(
        outcome(
          inner,
          m.containsEach([{ id: 8, a: 1 }, { id: 8, a: undefined }, { id: 8, a: new Date() }, { id: 8, a: [] }, later]),
        ),
      ).toBe('error');
    }
  });

  test('negated, lists the pairs', () => {
    expect(why([1, 2], m.not(m.containedIn([3, 2, 1])))).toBe(
      'received\n  Expected: not a collection contained in [3, 2, 1]\n  Received: [1, 2]\n  received[1] matches 2\n  received[0] matches 1',
    );
    expect(why(range(10), m.not(m.consistsOf(range(10))))).toMatch(/received\[9\] matches 9$/);
    expect(why(range(12), m.not(m.consistsOf(range(12))))).toMatch(/received\[9\] matches 9\n {2}… and 2 more$/);
  });
});

describe('an ordered failure', () => {
  const long = range(1000);

  test('reports one insertion or removal as one', () => {
    expect(why(long.toSpliced(3, 0, 'x'), long)).toBe('received[3]\n  Unexpected element: "x"');
    expect(why(long.toSpliced(3, 1), m.elements(long))).toBe('received[3]\n  Missing element: 3');
    expect(m.match([0, 3], range(4)).mismatches).toMatchObject([
      { path: [1], kind: 'missing', expected: '1', received: undefined },
      { path: [2], kind: 'missing', expected: '2' },
    ]);
    expect(paths(long.toSpliced(900, 1).toSpliced(3, 0, 'x'), long)).toEqual(['3', '901']);
    expect(paths([0, 1, 2], [0, 1])).toEqual(['2']);
  });

  test('keeps a changed element apart from an insertion beside it', () => {
    const rows = range(5).map((id) => ({ id, name: `n${id}` }));
    expect(
      paths(rows.toSpliced(2, 1, { id: 9, name: 'new' }, { id: 8, name: 'new' }, { id: 2, name: 'changed' }), rows),
    ).toEqual(['2', '3', '4.name']);
    expect(paths(rows.toSpliced(2, 1, { id: 2, name: 'changed' }, { id: 9, name: 'new' }), rows)).toEqual([
      '2.name',
      '3',
    ]);
    expect(
      paths(rows.toSpliced(1, 2, { id: 9, name: 'new' }, { id: 1, name: 'x' }, { id: 2, name: 'x' }), rows),
    ).toEqual(['1', '2.name', '3.name']);
    expect(paths(rows.toSpliced(1, 2, { id: 2, name: 'changed' }), rows)).toEqual(['1', '1.name']);
    expect(paths([0, 'a', 'b', 2], [0, 1, 2])).toEqual(['1', '2']);
  });

  test('stays positional where a shift explains no better', () => {
    expect(paths([2, 3, 9], [1, 2, 3])).toEqual(['0', '1', '2']);
    expect(paths([2, 3, 4, 9], [1, 2, 3, 4])).toEqual(['0', '1', '2', '3']);
    expect(kinds([2, 3, 4, 5, 9], [1, 2, 3, 4, 5])).toEqual(['missing', 'unexpected']);
    expect(paths(range(300).map(String), range(301))).toHaveLength(301);
    expect(kinds(range(302).map(String), range(301)).at(-1)).toBe('unexpected');
  });

  test('keeps an error, and a reason for a pattern that changes its mind', () => {
    expect(kinds(['x', 1], [m.predicate('x', (value) => value === 1 || boom())])).toEqual(['error', 'unexpected']);
    expect(outcome([1], [m.predicate('x', boom), 2])).toBe('error');
    let calls = 0;
    const fickle = m.predicate('fickle', () => ++calls > 1);
    expect(m.match([0, 1, 2, 3, 4, 5], [1, 2, 3, 4, 5, fickle]).mismatches.length).toBeGreaterThan(0);
  });

  test('of containsInOrder tells a wrong order from a missing element', () => {
    expect(why(['paid', 'created', 'paid2'], m.containsInOrder(['created', 'lost', 'paid']))).toBe(
      'received\n  pattern[1]: No element matches "lost".\n  Received: ["paid", "created", "paid2"]\n\nreceived\n  "paid" must follow "created" (received[1]), but is only at received[0].',
    );
    expect(closestPaths([{ t: 'a' }, { t: 'b', n: 1 }], m.containsInOrder([{ t: 'a' }, { t: 'b', n: 2 }]))).toEqual([
      '1.n',
    ]);
    expect(outcome([1], m.containsInOrder([1, 1]))).toBe('mismatch');
    expect(outcome([1], m.containsInOrder([m.predicate('x', boom)]))).toBe('error');
  });
});

test('a negation finds an error that only a later pattern of another build would meet', () => {
  const [first, second] = [Symbol('key'), Symbol('key')];
  const broken = { [Symbol.iterator]: boom };
  const deep = (leaf) => range(30).reduce((a) => ({ a }), leaf);
  for (const [held, safe, meeting] of [
    [throwingAt(second, { [first]: 1 }), m.fields({ [first]: 2 }), m.fields({ [second]: 2 })],
    [[throwingAt('b')], [1], [{ b: 1 }]],
    [broken, new Set(), { [Symbol.iterator]: () => [].values() }],
    [new Set([throwingAt('b')]), new Set([1]), new Set([{ b: 1 }])],
    [deep(throwingAt('b')), deep(1), deep({ b: 1 })],
  ]) {
    const elements = [...range(6).map((id) => ({ id })), { id: 7, held }];
    const verdictOf = (...parts) => outcome(elements, m.containsEach(parts.map((part) => ({ id: 9, held: part }))));
    expect([verdictOf(safe), verdictOf(safe, meeting)]).toEqual(['mismatch', 'error']);
  }
});

test('the closest pattern is the one with the most literals in common, among many', () => {
  const patterns = range(30).map((id) => ({ id, a: id, b: 0 }));
  expect(why([{ id: 25, a: 25, b: 1 }], m.containedIn(patterns))).toContain('The closest is pattern[25]');
});

test('with few literals to go by, more candidates are looked at', () => {
  const elements = [...range(20).map(() => ({ kind: 1, a: 0, b: 0 })), { kind: 1, a: 1, b: 0 }];
  expect(closestPaths(elements, m.containsEach([m.fields({ kind: 1, a: m.gt(0), b: m.gt(0) })]))).toEqual(['20.b']);
});

test('literals beyond the first few count toward likeness', () => {
  const wide = (tail) => ({ ...range(12).map(() => 0), ...tail });
  const elements = [...range(20).map(() => wide({ x: 0, y: 0 })), wide({ x: 1, y: 0 })];
  expect(closestPaths(elements, m.containsEach([wide({ x: 1, y: 1 })]))).toEqual(['20.y']);
});

test('an ordered list keeps an error that stands beside plain mismatches', () => {
  const one = m.predicate('one', (value) => value === 1 || boom());
  expect(kinds(['x', 1, 2, 3], [one, 2, 3])).toEqual(['error', 'mismatch', 'mismatch', 'unexpected']);
});

test('a removal beside an element that resembles no pattern, and a stretch too long to search', () => {
  expect(kinds([0, 'a', 3], [0, 1, 2, 3])).toEqual(['mismatch', 'missing']);
  const changedAfter = (count) => paths([...range(count), { id: 1, n: 0 }], [{ id: 1, n: 1 }]);
  expect([changedAfter(12).at(-1), changedAfter(13).at(-1)]).toEqual(['12.n', '13']);
});
