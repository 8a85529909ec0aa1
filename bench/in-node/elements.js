// The kinds of elements and patterns that pairing is measured on. Each case gives a value, and what makes its pattern.
import { ObjectId } from 'bson';
import Decimal from 'decimal.js';
import { expect } from 'expect';
import { DateTime } from 'luxon';
import { records, shuffled } from '../in-runner/data.js';

class Money {
  #cents;
  #currency = 'EUR';
  constructor(cents) {
    this.#cents = cents;
  }
  get currency() {
    return this.#currency;
  }
  get cents() {
    return this.#cents;
  }
}

const row = (n) => ({ id: n, name: `user ${n}`, score: n });

/** Pairing takes these in near-linear time. */
export function elementCases(m, count) {
  const each = (make) => Array.from({ length: count }, (_, n) => make(n));
  const paired =
    (make, patternOf = make) =>
    () => [shuffled(each(make)), () => m.consistsOf(each(patternOf))];
  const alike =
    (make, wrap = m.consistsOf) =>
    () => {
      const expected = each(make);
      return [shuffled(each(make)), () => wrap(expected)];
    };
  return {
    'plain records': () => {
      const expected = records(count);
      return [shuffled(records(count)), () => m.consistsOf(expected)];
    },
    '`expect.objectContaining({ name })`': paired(row, (n) => expect.objectContaining({ name: `user ${n}` })),
    Buffers: alike((n) => Buffer.from(`the contents of file ${n}`)),
    'Instances with private fields and getters': alike((n) => new Money(n)),
    Maps: alike((n) => new Map(Object.entries(row(n)))),
    Sets: alike((n) => new Set(['all', `tag ${n}`, n])),
    'Short lists under `ignoreOrder`': alike(
      (n) => shuffled([n, n + 1, 'all']),
      (expected) => m.equalTo(expected, { ignoreOrder: true }),
    ),
    'Numbers under `tolerance`': alike(
      (n) => n + Math.random() / 20,
      (expected) => m.equalTo(expected, { ignoreOrder: true, tolerance: 0.1 }),
    ),
    '`every(isIn(records))`': alike(row, (expected) => m.every(m.isIn(expected))),
    '`not(containsEach(…))`, each `fields` with its own `expect.any(String)`': () => [
      each(row),
      () => m.not(m.containsEach(each((n) => m.fields({ id: -1 - n, name: expect.any(String) })))),
    ],
    '`containsNone`, each `fields` with its own `gt(n)`': () => [
      each(row),
      () => m.containsNone(each((n) => m.fields({ id: n, score: m.gt(n) }))),
    ],
    Decimals: alike((n) => new Decimal(n).div(100)),
    ObjectIds: alike((n) => new ObjectId(n.toString(16).padStart(24, '0'))),
    'Luxon dates': alike((n) => DateTime.fromMillis(1000 * n, { zone: 'utc' })),
    '`json(fields({ id }))`': paired(
      (n) => JSON.stringify(row(n)),
      (id) => m.json(m.fields({ id })),
    ),
    '`properties` with a path': paired(
      (n) => ({ user: row(n) }),
      (id) => m.properties({ 'user.id': id }),
    ),
    '`fields({ tags: containsEach(…) })`': paired(
      (n) => ({ tags: ['all', `tag ${n}`] }),
      (n) => m.fields({ tags: m.containsEach([`tag ${n}`]) }),
    ),
    '`includes` beside an id': paired(row, (id) => m.fields({ name: m.includes(`r ${id}`), id })),
    '`gte(n)` beside an id': paired(row, (id) => m.fields({ score: m.gte(id), id })),
    '`near`, on dates': paired(
      (n) => new Date(1000 * n),
      (n) => m.near(new Date(1000 * n), 5),
    ),
    '`json(fields({ score: near(n, 0.1) }))`': paired(
      (n) => JSON.stringify(row(n)),
      (n) => m.json(m.fields({ score: m.near(n, 0.1) })),
    ),
    'Records that each have a key of their own': alike((n) => ({ [`key ${n}`]: true })),
    '`containsNone`, each `fields` with its own `some(n)`': () => [
      each((id) => ({ id, tags: ['all', id] })),
      () => m.containsNone(each((id) => m.fields({ id, tags: m.some(-1 - id) }))),
    ],
    '`containsNone` on rows with a Map, each `fields` with its own `json`': () => [
      each((id) => ({ id, body: JSON.stringify(row(id)), headers: new Map() })),
      () => m.containsNone(each((id) => m.fields({ id: -1 - id, body: m.json(m.fields({ id })) }))),
    ],
  };
}

/** No literal tells these patterns apart, so pairing may try each on every element. */
export function quadraticCases(m, count) {
  const each = (make) => Array.from({ length: count }, (_, n) => make(n));
  const paired = (make, patternOf) => () => [shuffled(each(make)), () => m.consistsOf(each(patternOf))];
  const number = (n) => n;
  return {
    '`startsWith`': paired(
      (n) => `${n}-tea`,
      (n) => m.startsWith(`${n}-`),
    ),
    '`endsWith`': paired(
      (n) => `file-${n}.txt`,
      (n) => m.endsWith(`-${n}.txt`),
    ),
    '`includes`': paired(
      (n) => `the user ${n} has left`,
      (n) => m.includes(`user ${n} has`),
    ),
    '`between(n, n + 0.5)`': paired(number, (n) => m.between(n, n + 0.5)),
    '`gte(n)`, for each n': paired(number, (n) => m.gte(n)),
    '`anyOf` two records': paired(row, (id) => m.anyOf({ id: `${id}` }, m.fields({ id }))),
    '`every(isIn(…))` over `fields` patterns': () => [each(row), () => m.every(m.isIn(each((id) => m.fields({ id }))))],
  };
}
