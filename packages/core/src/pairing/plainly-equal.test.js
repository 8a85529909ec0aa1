import { expect, test } from 'vitest';
import { casesOf, randomFrom } from '../../test-support/graphs.js';
import { boom, outcome, quickOutcome, range } from '../../test-support/helpers.js';
import { hiddenBy } from '../../test-support/pairing-cases.js';
import * as m from '../index.ts';
import { plainPartners } from './plainly-equal.ts';

const hide = hiddenBy(m);
const rowOf = (id) => ({ kind: 'row', id, zero: 0, at: new Date(id), tags: ['a', id], more: { text: 'x' } });

class Day extends Date {
  zone = 'UTC';
}

/** Each changes a row in a way that a quick comparison could overlook, or could wrongly count. */
const CHANGES = [
  (row) => (row.id = 0),
  (row) => (row.id = `${row.id}`),
  (row) => (row.zero = -0),
  (row) => (row.at = new Date(-1)),
  (row) => (row.at = new Date(NaN)),
  (row) => (row.at = new Day(row.id)),
  (row) => (row.at = Object.create(Date.prototype)),
  (row) => (row.at = row.id),
  (row) => (row.at.asymmetricMatch = () => false),
  (row) => (row[Symbol.for('tag')] = 1),
  (row) => (row.tags[Symbol.for('tag')] = 1),
  (row) => (row.tags.total = 2),
  (row) => row.tags.push(undefined),
  (row) => delete row.tags[0],
  (row) => (row.more = { text: 'y' }),
  (row) => (row.more = { text: new String('x') }),
  (row) => (row.more = { text: 'x', gone: undefined }),
  (row) => (row.more = Object.create({ text: 'x' })),
  (row) => (row.more = new Map()),
  (row) => (row.more = row),
  (row) => Object.defineProperty(row, 'id', { enumerable: false }),
  (row) => Object.defineProperty(row.more, 'text', { get: boom }),
];

test('long lists of plain rows pair as they do without the shortcut', () => {
  const counts = { match: 0, mismatch: 0, error: 0, confirmed: 0 };
  for (let index = 0; index < casesOf(300); index++) {
    const random = randomFrom(41 * index + 7);
    const [elements, patterns] = [range(18 + random(2)).map(rowOf), range(18).map(rowOf)];
    const [id, change] = [random(18), CHANGES[index % CHANGES.length]];
    for (const list of [[elements], [patterns], [elements, patterns], []][random(4)]) change(list[id]);
    if (random(10) === 0) patterns[1] = patterns[0];
    patterns.reverse();
    const factory = random(2) ? m.consistsOf : m.containsEach;
    const found = outcome(elements, factory(patterns));
    expect(found, `case ${index}`).toBe(quickOutcome(elements, factory(patterns.map((each) => hide(each)))));
    counts[found]++;
    if (plainPartners(elements, patterns)) counts.confirmed++;
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(casesOf(3));
});

test('it gives the position of each partner, by the first key that tells the elements apart', () => {
  expect(plainPartners([3, 1, 2].map(rowOf), [1, 3].map(rowOf))).toEqual([1, 0]);
  expect(plainPartners([rowOf(1), null], [rowOf(1)])).toBeUndefined();
});

test('many rows that differ beside their ids are each reported against their own', () => {
  const patterns = range(100).map((id) => ({
    ...rowOf(id),
    more: { text: id === 90 ? 'x' : 'y' },
    zero: +(id === 90),
  }));
  const { mismatches } = m.match(range(100).reverse().map(rowOf), m.consistsOf(patterns));
  expect(mismatches.map(({ nested }) => nested.map(({ path }) => path.join('.')))).toEqual(
    range(100).map((id) => [`${99 - id}.${id === 90 ? 'zero' : 'more.text'}`]),
  );
});
