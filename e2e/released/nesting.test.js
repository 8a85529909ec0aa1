import Decimal from 'decimal.js';
import * as first from 'released-core';
import * as second from 'released-core-0.2';
import * as third from 'released-core-0.3';
import { expect, m, test } from './runner.js';

const copies = { 0.1: first, 0.2: second, 0.3: third, current: m };
const pairs = ['0.1', '0.2', '0.3'].flatMap((release) => [
  [release, 'current'],
  ['current', release],
]);

test('the four are different copies', () => {
  expect(new Set([first.fields, second.fields, third.fields, m.fields]).size).toBe(4);
});

for (const [outerName, innerName] of pairs) {
  const [outer, inner] = [copies[outerName], copies[innerName]];
  const pathsOf = (value, pattern) => outer.match(value, pattern).mismatches.map(({ path }) => path.join('.'));

  test(`${innerName} matchers in ${outerName} ones: verdicts, paths and words`, () => {
    const pattern = outer.fields({
      rows: inner.every(outer.allOf(inner.fields({ n: outer.gt(0), x: inner.absent() }))),
    });
    expect(pathsOf({ rows: [{ n: 1 }] }, pattern)).toEqual([]);
    expect(pathsOf({ rows: [{ n: 0 }, { n: 1, x: 1 }] }, pattern)).toEqual(['rows.0.n', 'rows.1.x']);
    expect(outer.match({ rows: [{ n: 0 }] }, pattern).message()).toContain('Expected: a number greater than 0');
  });

  test(`${innerName} matchers in ${outerName} ones: negation, errors and outputs`, () => {
    const broken = inner.predicate('broken', () => JSON.parse('{'));
    expect([1, 2].map((n) => outer.match(n, outer.not(inner.equalTo(1))).pass)).toEqual([false, true]);
    expect(outer.match([1], outer.not(inner.some(broken))).mismatches[0].kind).toBe('error');
    expect(outer.match([1], outer.not(inner.containsEach([1]))).message()).toContain('received[0] matches 1');
    expect(outer.match(['1'], outer.every(inner.json())).value).toEqual([1]);
    expect(() => outer.fields({ a: inner.gt })).toThrow('Call it');
  });

  test(`${innerName} matchers in ${outerName} ones: pairing, options and formatters`, () => {
    const rows = Array.from({ length: 9 }, (_, id) => ({ id, total: new Decimal(id), tags: [1, 2] }));
    const patterns = rows.map(({ id }) => inner.fields({ id, total: new Decimal(id) })).reverse();
    expect(pathsOf(rows, outer.consistsOf(patterns))).toEqual([]);
    expect(outer.match(rows, outer.consistsOf([...patterns.slice(1), patterns[1]])).pass).toBe(false);
    const options = { ignore: ['id'], tolerance: 0.5, ignoreOrder: true };
    expect(pathsOf([{ id: 1, tags: [1, 2] }], [inner.equalTo({ id: 2, tags: [2.1, 1] }, options)])).toEqual([]);
    const worded = inner.withFormatter(1, (_, writer) => writer.line('not one'));
    expect(
      outer
        .match([2], [worded])
        .message()
        .match(/not one/g),
    ).toHaveLength(1);
  });
}
