// Speed never changes a verdict: each shortcut of pairing, against the same patterns behind a matcher that hides them.
import { expect, test } from 'vitest';
import { casesOf, randomFrom } from '../../test-support/graphs.js';
import { boom, mockWith, outcome, range, throwingAt } from '../../test-support/helpers.js';
import { ThrowAnalysis } from '../engine/cannot-throw.ts';
import * as m from '../index.ts';
import { ElementIndex } from './element-index.ts';
import { Signatures } from './signatures.ts';

class Money {
  #cents;
  constructor(cents, note) {
    this.#cents = cents;
    this.note = note;
  }
  get cents() {
    return this.#cents;
  }
}

class Secret {
  #parts;
  constructor(id, part) {
    this.#parts = [id, part];
  }
  get id() {
    return this.#parts[0];
  }
  get part() {
    return this.#parts[1];
  }
}

class Code {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toString() {
    return `${this.#text}`;
  }
}

class Amount {
  static made = 0;
  constructor(units) {
    Object.assign(this, { units, cache: Amount.made++ % 2 });
  }
  equals(other) {
    return this.units === other.units;
  }
  cmp(other) {
    return this.units - other.units;
  }
  toString() {
    return `${this.units}`;
  }
  toJSON() {
    return this.toString();
  }
}

class Row {}

/** Each makes a value from a number and a part, which in a pattern may be a matcher. */
const SHAPES = [
  (_, part) => part,
  (n, part) => ({ id: n, part }),
  (n, part) => ({ part, id: n, gone: undefined }),
  (n, part) => Object.assign(new Row(), { id: n, part }),
  (n, part) => ({ nested: { id: n }, list: [part] }),
  (n, part) => [n, part],
  (n, part) => [part, n],
  (n, part) => new Set([n, { part }]),
  (n, part) => new Map([[n, part]]),
  (n, part) => new Money(n, part),
  (n, part) => new Money(part, n),
  (n, part) => new Secret(n, part),
  (n) => new Code(n),
  (n) => new Amount(n),
  (n) => ({ units: n, cache: 0 }),
  (n) => new Set([new Amount(n)]),
  (n) => new Set([{ units: n, cache: 0 }]),
  (n, part) => new Map(Object.entries({ id: n, part })),
  (n, part) => new (class Table extends Map {})(Object.entries({ id: n, part })),
  (n) => new Date(n),
  (n) => Float64Array.of(n),
  (n) => Object.assign([n], { total: n % 2 }),
  (n) => ({ id: n, [Symbol.for('tag')]: n % 2 }),
  (n) => (n === 0 ? -0 : n + 0.5),
  (n) => `${n}`,
  (n, part) => ({ text: `${n % 3}${n}`, part }),
];

const OPTIONS = [
  undefined,
  undefined,
  { ignoreOrder: true },
  { tolerance: 1 },
  { tolerance: { relative: 0.5, ms: 1 }, ignoreOrder: true },
  { ignore: ['**.part'] },
  { strict: true },
];

// It has no hints, and takes part in every search for errors.
const hidden = (pattern) =>
  m.defineMatcher({
    name: 'hidden',
    describe: () => 'hidden',
    match(value) {
      return this.check(value, pattern);
    },
  })();

function* cases(count, seed) {
  for (let index = 0; index < casesOf(count); index++) {
    const random = randomFrom(seed + 7919 * index);
    const pick = (choices) => choices[random(choices.length)];
    const shapes = range(1 + random(2)).map(() => pick(SHAPES));
    const plans = range(5 + random(8)).map(() => [pick(shapes), random(6), random(3)]);
    const elements = plans.map(([shape, n, part]) => (random(60) ? shape(n, part) : throwingAt(pick(['id', 'part']))));
    const options = pick(OPTIONS);
    const usesMatchers = random(2);
    const patternOf = ([shape, n, part]) => {
      const matchers = [
        m.gt(part - 1),
        m.near(part, 1),
        m.between(part, 2),
        expect.any(Number),
        m.lte(part),
        m.anyOf(part, m.not(m.gt(1))),
        m.anyOf(random(3), m.between(part, part + 1), m.anyOf(part)),
        m.anyOf(random(3), m.absent(), undefined),
      ];
      const plain = shape(random(12) ? n : random(7), usesMatchers && random(3) === 0 ? pick(matchers) : part);
      if (usesMatchers && random(8) === 0) return m.anyOf(patternOf(pick(plans)), plain);
      if (typeof plain === 'string' && random(2))
        return pick([m.startsWith, m.equalsText])(plain, pick([{}, { ignoreCase: true }]));
      if (plain?.text && random(2)) plain.text = m.startsWith(plain.text.slice(0, random(3)));
      if (options) return m.equalTo(plain, options);
      if (plain instanceof Map && usesMatchers && random(2)) return m.entries(new Map([...plain].slice(0, 1)));
      const isInstance = [Row, Money, Secret, Code, Amount].some((Class) => plain instanceof Class);
      if (isInstance && random(2)) return m.fields(plain);
      const isRecord = plain?.constructor === Object && usesMatchers;
      return isRecord ? pick([plain, m.fields(plain), expect.objectContaining({ id: n })]) : plain;
    };
    const patterns = plans
      .toReversed()
      .slice(random(2) * random(4))
      .map(patternOf);
    yield { elements, patterns, index };
  }
}

