// How much work pairing does, counted in reads and calls. Time belongs to the benchmark.
import { expect, test, vi } from 'vitest';
import { mockWith, once, range, withTesters } from '../../test-support/helpers.js';
import { Walk } from '../engine/walking/walk.ts';
import * as m from '../index.ts';
import { ElementIndex } from './element-index.ts';
import { Selector } from './selector.ts';

const COUNT = 300;

/** Reads of the elements' properties, for each element. */
function readsPerElement(elements, pattern, wanted = true) {
  let reads = 0;
  const watched = elements.map((element) => new Proxy(element, { get: (target, key) => (reads++, target[key]) }));
  expect(m.match(watched, pattern).pass).toBe(wanted);
  return reads / elements.length;
}

const LINEAR = 40;

test.each([
  ['plain records', (id) => ({ kind: 'a', id }), (id) => ({ kind: 'a', id })],
  [
    'a key that is unique only with another',
    (id) => ({ x: id % 18, y: Math.floor(id / 18) }),
    (id) => ({ x: id % 18, y: Math.floor(id / 18) }),
  ],
  [
    'a nested key after an undefined and a null one',
    (id) => ({ n: null, a: { b: [id] } }),
    (id) => ({ u: undefined, n: null, a: { b: [id] } }),
  ],
  ['dates', (id) => ({ at: new Date(id) }), (id) => ({ at: new Date(id) })],
  ['errors', (id) => ({ error: new Error(`${id}`) }), (id) => ({ error: new Error(`${id}`) })],
  ['URLs', (id) => ({ url: new URL(`https://a.test/${id}`) }), (id) => ({ url: new URL(`https://a.test/${id}`) })],
  [
    'fields with a matcher first',
    (id) => ({ name: 'a', id }),
    (id) => m.fields({ name: m.aString(), other: m.absent(), set: m.optional(1), id }),
  ],
  ["a runner's matcher first", (id) => ({ name: 'a', id }), (id) => ({ name: expect.any(String), id })],
  ['fields of an instance', (id) => ({ id }), (id) => m.fields(Object.assign(new (class Row {})(), { id }))],
  ['properties', (id) => ({ id }), (id) => m.properties({ id })],
  [
    'wrapped patterns',
    (id) => ({ id }),
    (id) => m.because('x', m.allOf(m.anObject(), m.present(m.pipe(m.equalTo({ id }))))),
  ],
  ['identical records', () => ({ id: 1 }), () => ({ id: 1 })],
])('pairing %s reads each element a bounded number of times', (_, element, pattern) => {
  expect(readsPerElement(range(COUNT).map(element), m.consistsOf(range(COUNT).map(pattern).reverse()))).toBeLessThan(
    LINEAR,
  );
});

const records = range(COUNT).map((id) => ({ id, at: new Date(0), tags: [] }));
const strangers = records.map((record) => ({ ...record, id: -1 - record.id }));

test('so do the other collection matchers, and the options of equalTo', () => {
  expect(readsPerElement(records, m.containsNone(strangers))).toBeLessThan(LINEAR);
  expect(readsPerElement(records, m.distinct())).toBeLessThan(LINEAR);
  expect(readsPerElement(records, m.not(m.consistsOf(strangers)))).toBeLessThan(LINEAR);
  expect(readsPerElement(records, m.not(m.containsInOrder(strangers)))).toBeLessThan(LINEAR);
  const measured = range(COUNT).map((id) => ({ seen: id, size: id, list: [1, 2], name: `${id}` }));
  const expected = measured.map(({ size, name }) => ({ seen: 0, size: size + 0.1, list: [2, 1], name })).reverse();
  expect(
    readsPerElement(measured, m.equalTo(expected, { ignoreOrder: true, tolerance: 0.2, ignore: ['*.seen'] })),
  ).toBeLessThan(LINEAR);
});

test('seeking errors tries every element only once for patterns that differ in their literals alone', () => {
  const isText = (value) => typeof value === 'string';
  const anyDate = expect.any(Date);
  const patterns = strangers.map(({ id }) =>
    m.fields({ id, at: anyDate, tags: [m.startsWith('a'), m.predicate('text', isText), m.fields({ id })] }),
  );
  for (const pattern of [m.containsNone(patterns), m.not(m.containsEach(patterns)), m.not(m.containsInOrder(patterns))])
    expect(readsPerElement(records, pattern)).toBeLessThan(LINEAR);
});

