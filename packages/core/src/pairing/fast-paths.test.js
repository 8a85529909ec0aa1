// Speed never changes a verdict: each shortcut of pairing, against the same patterns behind a matcher that hides them.
import { expect, test } from 'vitest';
import { casesOf, randomFrom } from '../../test-support/graphs.js';
import { boom, outcome, quickOutcome, range, throwingAt } from '../../test-support/helpers.js';
import { equalityCases, hiddenBy, Row, Secret, unwrappingCases } from '../../test-support/pairing-cases.js';
import { AccessorCache } from '../engine/equality/accessor-cache.ts';
import { ThrowAnalysis } from '../engine/equality/cannot-throw.ts';
import * as m from '../index.ts';
import { ElementIndex } from './element-index.ts';
import { Selector } from './selector.ts';
import { Signatures } from './signatures.ts';

const hide = hiddenBy(m);
const hidden = (pattern) => hide(pattern);

test.each([
  ['consistsOf', m.consistsOf],
  ['containsEach', m.containsEach],
  ['containsInOrder', (patterns) => m.containsInOrder(patterns.slice(0, 3).reverse())],
  ['containsNone', (patterns) => m.containsNone(patterns.slice(0, 1))],
  ['isIn', (patterns) => m.every(m.isIn(patterns))],
])('%s', (name, factory) => {
  const counts = { match: 0, mismatch: 0, error: 0 };
  for (const { elements, patterns, index } of equalityCases(m, 1200, name.length)) {
    const [found, wanted] = [
      outcome(elements, factory(patterns)),
      quickOutcome(elements, factory(patterns.map(hidden))),
    ];
    if (found !== wanted)
      expect(found, `case ${index}: ${m.describePattern(elements)} and ${m.describePattern(patterns)}`).toBe(wanted);
    counts[found]++;
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(casesOf(10));
});

test('the index keeps every element that a pattern matches, whatever the matcher looks into', () => {
  let [matching, skipped] = [0, 0];
  for (const { elements, patterns, index } of unwrappingCases(m, 500, 1)) {
    const elementIndex = new ElementIndex(elements, { hasTesters: false, inGraph: false });
    for (const pattern of patterns) {
      const possible = new Set(elementIndex.possible(pattern).members);
      const left = elements.filter((_, element) => !possible.has(element));
      const lost = left.filter((element) => m.match(element, pattern).pass);
      if (lost.length > 0) expect(lost, `case ${index}: ${m.describePattern(pattern)}`).toEqual([]);
      [matching, skipped] = [matching + possible.size, skipped + left.length];
    }
  }
  expect(skipped).toBeGreaterThan(matching / 2);
});

test.each([
  ['consistsOf', m.consistsOf],
  ['containsEach', (patterns) => m.containsEach(patterns.slice(4))],
  ['containsNone', m.containsNone],
  ['isIn', (patterns) => m.every(m.isIn(patterns))],
])('%s, with matchers that look into the elements', (name, factory) => {
  const counts = { match: 0, mismatch: 0, error: 0 };
  for (const { elements, patterns, index } of unwrappingCases(m, 200, name.length)) {
    const used =
      factory === m.containsNone
        ? elements.filter((element) => !m.match(element, m.anyOf(...patterns)).pass || index % 4 === 0)
        : elements;
    const [found, wanted] = [outcome(used, factory(patterns)), quickOutcome(used, factory(patterns.map(hidden)))];
    if (found !== wanted)
      expect(found, `case ${index}: ${m.describePattern(used)} and ${m.describePattern(patterns)}`).toBe(wanted);
    counts[found]++;
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(casesOf(5));
});

class Bag {
  has() {
    return true;
  }
  get() {}
}

/** Each looks plain, but a matcher may meet an error in it. */
const BAIT = [
  new Bag(),
  new Map([['id', 1]]),
  Object.create({ a: throwingAt('b') }),
  Object.create(Object.assign(Object.create(null), { then() {} })),
  Object.defineProperty({}, 'id', { get: boom }),
  Object.defineProperty([0], 1, { get: boom }),
  Object.assign(new Set(), { [Symbol.iterator]: boom }),
  Object.setPrototypeOf(new Date(0), Object.create(Date.prototype, { id: { get: boom } })),
  new Proxy({}, { get: (_, key) => (key === 'id' ? boom() : undefined) }),
  Object.assign(new Row(), { ok: true, id: 1 }),
];

const meetsError = (element, pattern) => outcome(element, m.allOf(pattern, m.not(m.anything()))) === 'error';

test('where a negation skips the search for errors, there is none', () => {
  const skipped = { plain: 0, alike: 0 };
  for (const { elements, patterns, index } of unwrappingCases(m, 150, 2)) {
    const [values, analysis] = [
      [...elements.slice(0, 10), ...BAIT],
      new ThrowAnalysis({ accessorCache: new AccessorCache(), getters: 'always' }),
    ];
    const signatures = new Signatures(new Selector({}));
    const erred = new Set();
    for (const pattern of patterns.slice(0, 20)) {
      const isNew = signatures.newPredicatesIn(pattern)?.length !== 0;
      for (const value of values) {
        const isPlain = analysis.cannotThrow(value, Array(9).fill(pattern));
        const isSkipped = isPlain || !(isNew || erred.has(value));
        if (isSkipped) skipped[isPlain ? 'plain' : 'alike']++;
        if (!meetsError(value, pattern)) continue;
        erred.add(value);
        if (isSkipped) expect.fail(`case ${index}: ${m.describePattern(value)} and ${m.describePattern(pattern)}`);
      }
    }
  }
  expect(Math.min(skipped.plain, skipped.alike)).toBeGreaterThan(casesOf(2000));
});

test('many wide intervals pair as they do without the index', () => {
  const verdicts = new Set();
  for (let index = 0; index < casesOf(60); index++) {
    const random = randomFrom(31 * index + 1);
    const length = 60 + random(60);
    const numbers = range(length).map(() => random(length));
    const boundsOf = (n) => [m.gte(n - random(9)), m.lt(n + random(9)), m.between(n - random(40), n + random(40)), n];
    const elements = numbers.map((n) => ({
      n: random(4 * length) ? n : [NaN, m.anything(), `${n}`][random(3)],
      group: n % 2,
    }));
    const patterns = numbers
      .toReversed()
      .map((n) =>
        m.fields({ n: boundsOf(n)[random(4)], group: index % 2 ? m.not(1 - (n % 2)) : m.anyOf(n % 2, n % 3) }),
      );
    const found = outcome(elements, m.consistsOf(patterns));
    expect(found, `case ${index}`).toBe(quickOutcome(elements, m.consistsOf(patterns.map(hidden))));
    verdicts.add(found);
  }
  expect(verdicts).toEqual(new Set(['match', 'mismatch']));
});

test('records with their keys in one order compare as they do in another', () => {
  const counts = { match: 0, mismatch: 0, error: 0 };
  for (let index = 0; index < casesOf(1500); index++) {
    const random = randomFrom(17 * index + 3);
    const keys = ['a', 'b', '0', Symbol.for('c')].filter(() => random(4));
    const leaves = [0, -0, NaN, null, undefined, 'x', { a: 1 }, m.gt(0), m.absent()];
    const describe = (leaf) => ({
      enumerable: true,
      ...(random(25) ? (random(3) ? { value: leaf } : { get: () => leaf }) : { get: boom }),
    });
    const fields = keys.map((key) => [key, leaves[random(leaves.length)]]);
    const value = Object.defineProperties({}, Object.fromEntries(fields.map(([key, leaf]) => [key, describe(leaf)])));
    const wanted = fields.map(([key, leaf]) => [key, describe(random(6) ? leaf : leaves[random(leaves.length)])]);
    const [inStep, reversed] = [wanted, wanted.toReversed()].map((list) =>
      Object.defineProperties({}, Object.fromEntries(list)),
    );
    const found = outcome(value, inStep);
    const faultsFor = (pattern) =>
      m
        .match(value, pattern)
        .mismatches.map(({ kind, path }) => `${kind} ${path.map(String)}`)
        .sort();
    expect([found, faultsFor(inStep)], `case ${index}`).toEqual([outcome(value, reversed), faultsFor(reversed)]);
    counts[found]++;
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(casesOf(50));
});

test('a getter that throws only once is an error, and one that deletes a key shifts no other', () => {
  let reads = 0;
  const flaky = {
    get a() {
      return reads++ === 0 ? boom() : 1;
    },
  };
  expect(m.match(flaky, { a: 1 }).mismatches.map(({ kind }) => kind)).toEqual(['error']);
  const shrinking = {
    get a() {
      return delete this.b;
    },
    b: 1,
    c: 1,
  };
  expect(m.match(shrinking, { a: true, b: 1, c: undefined }).pass).toBe(false);
});

test('a proxy that throws for unknown keys, or is revoked, is still found', () => {
  const strict = (id) => new Proxy({ id }, { get: (target, key) => (key in target ? target[key] : boom()) });
  const byId = range(6).map((id) => m.fields({ id }));
  expect(m.match(range(6).map(strict), m.consistsOf(byId)).pass).toBe(true);
  expect(m.match(range(6).map(strict), m.containsNone([m.fields({ id: 9 }), byId[2]])).pass).toBe(false);
  const { proxy, revoke } = Proxy.revocable({}, {});
  const pattern = m.containsEach([m.sameAs(proxy)]);
  revoke();
  expect(m.match([...range(6), proxy], pattern).pass).toBe(true);
});

test('a key that a pattern only inherits does not pair with one that an element has', () => {
  const patterns = range(9).map((id) => ({ id }));
  const elements = patterns.map(({ id }) => (id < 8 ? { id } : { id, polluted: 1 }));
  Object.prototype.polluted = 1;
  const { pass } = m.match(elements, m.consistsOf(patterns));
  delete Object.prototype.polluted;
  expect(pass).toBe(false);
  const inherited = patterns.map(({ id }) => ({
    id,
    list: Object.setPrototypeOf([], Object.assign([], { extra: 1 })),
  }));
  const owned = patterns.map(({ id }) => ({ id, list: Object.assign([], { extra: 1 }) }));
  expect(m.match(owned, m.containsEach(inherited)).mismatches).toHaveLength(9);
});

test('the fields of an instance are found in a function, and after the instance has changed', () => {
  const others = range(8).map((id) => new Secret(id, 0));
  expect(
    outcome([...others, Object.assign(() => {}, { id: 9, part: 0 })], m.containsEach([m.fields(new Secret(9, 0))])),
  ).toBe('match');
  const row = Object.assign(new Row(), { id: 10 });
  const pattern = m.fields(row);
  row.id = 11;
  expect(outcome([...others, row], m.containsEach([pattern]))).toBe(outcome(row, pattern));
});

test('numbers and dates pair under a tolerance as they do without the index', () => {
  const edges = [0, -0, 5e-324, 1e-300, 0.1, 0.3, 1, 2 ** 31, 2 ** 53, 1e308, Number.MAX_VALUE, Infinity, NaN];
  const counts = { match: 0, mismatch: 0 };
  for (let index = 0; index < casesOf(1500); index++) {
    const random = randomFrom(37 * index + 5);
    const pick = (choices) => choices[random(choices.length)];
    const margin = pick([0, 1e-9, 0.1, 0.25, 0.5, 1, 3, 1e308, Infinity]);
    const unit = pick(['absolute', 'relative', 'ms']);
    const centre = (pick(edges) + random(2) * random(9) * pick([margin, 0.125])) * pick([1, -1]);
    const reach = unit === 'relative' ? margin * Math.abs(centre) : margin;
    const make = (amount) => (unit === 'ms' ? new Date(amount) : amount);
    const element = make(centre + pick([-2, -1, -1, -0.5, 0, 0.5, 1, 1, 2]) * reach);
    const pattern = m.equalTo(make(centre), { tolerance: { [unit]: margin } });
    const wanted = outcome(element, pattern);
    expect(
      outcome([...'abcde', element], m.containsEach([pattern])),
      `${m.describePattern(element)} and ${m.describePattern(pattern)}`,
    ).toBe(wanted);
    counts[wanted]++;
  }
  expect(Math.min(counts.match, counts.mismatch)).toBeGreaterThan(casesOf(200));
});
