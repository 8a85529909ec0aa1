import { describe, expect, test } from 'vitest';
import { paths, range, why } from '../../test-support/helpers.js';
import * as m from '../index.ts';

describe('like mismatches', () => {
  const rows = (cityOf) => range(300).map((id) => ({ id, name: `row ${id}`, city: cityOf(id), zip: 1 }));
  const withOneMore = (list) => list.with(250, { ...list[250], zip: 2 });

  test('are one entry, so that the row with another fault is not crowded out', () => {
    const [received, pattern] = [withOneMore(rows(() => 'Bonn')), m.every(m.fields({ city: 'Paris', zip: 1 }))];
    expect(why(received, pattern)).toBe(`received[*].city
  300 times the same mismatch. The first is:
  received[0].city
    Expected: "Paris"
    Received: "Bonn"
  Also at received[1].city, received[2].city, received[3].city and 296 more

received[250].zip
  Expected: 1
  Received: 2`);
    expect(paths(received, pattern)).toHaveLength(301);
  });

  test('also where their values differ, and in any order', () => {
    const [received, expected] = [withOneMore(rows((id) => `from ${id}`)), rows((id) => `to ${id}`)];
    for (const pattern of [expected, m.consistsOf(expected.toReversed())]) {
      const report = why(received, pattern);
      expect(report).toMatch(/^received\[\*\]\.city\n {2}(300|299) like mismatches/);
      expect(report).toContain('received[250].zip\n');
      expect(report.split('\n\n')).toHaveLength(2);
    }
  });

  test('one that differs from many of a kind keeps its own entry', () => {
    expect(
      why(
        rows((id) => (id === 77 ? 'Rome' : 'Bonn')),
        rows(() => 'Paris'),
      ),
    ).toContain('\n\nreceived[77].city\n  Expected: "Paris"\n  Received: "Rome"');
  });

  test('unlike values each get an entry while there is room', () => {
    expect(why(range(12), m.every(-1)).split('\n\n')).toHaveLength(12);
  });
});

test('the same elements in another order', () => {
  const [received, expected] = [
    [
      { id: 1, n: 1 },
      { id: 2, n: 2 },
    ],
    [
      { id: 2, n: 2 },
      { id: 1, n: 1 },
    ],
  ];
  expect(why({ rows: received }, { rows: expected })).toBe(`received.rows
  The same elements in another order. consistsOf([…]) takes any order.
  They first differ at index 0:
  Expected: {"id": 2, "n": 2}
  Received: {"id": 1, "n": 1}`);
  expect(m.match(received, expected).message()).toContain('\n1 mismatch\n');
  expect(paths(received, expected)).toHaveLength(4);
  expect(why([...range(90), 91, 90], range(92))).toContain('Received: […, 91, 90]');
  expect(why([1, 1, 2], [2, 2, 1])).not.toContain('another order');
});

test('keys that stand one level further in', () => {
  const response = { status: 200, data: { id: 1, name: 'Ada' } };
  expect(why(response, m.fields({ id: 1, name: 'Ada', status: 200 }))).toBe(
    'received\n  The keys "id", "name" are missing here. They stand one level further in, under "data".',
  );
  expect(paths(response, m.fields({ id: 1, name: 'Ada' }))).toEqual(['id', 'name']);
  expect(why(response, m.properties({ id: 1 }))).toContain('missing (it stands one level further in, under "data")');
});

test.each([
  ['5', 5, 'only the type differs: a string, not a number'],
  [true, 'true', 'only the type differs: a boolean, not a string'],
  ['2026-01-01T01:00:00+01:00', new Date('2026-01-01'), 'only the type differs: a string, not a Date'],
  [new URL('https://a.test/'), 'https://a.test/', 'only the type differs: a URL, not a string'],
  [0.1 + 0.2, 0.3, 'off by rounding; near(…) allows for that'],
  [1 / 3, 0.33, 'off by rounding; near(…) allows for that'],
  ['abc', /b/, 'a RegExp in a pattern is a value; matchesRegex(…) tests text'],
  [new Date(0), Date, 'a class in a pattern is a value; instanceOf(Date) tests for it'],
  ['a', String, 'a class in a pattern is a value; aString() tests for it'],
  ['6', 5, undefined],
  [1e12 + 1, 1e12, undefined],
  [0.31, 0.3, undefined],
  [Infinity, 0.5, undefined],
  [/a/, /b/, undefined],
  [Map, Set, undefined],
])('%o against %o: %s', (received, expected, cause) => {
  expect(/Received: .*? \((.*)\)$/.exec(why(received, expected))?.[1]).toBe(cause);
});

test('the same slips in a list of patterns', () => {
  expect(why(['4', '5'], m.containsEach([5]))).toContain(
    'received[1]\n    Expected: 5\n    Received: "5" (only the type differs',
  );
  expect(why(['abc'], m.some(/b/))).toContain('matchesRegex');
});

test('a short string has its first difference marked, under wide characters too', () => {
  expect(why('Berlim', 'Berlin')).toMatch(/\n {2}Received: "Berlim"\n {18}\^ first difference$/);
  expect(why('東京a', '東京b')).toMatch(/\n {17}\^ first difference$/);
  expect(why('open', 'paid') + why('forward', 'backward')).not.toContain('^');
});

test("a schema's throw, and its issue inside a Set", async () => {
  const [{ z }, v] = await Promise.all([import('zod'), import('valibot')]);
  expect(() => m.match('{', m.conformsTo(z.string().transform((text) => JSON.parse(text))))).toThrow(
    'one of its transforms or refinements threw',
  );
  for (const schema of [
    z.object({ tags: z.set(z.object({ n: z.number() })) }),
    v.object({ tags: v.set(v.object({ n: v.number() })) }),
  ]) {
    const { mismatches } = m.match({ tags: new Set([{ n: 1 }, { n: 'x' }]) }, m.conformsTo(schema));
    expect(mismatches.map(({ path, kind }) => [path, kind])).toEqual([[['tags'], 'mismatch']]);
  }
});