test.each([
  ['consistsOf', m.consistsOf],
  ['containsEach', m.containsEach],
  ['containsInOrder', (patterns) => m.containsInOrder(patterns.slice(0, 3).reverse())],
  ['containsNone', (patterns) => m.containsNone(patterns.slice(0, 1))],
  ['isIn', (patterns) => m.every(m.isIn(patterns))],
])('%s', (name, factory) => {
  const counts = { match: 0, mismatch: 0, error: 0 };
  for (const { elements, patterns, index } of cases(1200, name.length)) {
    const [found, wanted] = [outcome(elements, factory(patterns)), outcome(elements, factory(patterns.map(hidden)))];
    if (found !== wanted)
      expect(found, `case ${index}: ${m.describePattern(elements)} and ${m.describePattern(patterns)}`).toBe(wanted);
    counts[found]++;
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(casesOf(10));
});

const REFERENCES = range(8).map(() => ({}));
const textOf = (n) => ['', 'a', 'AB', 'a b', 'ab\uffff', 'abΣ', 'the 12th of 123', 'the 123 of 12th'][n];

/** Each wraps a value, and lists the matchers that find a pattern in that. `n` varies the rest. */
const WRAPPERS = [
  [(part, n) => [n % 2, part], (p, n) => [m.some(p), m.some(p, { times: n % 3 }), m.containsEach([p, n % 2])]],
  [
    (part, n) => new Set([part, 'all', n % 2]),
    (p, n) => [m.consistsOf([n % 2, p, 'all']), m.containsInOrder([p, 'all'])],
  ],
  [
    (part, n) => Array(n % 3).fill(part),
    (p) => [m.every(p), m.containedIn([p, 0]), m.elements([p]), m.containsNone([p])],
  ],
  [(part) => ({ [Symbol.iterator]: () => [part].values() }), (p) => [m.containsSequence([p]), m.size(1), m.every(p)]],
  [
    (part, n) => ({ [`k${n}`]: part }),
    (p, n) => [{ [`k${n}`]: p }, m.fields({ [`k${n}`]: p }), m.keys([`k${n}`]), m.values([p])],
  ],
  [
    (part, n) => (n % 3 ? { a: part } : { b: part }),
    (p) => [m.fields({ a: m.optional(p) }), m.anyField({ a: p, b: 1 }), m.anyField({ b: p, a: p })],
  ],
  [
    (part, n) => (n % 4 ? { a: { b: [part] } } : { 'a.b[0]': part }),
    (p) => [m.properties({ 'a.b[0]': p }), expect.objectContaining({ a: { b: [p] } })],
  ],
  [(part) => ({ a: { b: part } }), (p) => [expect.objectContaining({ a: { b: p } }), m.properties({ 'a.b': p })]],
  [
    (part, n) =>
      new Map([
        [['id', 'ID', 1, '1'][n % 4], part],
        ['Id', n],
      ]),
    (p, n) => [
      m.entries(new Map([[['id', 'ID', 1, '1'][n % 4], p]])),
      m.entries({ Id: n }),
      m.fields({ id: p }),
      m.values(m.some(p)),
    ],
  ],
  [
    (part, n) => new Map([[`k${n}`, part]]),
    (p, n) => [new Map([[`k${n}`, p]]), m.entries({ [`k${n}`]: p }), m.size(1)],
  ],
  [
    (part, n) => new Proxy({}, { get: (_, key) => (key === `k${n}` ? part : undefined) }),
    (p, n) => [m.fields({ [`k${n}`]: p })],
  ],
  [
    (part, n) => Object.assign(Object.create(Object.assign(new Row(), { [`k${n}`]: part })), { n }),
    (p, n) => [m.fields({ [`k${n}`]: p })],
  ],
  [(part, n) => (n % 3 ? { ok: true, value: part } : { ok: false, error: part }), (p) => [m.ok(p), m.err(p), m.ok()]],
  [
    (part, n) => mockWith([n % 2], [part, 1]),
    (p, n) => [m.calledWith(p, 1), m.calledWith(n % 2, undefined), m.calls([[n % 2], [p, 1]])],
  ],
  [
    (part, n) => Object.defineProperty({}, 'a', { value: part, enumerable: n % 2 === 0 }),
    (p) => [{ a: m.optional(p) }, m.fields({ a: p })],
  ],
  [
    (part) => part,
    (p, n) => [m.isIn([p, n]), m.optional(p), m.because('x', p), m.allOf(p, m.present()), m.pipe(p, p), m.not(p)],
  ],
];

const LEAVES = [
  [(n) => n, (n) => [n, m.gte(n), m.lt(n + 1), m.allOf(m.gte(n), m.lt(n + 2)), m.sameAs(n), m.isIn([n, undefined])]],
  [(n) => ({ id: n }), (n) => [{ id: n }, m.fields({ id: n }), m.fields({ id: m.between(n - 1, n) })]],
  [(n) => REFERENCES[n % 8], (n) => [m.sameAs(REFERENCES[n % 8])]],
  [(n) => new Headers({ 'X-Id': `${n}` }), (n) => [m.entries({ 'x-ID': `${n}` })]],
  [
    (n) => (n % 2 ? `{"id": ${n}}` : Buffer.from(`{"id": ${n}}`)),
    (n) => [m.json({ id: n }), m.json(m.anything(), { bigints: true })],
  ],
  [
    (n) => `https://a.test/${n}?q=1`,
    (n) => [
      m.aUrl(m.fields({ pathname: `/${n}` })),
      m.aUrl(m.fields({ pathname: `/${n}`, searchParams: { q: '1' } })),
      m.includes(`test/${n}?`),
    ],
  ],
  [(n) => new Date(n).toISOString(), (n) => [m.anIsoDate(new Date(n)), m.anIsoDate(m.lte(new Date(n)))]],
  [
    (n) => textOf(n % 8),
    (n) => [
      m.size(textOf(n % 8).length),
      m.gte(textOf(n % 8)),
      m.lt(`${textOf(n % 8)}a`),
      m.between(textOf(n % 8), `${textOf(n % 8)}b`),
    ],
  ],
  [
    (n) => textOf(n % 8),
    (n, random) =>
      [m.startsWith, m.endsWith, m.includes, m.equalsText].map((factory) =>
        factory(textOf(n % 8).slice(random(2) * random(4), random(2) ? undefined : 3 + random(9)), {
          ignoreCase: !random(4),
          ignoreWhitespace: !random(4),
        }),
      ),
  ],
];

/** Some lists are long, since some shortcuts begin only after many patterns. */
function* unwrappingCases(count, seed) {
  for (let index = 0; index < casesOf(count); index++) {
    const random = randomFrom(seed + 104_729 * index);
    const pick = (choices) => choices[random(choices.length)];
    const length = random(25) ? 9 + random(24) : 110 + random(30);
    const layers = range(1 + random(2)).map(() => [pick(LEAVES), ...range(random(3)).map(() => pick(WRAPPERS))]);
    const [form, hasOddOnes] = [random(2) ? random(60) : undefined, random(2)];
    const choose = (patterns) => patterns[(form ?? random(60)) % patterns.length];
    const plans = range(length).map(() => [pick(layers), random(length), random(length)]);
    const odd = () => pick([throwingAt('id'), throwingAt('a'), null, undefined, 'x', Promise.resolve(), m.anything()]);
    const valueOf = ([[leaf, ...wrappers], n, other]) =>
      [leaf, ...wrappers].reduce(
        (part, [make], level) => (hasOddOnes && !random(2 * length) ? odd() : level ? make(part, other) : make(n)),
        0,
      );
    const patternOf = ([[leaf, ...wrappers], n, other]) =>
      wrappers.reduce(
        (inner, [, find]) => choose(find(inner, other)),
        choose(leaf[1](random(3 * length) ? n : n + 1, random)),
      );
    yield { elements: plans.map(valueOf), patterns: plans.toReversed().map(patternOf), index };
  }
}

test('the index keeps every element that a pattern matches, whatever the matcher looks into', () => {
  let [matching, skipped] = [0, 0];
  for (const { elements, patterns, index } of unwrappingCases(500, 1)) {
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
  for (const { elements, patterns, index } of unwrappingCases(200, name.length)) {
    const used =
      factory === m.containsNone
        ? elements.filter((element) => !m.match(element, m.anyOf(...patterns)).pass || index % 4 === 0)
        : elements;
    const [found, wanted] = [outcome(used, factory(patterns)), outcome(used, factory(patterns.map(hidden)))];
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
  for (const { elements, patterns, index } of unwrappingCases(150, 2)) {
    const [values, analysis] = [[...elements.slice(0, 10), ...BAIT], new ThrowAnalysis(() => [])];
    const signatures = new Signatures();
    const erred = new Set();
    for (const pattern of patterns.slice(0, 20)) {
      const isNew = signatures.isNew(pattern);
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
    expect(found, `case ${index}`).toBe(outcome(elements, m.consistsOf(patterns.map(hidden))));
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
