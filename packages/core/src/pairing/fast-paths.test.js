// Speed never changes a verdict: each shortcut of pairing, against the same patterns behind a matcher that hides them.
import { expect, test } from 'vitest';
import { casesOf, randomFrom } from '../../test-support/graphs.js';
import { outcome, range, throwingAt } from '../../test-support/helpers.js';
import * as m from '../index.ts';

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