test('once a key has singled out an element, the keys before it are left alone', () => {
  let reads = 0;
  const elements = range(COUNT).map((id) => ({
    group: id % 10,
    get middle() {
      reads++;
      return 0;
    },
    inner: { other: 0, id },
  }));
  const patterns = range(COUNT).map((id) => m.fields({ group: id % 10, middle: 0, inner: { other: 0, id } }));
  expect(m.match(elements, m.consistsOf(patterns)).pass).toBe(true);
  // Once to confirm each pair, and once more in the group of the first pattern.
  expect(reads).toBe(COUNT + COUNT / 10);
});

test('with a tester the index still suggests', () => {
  expect(
    withTesters([() => undefined], () =>
      readsPerElement(records, m.consistsOf(records.toReversed().map((record) => ({ ...record })))),
    ),
  ).toBeLessThan(LINEAR);
});

test('the search for the closest element is bounded by what gets printed', () => {
  const { mismatches } = m.match(records, m.consistsOf(strangers));
  expect(mismatches.filter(({ nested }) => nested.length > 0)).toHaveLength(20);
  expect(readsPerElement(records, m.consistsOf(strangers), false)).toBeLessThan(100);
});

test('a failure that nobody explains stops at the count or at the first mismatch', () => {
  let calls = 0;
  const counted = m.predicate('counted', () => ++calls < 0);
  const quick = (value, pattern) => m.match(value, m.anyOf(pattern, m.anything())).pass;
  expect([
    quick([1], m.consistsOf([counted, counted])),
    quick([1, 2], m.containedIn([counted])),
    quick([1], [counted, counted]),
    quick(
      new Map([[1, 1]]),
      new Map([
        [1, counted],
        [2, 2],
      ]),
    ),
    calls,
  ]).toEqual([true, true, true, true, 0]);
  const pair = { a: 1, b: 1 };
  for (const [value, pattern] of [
    [pair, { a: counted, b: counted }],
    [pair, m.fields({ a: counted, b: counted })],
    [
      [1, 1],
      [counted, counted],
    ],
    [[1, 1], m.every(counted)],
  ]) {
    calls = 0;
    expect([quick(value, pattern), calls]).toEqual([true, 1]);
  }
});

test('a long augmenting path needs no deep stack, and few tries', () => {
  const length = 20_000;
  let calls = 0;
  const patterns = range(length).map((n) =>
    m.predicate('n', (value) => ++calls && (n === length - 1 ? value === 0 : value === n || value === n + 1)),
  );
  expect(m.match(range(length), m.consistsOf(patterns)).pass).toBe(true);
  expect(calls).toBeLessThan(4 * length);
});

test('one pattern too many among identical ones is found in linear work', () => {
  let calls = 0;
  const one = m.predicate('one', (value) => ++calls && value === 1);
  expect(m.match([2, ...Array(COUNT).fill(1)], m.containsEach(Array(COUNT + 1).fill(one))).pass).toBe(false);
  expect(calls).toBeLessThanOrEqual(4 * COUNT);
});

test('a cyclic or huge pattern does not stall the index', () => {
  const ring = (id) => {
    const node = { left: 0, right: 0 };
    return Object.assign(node, { left: node, right: node, id });
  };
  expect(m.match(range(6).map(ring), m.consistsOf(range(6).map(ring).reverse())).pass).toBe(true);
  expect(m.match(range(6).map(ring), m.not(m.consistsOf(range(7).map(ring)))).pass).toBe(true);
});

test('the index stops reading once a single element is left, and leaves a few elements alone', () => {
  const readsOf = (count) => {
    let reads = 0;
    const elements = range(count).map((id) =>
      Object.defineProperty({ id }, 'late', { enumerable: true, get: () => (reads++, 0) }),
    );
    m.match(elements, m.consistsOf(range(count).map((id) => ({ id, late: 0 }))));
    return reads;
  };
  expect([readsOf(4), readsOf(50)]).toEqual([4, 50]);
});

test('a pattern with more parts than the index reads is still matched whole', () => {
  const rows = (last) => range(6).map((id) => [...Array(2500).fill(0), id === 5 ? last : id]);
  expect([5, 9].map((last) => m.match(rows(5), m.consistsOf(rows(last).reverse())).pass)).toEqual([true, false]);
});

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

