import { List, Map as ImmutableMap, OrderedSet, Record, Set as ImmutableSet } from 'immutable';
import { boom, failureOf, nest, passes } from './helpers.js';
import { describe, expect, m, mocks, test } from './runner.js';

describe('inputs that trip other libraries', () => {
  test('duplicates count', () => {
    expect(failureOf(() => expect(['x', 'y']).toContainEach(['x', 'x']))).toContain(
      'Found 1 element matching "x" (received[0]), but 2 are wanted.',
    );
  });

  test('a loose pattern does not take the element that a strict one needs', () => {
    for (const received of [
      [5, 6],
      [6, 5],
    ]) {
      expect(received).toConsistOf([expect.any(Number), 5]);
      expect(received).toConsistOf([5, expect.any(Number)]);
    }
  });

  test('members of a Set pair one to one', () => {
    const [twins, pair] = [new Set([{ n: 1 }, { n: 1 }]), new Set([{ n: 1 }, { n: 2 }])];
    expect(passes(() => expect(twins).toMatchPattern(pair))).toBe(false);
    expect(passes(() => expect(pair).toMatchPattern(twins))).toBe(false);
    expect(passes(() => expect([new Set('a')]).toConsistOf([new Set('b')]))).toBe(false);
    expect(passes(() => expect({ s: new Set('a') }).toMatchPattern(m.fields({ s: new Set('b') })))).toBe(false);
  });

  test('one forbidden element is enough', () => {
    expect(failureOf(() => expect(['r', 'w']).toContainNone(['w', 'admin']))).toContain('received[1]\n');
  });

  test('null and undefined on the way are ordinary mismatches', () => {
    expect([undefined, { id: 2 }]).toMatchSome(m.fields({ id: 2 }));
    expect(failureOf(() => expect({ cfg: null }).toMatchFields({ cfg: {} }))).toContain('received.cfg\n');
    expect(failureOf(() => expect({ a: null }).toHaveProperties({ 'a.b.c': 1 }))).toContain('missing (a is null)');
    expect(failureOf(() => expect([]).toMatchSome(1))).toContain('No element matches 1.');
  });

  test('the wrong kind of value fails under .not too', () => {
    expect(failureOf(() => expect(7).toContainEach([]))).toContain('Received: 7 (not a collection)');
    expect(failureOf(() => expect(7).not.toContainEach([]))).toContain('Received: 7 (not a collection)');
    expect(failureOf(() => expect('ab').not.toMatchEvery('a'))).toContain('(not a collection)');
    expect(failureOf(() => expect(null).not.toMatchFields({ a: 1 }))).toContain('Received: null (not an object)');
    expect(failureOf(() => expect({}).not.toHaveEntries({ a: 1 }))).toContain(
      '(not a Map, Headers, URLSearchParams or FormData)',
    );
  });

  test('values that hide their state', () => {
    const report = failureOf(() =>
      expect({ u: new URL('https://a.test/1') }).toMatchFields({ u: new URL('https://a.test/2') }),
    );
    expect(report).toContain('Expected: URL "https://a.test/2"\n  Received: URL "https://a.test/1"');
    const denied = (code) => Object.assign(new Error('denied'), { code });
    expect(failureOf(() => expect(denied(401)).toMatchPattern(denied(403)))).toContain('received.code\n');
    class Box {
      #v = 1;
      get v() {
        return this.#v;
      }
    }
    expect(failureOf(() => expect(new Box()).toMatchFields({ v: 2 }))).toContain('Expected: 2\n  Received: 1');
  });

  test('a missing key is not undefined', () => {
    expect(failureOf(() => expect({ id: 1 }).toMatchFields({ note: undefined }))).toContain('Received: missing');
    expect({ id: 1 }).toMatchFields({ note: m.absent(), memo: m.optional('x') });
  });

  test('a key with a dot', () => {
    expect({ 'app.js': 1 }).toHaveProperties({ 'app.js': 1 });
  });

  test('what matched gets no entry', () => {
    const report = failureOf(() =>
      expect({ id: 4, u: { age: 3, x: 1 } }).toMatchFields({ id: expect.any(Number), u: { age: 9 } }),
    );
    expect(report).toContain('1 mismatch\n\nreceived.u.age\n');
  });

  test('one altered field among 500 shuffled records', () => {
    const records = Array.from({ length: 500 }, (_, id) => ({ id, name: `user ${id}`, address: { zip: 10000 + id } }));
    const shuffled = records.map((_, index) => JSON.parse(JSON.stringify(records[(index * 7) % 500])));
    shuffled[123].address.zip = 0;
    const report = failureOf(() => expect(shuffled).toConsistOf(records));
    expect(report).toContain('received[123].address.zip\n    Expected: 10361\n    Received: 0');
    expect(report.split('\n').length).toBeLessThan(12);
  });

  test('large buffers', () => {
    const bytes = new Uint8Array(1 << 20).fill(7);
    expect(bytes).toMatchPattern(bytes.slice());
    expect(failureOf(() => expect(bytes).toMatchPattern(bytes.slice().fill(8, 999_999)))).toContain('offset 999999');
  });

  test('misuse is never a pass', () => {
    expect(() => expect(1).toMatchPattern(m.not(m.predicate('x', async () => true)))).toThrow('predicate: ');
    expect(() => expect(1).not.toEqual(m.predicate('x', () => Promise.resolve(false)))).toThrow('returned a promise');
    expect(() => expect({}).not.toMatchFields({ id: m.aNumber })).toThrow(
      'toMatchFields: fields: the pattern holds aNumber',
    );
    expect(() => expect([]).not.toContainEach('x')).toThrow(
      'containsEach: the patterns are "x". Pass them in an array.',
    );
    expect(() => expect(Promise.resolve({})).not.toMatchFields({ a: 1 })).toThrow('the received value is a promise');
    expect(() => expect(Promise.resolve('1')).not.toMatchJson()).toThrow('the received value is a promise');
  });
});

