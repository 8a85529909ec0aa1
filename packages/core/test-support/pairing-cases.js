// Seeded lists of elements and patterns, on which the shortcuts of pairing are checked.
import { expect } from 'vitest';
import { casesOf, randomFrom } from './graphs.js';
import { mockWith, range, throwingAt } from './helpers.js';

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

export class Secret {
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

export class Row {}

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

/** Wraps a pattern in a matcher without hints, so that it is tried on every element. */
export const hiddenBy = (m) =>
  m.defineMatcher({
    name: 'hidden',
    describe: () => 'hidden',
    match(value, pattern) {
      return this.check(value, pattern);
    },
  });

/** Lists of values of every kind, with patterns that are like them. `m` is the copy of core that makes the matchers. */
export function* equalityCases(m, count, seed) {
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

const REFERENCES = range(8).map(() => ({}));
const textOf = (n) => ['', 'a', 'AB', 'a b', 'ab\uffff', 'abΣ', 'the 12th of 123', 'the 123 of 12th'][n];

/** Each wraps a value, and lists the matchers that find a pattern in that. `n` varies the rest. */
const wrappersOf = (m) => [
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

const leavesOf = (m) => [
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

/** Lists whose patterns look into the elements. They are long enough for the shortcuts that begin after many patterns. */
export function* unwrappingCases(m, count, seed) {
  const [wrappers, leaves] = [wrappersOf(m), leavesOf(m)];
  for (let index = 0; index < casesOf(count); index++) {
    const random = randomFrom(seed + 104_729 * index);
    const pick = (choices) => choices[random(choices.length)];
    const length = random(25) ? 9 + random(14) : 30 + random(20);
    const layers = range(1 + random(2)).map(() => [pick(leaves), ...range(random(3)).map(() => pick(wrappers))]);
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
