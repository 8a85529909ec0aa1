import { expect, test } from 'vitest';
import { outcome, paths, why } from '../../../test-support/helpers.js';
import { awkwardValues } from '../../../test-support/awkward-values.js';
import { passes } from '../../../../../e2e/shared-suite/helpers.js';
import * as m from '../../index.ts';

test('** stands for any number of keys, or none', () => {
  const tree = (id) => ({ id, rows: [{ id, by: new Map([['a', { id, n: id }]]) }], tags: new Set([{ id }]) });
  expect(paths(tree(1), m.equalTo(tree(2), { ignore: ['**.id'] }))).toEqual(['rows.0.by.a.n']);
  expect(paths(tree(1), m.equalTo(tree(2), { ignore: ['rows.**.id', 'tags', '**.a.n'] }))).toEqual(['id']);
  expect(paths({ '**': 1, a: 1 }, m.equalTo({ '**': 2, a: 2 }, { ignore: ['["**"]'] }))).toEqual(['a']);
});

test('a failure at a key that is ignored at another depth says so', () => {
  const report = why(
    { id: 1, owner: { id: 1, n: 1 } },
    m.equalTo({ id: 2, owner: { id: 2, n: 2 } }, { ignore: ['id'] }),
  );
  expect(report.split('\n\n').map((entry) => /Because: (.*)/.exec(entry)?.[1])).toEqual([
    'the ignored path "id" names this key at another place; "**.id" ignores it at any depth',
    undefined,
  ]);
});

test('ignoreOrder frees only the lists that it names', () => {
  const order = (list) => ({ steps: list, lines: [{ codes: list }] });
  const freeing = (...ignoreOrder) => outcome(order([1, 2]), m.equalTo(order([2, 1]), { ignoreOrder }));
  expect([freeing('steps', 'lines.*.codes'), freeing('**'), freeing('steps'), freeing('lines'), freeing()]).toEqual([
    'match',
    'match',
    'mismatch',
    'mismatch',
    'mismatch',
  ]);
  const atTop = (value) => outcome(value, m.equalTo([[1, 2], [3]], { ignoreOrder: [''] }));
  expect([atTop([[3], [1, 2]]), atTop([[3], [2, 1]])]).toEqual(['match', 'mismatch']);
});

test('a number is within either tolerance, and a date within its own', () => {
  const within = (value, expected, tolerance) => outcome(value, m.equalTo(expected, { tolerance })) === 'match';
  const both = { absolute: 0.5, relative: 0.01 };
  expect([
    within(1010, 1000, both),
    within(0.4, 0, both),
    within(-1010, -1000, both),
    within(new Date(5), new Date(0), { ms: 5 }),
  ]).toEqual(Array(4).fill(true));
  expect([
    within(1011, 1000, both),
    within(1, Infinity, both),
    within(5, 0, { ms: 5 }),
    within(new Date(1), new Date(0), 5),
  ]).toEqual(Array(4).fill(false));
  expect(() => m.equalTo(1, { tolerance: { percent: 1 } })).toThrow('the option "percent" is unknown');
  expect(() => m.equalTo(1, { tolerance: { ms: -1 } })).toThrow('Pass a number that is 0 or more.');
});

test('strict refuses all that toStrictEqual refuses, and beyond that only what plain equality does', () => {
  class Point {
    a = 1;
  }
  const makers = [
    ...awkwardValues,
    () => new Point(),
    () => ({ a: 1, b: undefined }),
    () => [undefined, undefined, 1],
    () => [new Point()],
    () => [{ a: 1 }],
  ];
  const isForeign = (make) => /runInNewContext/.test(String(make));
  for (const [left, right] of makers
    .flatMap((a) => makers.map((b) => [a, b]))
    .filter((pair) => !pair.some(isForeign))) {
    const wanted = passes(() => expect(left()).toStrictEqual(right())) && m.match(left(), right()).pass;
    const found = m.match(left(), m.equalTo(right(), { strict: true })).pass;
    if (found !== wanted && !/Date\(NaN/.test(String(left))) expect(found, `${left} and ${right}`).toBe(wanted);
  }
});

test('strict makes an error of what cannot be read', () => {
  class Vault {
    #code;
    constructor(code) {
      this.#code = code;
    }
    opens(code) {
      return code === this.#code;
    }
  }
  for (const make of [(n) => new Vault(n), (n) => new Blob([`${n}`])])
    expect([outcome(make(1), make(2)), outcome(make(1), m.equalTo(make(2), { strict: true }))]).toEqual([
      'match',
      'error',
    ]);
});