class Id {
  constructor(n) {
    this.n = n;
  }
  equals(other) {
    return this.n === other.n;
  }
  toJSON() {
    return this.n;
  }
}

function triesFor(elements, pattern) {
  const spies = ['probe', 'refute'].map((method) => vi.spyOn(Walk.prototype, method));
  expect(m.match(elements, pattern).pass).toBe(true);
  const tries = spies[0].mock.calls.length + spies[1].mock.calls.length;
  vi.restoreAllMocks();
  return tries;
}

const row = (id) => ({ name: `user ${id}`, id });
const rowWithGetter = (id) => Object.defineProperty(row(id), 'label', { get: () => `#${id}` });
const reversed = (make) => range(COUNT).map(make).reverse();

test.each([
  ['objectContaining', row, () => m.consistsOf(reversed((id) => expect.objectContaining({ id })))],
  ['Buffers', (n) => Buffer.from(`${n}`), (make) => m.consistsOf(reversed(make))],
  ['private state', (n) => new Money(n), (make) => m.consistsOf(reversed(make))],
  ['Maps', (n) => new Map([['id', n]]), (make) => m.consistsOf(reversed(make))],
  ['Sets', (n) => new Set([n, 'all']), (make) => m.consistsOf(reversed(make))],
  [
    'short lists in any order',
    (n) => [n, 'all'],
    () =>
      m.equalTo(
        reversed((n) => ['all', n]),
        { ignoreOrder: true },
      ),
  ],
  [
    'numbers under a tolerance',
    (n) => n + 0.01,
    () =>
      m.equalTo(
        reversed((n) => n),
        { ignoreOrder: true, tolerance: 0.1 },
      ),
  ],
  [
    'entries',
    (n) =>
      new Map([
        ['id', n],
        ['at', 0],
      ]),
    () => m.consistsOf(reversed((id) => m.entries({ id, at: m.aNumber() }))),
  ],
  ['Sets of dates', (n) => new Set([new Date(n)]), (make) => m.consistsOf(reversed(make))],
  ['Sets of Buffers', (n) => new Set([Buffer.from(`${n}`)]), (make) => m.consistsOf(reversed(make))],
  ['Sets of instances with private state', (n) => new Set([new Money(n)]), (make) => m.consistsOf(reversed(make))],
  [
    'dates under a tolerance',
    (n) => new Date(1000 * n + 3),
    () =>
      m.equalTo(
        reversed((n) => new Date(1000 * n)),
        { ignoreOrder: true, tolerance: { ms: 5 } },
      ),
  ],
  [
    'ids under a relative tolerance',
    (id) => ({ id, share: 0.1 + 0.2 }),
    () =>
      m.equalTo(
        reversed((id) => ({ id, share: 0.3 })),
        { ignoreOrder: true, tolerance: { relative: 1e-9 } },
      ),
  ],
  ['Sets of ids', (n) => new Set([new Id(n)]), (make) => m.consistsOf(reversed(make))],
  [
    'a negation with its own size',
    rowWithGetter,
    () => m.not(m.containsEach(reversed((n) => m.fields({ id: -1 - n, name: m.size(m.anyOf(n, 0)) })))),
  ],
  ['isIn', row, (make) => m.every(m.isIn(reversed(make)))],
  ['isIn of records that hold a matcher', row, () => m.every(m.isIn(reversed((id) => ({ name: m.aString(), id }))))],
  ['isIn of Sets of ids', (n) => new Set([new Id(n)]), (make) => m.every(m.isIn(reversed(make)))],
  [
    'a negation with its own expect.any',
    rowWithGetter,
    () => m.not(m.containsEach(reversed((n) => m.fields({ id: -1 - n, name: expect.any(String) })))),
  ],
  [
    'containsNone with its own bound',
    row,
    () => m.containsNone(reversed((n) => m.fields({ name: `user ${n}`, id: m.gt(n) }))),
  ],
])('pairing %s tries each element a bounded number of times', (_, make, patternOf) => {
  const tries = triesFor(range(COUNT).map(make), patternOf(make));
  expect(tries).toBeGreaterThanOrEqual(COUNT);
  expect(tries).toBeLessThan(10 * COUNT);
});

const REFERENCES = range(2 * COUNT).map(() => ({}));