describe("inside the runner's own matchers", () => {
  const checks = {
    toEqual: (received, expected) => expect(received).toEqual(expected),
    toStrictEqual: (received, expected) => expect(received).toStrictEqual(expected),
    toMatchObject: (received, expected) => expect(received).toMatchObject(expected),
    toContainEqual: (received, expected) => expect([received]).toContainEqual(expected),
    objectContaining: (received, expected) => expect(received).toEqual(expect.objectContaining(expected)),
    toHaveBeenCalledWith(received, expected) {
      const spy = mocks.fn();
      spy(received);
      expect(spy).toHaveBeenCalledWith(expected);
    },
  };
  for (const [name, check] of Object.entries(checks)) {
    test(name, () => {
      const expected = { user: m.fields({ roles: m.consistsOf(['a', 'b']) }) };
      expect(passes(() => check({ user: { id: 1, roles: ['b', 'a'] } }, expected))).toBe(true);
      expect(passes(() => check({ user: { id: 1, roles: ['b', 'b'] } }, expected))).toBe(false);
      expect(passes(() => check({ user: null }, expected))).toBe(false);
    });
  }

  test('an error is not turned into a pass by .not.toEqual', () => {
    expect(failureOf(() => expect({ a: 1 }).not.toEqual({ a: m.predicate('sound', boom) }))).toContain(
      'Threw: Error: boom',
    );
  });

  test("the runner's matchers work inside ours", () => {
    expect({ a: [{ b: 1, c: 2 }] }).toMatchFields({
      a: expect.arrayContaining([expect.objectContaining({ b: m.gt(0) })]),
    });
    expect(failureOf(() => expect({ a: 'x' }).toMatchFields({ a: expect.any(Number) }))).toContain(
      'Expected: Any<Number>',
    );
    expect(failureOf(() => expect({ a: {} }).toMatchFields({ a: expect.objectContaining({ b: 1 }) }))).toContain(
      'received.a.b\n  Expected: 1\n  Received: missing',
    );
  });
});

describe('awkward values', () => {
  test('cycles', () => {
    const ring = (name) => {
      const node = { name };
      node.self = node;
      return node;
    };
    expect(ring('a')).toMatchPattern(ring('a'));
    expect(ring('a')).toMatchFields({ self: { self: { name: 'a' } } });
    expect(failureOf(() => expect(ring('a')).toMatchPattern(ring('b')))).toContain('1 mismatch\n\nreceived.name');
  });

  test('throwing getters', () => {
    const value = Object.defineProperty({ a: 1 }, 'b', { get: boom, enumerable: true });
    expect(failureOf(() => expect(value).toMatchFields({ a: 2, b: 1 }))).toMatch(
      /received\.a\n[^]*received\.b\n.*\n {2}Threw: Error: boom/,
    );
    expect(failureOf(() => expect(value).not.toMatchFields({ a: 2, b: 1 }))).toContain('Threw: Error: boom');
  });

  test('proxies', () => {
    expect(new Proxy({ a: [1] }, {})).toMatchPattern({ a: new Proxy([1], {}) });
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(failureOf(() => expect({ proxy }).not.toMatchFields({ proxy: { a: 1 } }))).toContain('revoked');
  });

  test('sparse arrays', () => {
    const sparse = Object.assign([], { 1: 'x' });
    expect(sparse).toMatchPattern([undefined, 'x']);
    expect(sparse).toConsistOf(['x', undefined]);
    expect(failureOf(() => expect(sparse).toMatchEvery('x'))).toContain('received[0]');
    expect(passes(() => expect(['x']).toContainEach(sparse))).toBe(false);
  });

  test('fake timers', () => {
    const before = new Date(1000);
    mocks.useFakeTimers({ now: 1000 });
    try {
      expect({ at: new Date() }).toMatchFields({
        at: m.allOf(before, m.aDate(), m.near(new Date(), 0), m.gte(before)),
      });
      expect(failureOf(() => expect(new Date()).toMatchPattern(new Date(2000)))).toContain(
        'Received: 1970-01-01T00:00:01.000Z',
      );
    } finally {
      mocks.useRealTimers();
    }
  });

  test('Immutable.js compares as in toEqual', () => {
    const Point = Record({ x: 0 });
    const values = [
      List([1, 2]),
      List([0, 1, 2]).shift(),
      List([2, 1]),
      ImmutableSet([1, 2]),
      ImmutableSet([2, 1]),
      OrderedSet([1, 2]),
      OrderedSet([2, 1]),
      ImmutableMap({ a: 1, b: 2 }),
      ImmutableMap({ b: 2, a: 1 }),
      ImmutableMap({ a: List([1]) }),
      Point(),
      Point({ x: 1 }),
      [1, 2],
    ];
    for (const a of values) {
      for (const b of values) expect([a, b, m.match(a, b).pass]).toEqual([a, b, passes(() => expect(a).toEqual(b))]);
    }
    expect(List([2, 1])).toConsistOf([1, 2]);
  });
});

describe('limits', () => {
  const wrap = (inner) => ({ inner });

  test('1,000 levels work', () => {
    expect(nest(1000, wrap, 1)).toMatchFields(nest(1000, wrap, 1));
    expect(nest(1000, wrap, 1)).toMatchPattern(nest(1000, (inner) => m.optional(m.fields({ inner })), 1));
    expect(nest(1000, (inner) => new Set([inner, 0]), 1)).toMatchPattern(nest(1000, (inner) => new Set([0, inner]), 1));
    expect(failureOf(() => expect(nest(1000, wrap, 1)).toMatchPattern(nest(1000, wrap, 2)))).toContain(
      'Expected: 2\n  Received: 1',
    );
  });

  test('100,000 levels get the error of the limit, negated or not', () => {
    const [value, pattern] = [nest(100_000, wrap, 1), nest(100_000, wrap, 1)];
    expect(() => expect(value).toMatchFields(pattern)).toThrow('limit of 1,000 levels');
    expect(() => expect(value).not.toMatchFields(pattern)).toThrow('limit of 1,000 levels');
  });

  test('so does an endless generator', () => {
    const endless = (function* () {
      for (;;) yield 0;
    })();
    expect(() => expect(endless).toContainEach([0])).toThrow('limit of 5,000,000 elements');
    expect(() => expect(endless).not.toContainEach([1])).toThrow('limit of 5,000,000 elements');
  }, 30_000);
});