const LOOKING_INSIDE = [
  ['sameAs', (n) => REFERENCES[n], (n) => m.sameAs(REFERENCES[n])],
  ['size', (n) => 'x'.repeat(n), (n) => m.size(n)],
  ['a symbol key', (n) => ({ [Symbol.for('id')]: n }), (n) => ({ [Symbol.for('id')]: n })],
  ['a path', (n) => ({ a: { b: [n] } }), (n) => m.properties({ 'a.b[0]': n })],
  ['keys', (n) => ({ [n]: 1 }), (n) => m.keys([`${n}`])],
  ['values', (n) => ({ id: n }), (n) => m.values([n])],
  ['entries of Headers', (n) => new Headers({ 'x-id': n }), (n) => m.entries({ 'X-Id': `${n}` })],
  ['a nested objectContaining', (id) => ({ user: { id } }), (id) => expect.objectContaining({ user: { id } })],
  ['json', (id) => JSON.stringify({ id }), (id) => m.json(m.fields({ id }))],
  ['aUrl', (n) => `https://a.test/${n}`, (n) => m.aUrl(m.fields({ pathname: `/${n}` }))],
  ['anIsoDate', (n) => new Date(n).toISOString(), (n) => m.anIsoDate(new Date(n))],
  ['ok', (value) => ({ ok: true, value }), (n) => m.ok(n)],
  ['calls', (n) => mockWith([n]), (n) => m.calls([[n]])],
  ['elements', (n) => new Set(['all', n]), (n) => m.elements(['all', n])],
  ['every', (id) => [{ id }], (id) => m.every(m.fields({ id }))],
  ['some', (id) => [{ id: -1 }, { id }], (id) => m.some(m.fields({ id }))],
  ['containsEach', (n) => ['all', n], (n) => m.containsEach(['all', n])],
  ['containsInOrder', (n) => ['all', n], (n) => m.containsInOrder(['all', n])],
  ['containsSequence', (n) => ['all', n], (n) => m.containsSequence(['all', n])],
];

test.each([...LOOKING_INSIDE, ['optional', (id) => ({ id }), (id) => ({ id: m.optional(id) })]])(
  'pairing by %s tries each element a bounded number of times',
  (_, make, patternOf) => {
    const tries = triesFor(range(COUNT).map(make), m.consistsOf(reversed(patternOf)));
    expect(tries).toBeGreaterThanOrEqual(COUNT);
    expect(tries).toBeLessThan(10 * COUNT);
  },
);

test.each(LOOKING_INSIDE)('a negation by %s does not try every pair for errors', (_, make, patternOf) => {
  expect(triesFor(range(COUNT).map(make), m.containsNone(reversed((n) => patternOf(COUNT + n))))).toBeLessThan(
    10 * COUNT,
  );
});

const BESIDE_AN_ID = [
  ...LOOKING_INSIDE,
  ['a bound', (n) => n, (n) => m.gte(n)],
  ['two bounds', (n) => n, (n) => m.allOf(m.gte(n), m.lt(n + 1))],
  ['a piece of text', (n) => `file-${n}.txt`, (n) => m.endsWith(`-${n}.txt`)],
  ['isIn', (n) => n, (n) => m.isIn([-1 - n, n])],
  ['anyOf', (id) => ({ id }), (id) => m.anyOf({ id: `${id}` }, m.fields({ id }))],
  ['anyField', (n) => ({ id: n }), (n) => m.anyField({ id: n, key: n })],
  ['containedIn', (n) => [n], (n) => m.containedIn([n, 'none'])],
];

test.each(BESIDE_AN_ID)('%s beside an id takes few tries, also negated', (_, make, patternOf) => {
  const rows = range(COUNT).map((id) => ({ part: make(id), id }));
  const patternsFrom = (first) => reversed((n) => m.fields({ part: patternOf(n), id: first + n }));
  expect(triesFor(rows, m.consistsOf(patternsFrom(0)))).toBeLessThan(10 * COUNT);
  expect(triesFor(rows, m.containsNone(patternsFrom(COUNT)))).toBeLessThan(10 * COUNT);
});

/** Makes instances whose getter notes the id of each one that it runs on. */
function accountsNoting(ran) {
  return class Account {
    #balance;
    constructor(id, balance) {
      this.kind = 'account';
      this.owner = { ids: [id] };
      this.#balance = balance;
    }
    get balance() {
      ran.push(this.owner.ids[0]);
      return this.#balance;
    }
  };
}

test.each([
  ['alone', (account) => account],
  [
    'before the id',
    (account, id) => ({ account: Object.assign(account, { owner: { ids: [0] } }), a: { b: { c: id } } }),
  ],
  ['in a Set', (account) => ({ accounts: new Set([account]), id: { of: account.owner.ids } })],
])('the index runs no getter of an instance %s where fields tell the elements apart', (_, wrap) => {
  const ran = [];
  const Account = accountsNoting(ran);
  const make = (id) => wrap(new Account(id, id), id);
  const index = new ElementIndex(range(20).map(make), { hasTesters: false, inGraph: false });
  expect(range(20).map((id) => index.possible(make(id)).members)).toEqual(range(20).map((id) => [id]));
  expect(ran).toEqual([]);
});

test('the index runs getters only on the elements that fields leave, and then goes by fields again', () => {
  const ran = [];
  const Account = accountsNoting(ran);
  const make = (n) => new Account(Math.max(n, 2), n);
  const index = new ElementIndex(range(20).map(make), { hasTesters: false, inGraph: false });
  expect(range(20).map((n) => index.possible(make(n)).members)).toEqual(range(20).map((n) => [n]));
  expect(new Set(ran)).toEqual(new Set([2]));
});

test('the search for the closest element runs no getter', () => {
  const ran = [];
  const Account = accountsNoting(ran);
  const accounts = range(20).map((id) => new Account(id, id));
  const pattern = Object.assign(new Account(7, 7), { kind: 'loan' });
  const [mismatch] = m.match(accounts, m.some(pattern)).mismatches;
  expect(mismatch.nested.map(({ path }) => path)).toEqual([[7, 'kind']]);
  expect(ran).toEqual([]);
});

test.each([
  ['records', (n) => ({ data: { [`k${n}`]: 1 } }), (value) => m.fields(value)],
  ['Maps', (n) => new Map([[`k${n}`, 1]]), (value) => value],
])('%s that each have a key of their own are read a bounded number of times', (_, make, patternOf) => {
  const read = vi.spyOn(Selector.prototype, 'read');
  const patterns = reversed((n) => patternOf(make(n)));
  expect(m.match(range(COUNT).map(make), m.consistsOf(patterns)).pass).toBe(true);
  expect(read.mock.calls.length).toBeLessThan(LINEAR * COUNT);
  read.mockRestore();
});

test('a text is parsed once for the index, however many of its literals are asked for', () => {
  const documents = range(6).map((id) => [...Array(200).fill(0), id]);
  const [texts, patterns] = [documents.map((each) => JSON.stringify(each)), documents.map((each) => m.json(each))];
  const parse = vi.spyOn(JSON, 'parse');
  expect(m.match(texts, m.consistsOf(patterns)).pass).toBe(true);
  expect(parse).toHaveBeenCalledTimes(12);
  parse.mockRestore();
});

test('nested searches in a graph do not stall the index', () => {
  const nodes = range(8).map((id) => ({ id }));
  for (const node of nodes) node.links = nodes;
  const reaching = (id) => range(11).reduce((inner) => m.fields({ links: m.some(inner) }), m.fields({ id }));
  expect(m.match(nodes, m.containsEach([reaching(0), reaching(1)])).pass).toBe(true);
});

test('the index leaves alone a collection that reading uses up', () => {
  const elements = range(9).map((n) => once(n));
  expect(m.match(elements, m.containsEach([m.some(0)])).pass).toBe(true);
  expect([...elements[8]]).toEqual([8]);
});

test('in a graph whose entities differ only in a range, a wrong pair fails before its links are followed', () => {
  let followed = 0;
  const counted = m.predicate('counted', () => ++followed > 0);
  const ring = (partOf, last) => {
    const nodes = range(COUNT).map((n) => ({ links: { last }, meta: { n: partOf(n) } }));
    for (const [n, node] of nodes.entries()) node.links.next = [nodes[(n + 1) % COUNT], nodes[(n + 7) % COUNT]];
    return nodes;
  };
  const patterns = ring((n) => m.near(n, 0.1), counted).reverse();
  expect(
    m.match(
      ring((n) => n, 0),
      m.equalTo(patterns, { ignoreOrder: true }),
    ).pass,
  ).toBe(true);
  expect(followed).toBeLessThan(10 * COUNT);
});
