// The runner's own matchers with the `explain` entry.
import { describe, expect, m, mocks, test } from './runner.js';

const OUR_PART = /\n\n((?:At least )?[\d,]+ mismatch(?:es)?\n[^]*)$/;

// eslint-disable-next-line no-control-regex -- colour codes start with ESC
const ourPartOf = (error) => OUR_PART.exec(error.message.replace(/\u001b\[[\d;]*m/g, ''))?.[1];

function reportOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return ourPartOf(error);
  }
  throw new Error('The assertion passed.');
}

const pathsOf = (assertion) => reportOf(assertion).match(/(?<=^ *)received\S*$/gm);

function calledWithEach(...calls) {
  const mock = mocks.fn();
  for (const args of calls) mock(...args);
  return mock;
}

/** Equal on both sides, it makes the runner's output long, so that ours is added. */
const padding = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`padding ${index}`, index]));

class Point {
  x = 1;
}

test('toEqual', () => {
  const received = {
    id: '7',
    rows: ['a', 'x', 'b'],
    tags: new Set([1]),
    by: new Map([['k', { n: 1 }]]),
    gone: undefined,
    at: new Point(),
    padding,
  };
  const expected = {
    id: 7,
    rows: ['a', 'b'],
    tags: new Set([1]),
    by: new Map([['k', { n: 2 }]]),
    at: { x: 1 },
    padding,
  };
  expect(pathsOf(() => expect(received).toEqual(expected))).toEqual([
    'received.id',
    'received.rows[1]',
    'received.by.get("k").n',
  ]);
  expect(reportOf(() => expect(received).toEqual(expected))).toContain('only the type differs');
});

test('toStrictEqual also lists classes, undefined properties and holes', () => {
  const assertion = () =>
    expect({ at: new Point(), gone: undefined, list: new Array(1), same: [{}], padding }).toStrictEqual({
      at: { x: 1 },
      list: [undefined],
      same: [{}],
      padding,
    });
  expect(pathsOf(assertion)).toEqual(['received.at', 'received.list', 'received.gone']);
  expect(reportOf(assertion)).toContain('of class Point, not Object');
});

test('toMatchObject lists only listed keys, also in instances and arrays', () => {
  const received = { user: Object.assign(new Point(), { y: 2 }), rows: [{ a: 1, b: 1 }], other: 1, padding };
  expect(
    pathsOf(() => expect(received).toMatchObject({ user: new Point(), rows: [{ a: 2 }], lost: undefined, padding })),
  ).toEqual(['received.rows[0].a', 'received.lost']);
});

test('toContainEqual shows the closest element', () => {
  const rows = [1, 2, 3].map((id) => ({ id, name: `row ${id}` }));
  expect(pathsOf(() => expect(rows).toContainEqual({ id: 2, name: 'other' }))).toEqual([
    'received',
    'received[1].name',
  ]);
});

test('the calls of a mock', () => {
  const save = calledWithEach(...[1, 2, 3, 4, 5, 6].map((id) => ['users', { id, role: 'guest', padding }]));
  const wanted = ['users', { id: 5, role: 'admin', padding }];
  expect(pathsOf(() => expect(save).toHaveBeenCalledWith(...wanted))).toEqual([
    'received.calls',
    'received.calls[4][1].role',
  ]);
  expect(pathsOf(() => expect(save).toHaveBeenNthCalledWith(5, ...wanted))).toEqual(['received.calls[4][1].role']);
  expect(pathsOf(() => expect(save).toHaveBeenLastCalledWith(...wanted))).toEqual([
    'received.calls[5][1].id',
    'received.calls[5][1].role',
  ]);
  expect(reportOf(() => expect(save).toHaveBeenNthCalledWith(9, ...wanted))).toBeUndefined();
  expect(reportOf(() => expect(mocks.fn()).toHaveBeenCalledWith(1))).toBeUndefined();
});

test("our matchers and the runner's, inside toEqual", () => {
  const received = [{ id: 1, total: -4 }, { id: 2, total: 1 }, padding];
  expect(
    pathsOf(() =>
      expect(received).toEqual([m.fields({ total: m.gt(0) }), expect.objectContaining({ id: 3 }), padding]),
    ),
  ).toEqual(['received[0].total', 'received[1].id']);
});

test('it lists nothing that the runner accepts', () => {
  class Money {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
  }
  class Length {
    constructor(amount, unit) {
      Object.assign(this, { amount, unit });
    }
  }
  const millimetres = ({ amount, unit }) => amount * (unit === 'cm' ? 10 : 1);
  expect.addEqualityTesters([
    (a, b) => (a instanceof Length && b instanceof Length ? millimetres(a) === millimetres(b) : undefined),
  ]);
  const assertion = () =>
    expect({ total: new Money(1), same: new Length(1, 'cm'), other: new Length(1, 'cm'), padding }).toEqual({
      total: new Money(2),
      same: new Length(10, 'mm'),
      other: new Length(11, 'mm'),
      padding,
    });
  expect(pathsOf(assertion)).toEqual(['received.other']);
});

test('a cycle', () => {
  const family = (name) => {
    const parent = { children: [] };
    parent.children.push({ parent }, { parent });
    return Object.assign(parent, { name, padding });
  };
  expect(pathsOf(() => expect(family('a')).toEqual(family('b')))).toEqual(['received.name']);
});

test("a negated failure, and one that we cannot look into, keep the runner's message alone", () => {
  expect(reportOf(() => expect({ a: 1 }).not.toEqual({ a: 1 }))).toBeUndefined();
  expect(reportOf(() => expect([1].values()).toContainEqual(2))).toBeUndefined();
});

test('under resolves and rejects', async () => {
  const failures = await Promise.all([
    expect(Promise.resolve({ a: 1, padding }))
      .resolves.toEqual({ a: 2, padding })
      .then(undefined, ourPartOf),
    expect(Promise.reject({ a: 1, padding }))
      .rejects.toMatchObject({ a: 2, padding })
      .then(undefined, ourPartOf),
  ]);
  expect(failures).toEqual(Array(2).fill(expect.stringContaining('received.a\n  Expected: 2\n  Received: 1')));
});

test('it is silent where the runner shows the whole difference in a few lines', () => {
  const reports = [
    () => expect({ user: { age: 3 } }).toEqual({ user: { age: 4 } }),
    () => expect([1, 2]).toStrictEqual([2, 1]),
    () => expect({ id: '7', other: padding }).toMatchObject({ id: 7 }),
    () => expect(calledWithEach(['a', 1])).toHaveBeenCalledWith('a', 2),
    () => expect(Object.values(padding)).toContainEqual(-1),
  ].map(reportOf);
  expect(reports).toEqual(Array(5).fill(undefined));
});

test("it repeats a text's diff only if ours is far shorter", () => {
  const lines = Object.keys(padding);
  const changed = lines.map((line, index) => (index === 10 ? 'other' : line));
  expect(reportOf(() => expect(changed.join('\n')).toEqual(lines.join('\n')))).toBeUndefined();
  expect(reportOf(() => expect(changed.join('\r\n')).toEqual(lines.join('\n')))).toContain('Its lines end in');
});

test('it speaks where the runner prints no diff of the part that differs', () => {
  const error = new Error('failed', { cause: { code: 'ETIMEDOUT' } });
  // Vitest's diff has the cause, and Jest's does not.
  expect(reportOf(() => expect(error).toMatchObject({ cause: { code: 'EPIPE' } }))).toEqual(
    expect.poll ? undefined : expect.stringContaining('"ETIMEDOUT"'),
  );
  const rows = Object.keys(padding).map((name) => ({ name }));
  expect(reportOf(() => expect(rows).toEqual(expect.arrayContaining([rows[0], 7])))).toContain('No element matches 7.');
});

test('it shows the number that is furthest from a closeTo', () => {
  const values = Array.from({ length: 30 }, (_, index) => (index === 20 ? 9 : 1.1 + index / 1000));
  const report = reportOf(() => expect(values).toEqual(values.map(() => expect.closeTo(1))));
  expect(report).toContain('The furthest off is:\n  received[20]');
});

test('it speaks for values that print alike, however short the diff', () => {
  const handler = () => () => {};
  expect(reportOf(() => expect({ on: handler() }).toEqual({ on: handler() }))).toContain('(another function;');
  expect(reportOf(() => expect({ price: '2\u00a0$' }).toEqual({ price: '2 $' }))).toContain('"2\\u00a0$"');
});

test('it shows no surroundings, and gives no advice that would weaken the test', () => {
  const report = reportOf(() =>
    expect({ rows: [{ id: 1, sum: 0.1 + 0.2 }], tags: ['a', 'b'], padding }).toEqual({
      rows: [{ id: 1, sum: 0.3 }],
      tags: ['b', 'a'],
      padding,
    }),
  );
  expect(report).toMatch(/\(off by rounding\)[^]*in another order\.\n/);
  expect(report).not.toContain('In:');
  expect(reportOf(() => expect([{ id: 1, more: 2 }]).toContainEqual({ id: 1 }))).toMatch(
    /Unexpected key, with the value 2$/,
  );
});

test('a short name of a matcher is explained once', () => {
  const save = calledWithEach([{ id: 1, padding }]);
  const wanted = { id: 2, padding };
  const assertions = [
    ['toHaveBeenLastCalledWith', wanted],
    ['lastCalledWith', wanted],
    ['nthCalledWith', 1, wanted],
  ];
  for (const [name, ...args] of assertions.filter(([each]) => each in expect(save)))
    expect(pathsOf(() => expect(save)[name](...args))).toEqual(['received.calls[0][0].id']);
});

describe("of an instance's own code, it runs only toJSON", () => {
  const calls = [];
  // Jest 30 runs getters itself, when it copies the values for its diff.
  const logged = (name, result) => (/deepCyclicCopy/.test(new Error().stack) || calls.push(name), result);
  class Accessible {
    get total() {
      return logged('total', 1);
    }
    toString() {
      return logged('toString', '1');
    }
    valueOf() {
      return logged('valueOf', 1);
    }
    equals() {
      return logged('equals', false);
    }
    compare() {
      return logged('compare', 1);
    }
  }
  class Priced extends Accessible {
    toJSON() {
      return `${this.id} EUR`;
    }
  }
  const shapes = {
    'with fields': (id) => Object.assign(new Accessible(), { id, name: `row ${id}` }),
    'with toJSON': (id) => Object.assign(new Priced(), { id }),
    'without fields': (id) => ({ id, inner: new Accessible() }),
  };
  test.each(Object.keys(shapes))('%s', (shape) => {
    const make = shapes[shape];
    const rows = () => [1, 2, 3].map(make);
    const padded = (received, expected) => () => expect({ received, padding }).toEqual({ received: expected, padding });
    calls.length = 0;
    const reports = [
      padded(make(1), make(2)),
      padded(make(1), '1'),
      padded(make(1), { id: 1, total: 1 }),
      padded(rows(), rows().reverse()),
      padded(rows(), rows().slice(1)),
      padded(rows(), [
        { id: 2, total: 1 },
        { id: 3, total: 1 },
        { id: 1, total: 1 },
      ]),
      padded(new Set(rows()), new Set([1, 2, 4].map(make))),
      () => expect({ row: make(1), padding }).toStrictEqual({ row: { id: 1 }, padding }),
      () => expect(rows().map((row) => ({ row }))).toContainEqual({ row: { id: 2, total: 1 } }),
      () => expect(calledWithEach(...rows().map((row) => [row]))).toHaveBeenCalledWith(make(4)),
    ].map(reportOf);
    expect(calls).toEqual([]);
    expect(reports).toEqual(Array(10).fill(expect.stringContaining('received')));
  });
});

test('a failed try fills no cache, so the next one can pass', () => {
  class Cart {
    items = [];
    get count() {
      return (this.cached ??= this.items.length);
    }
  }
  const cart = new Cart();
  // Jest's own diff for toEqual runs getters, and its message for toContainEqual does not.
  const assertion = () => expect([{ id: 1, cart }]).toContainEqual({ id: 1, cart: null });
  expect(pathsOf(assertion)).toEqual(['received', 'received[0].cart']);
  cart.items.push('tea');
  expect(cart).toEqual({ items: ['tea'] });
  expect(cart.count).toBe(1);
});

test('a pass does no more work', () => {
  let calls = 0;
  expect({ a: 1 }).toEqual({ a: { asymmetricMatch: () => ++calls > 0 } });
  expect(calls).toBe(1);
});

test('the count of assertions stays, though a matcher that asserts runs again', () => {
  const asserting = { asymmetricMatch: (value) => expect(value).toBe(1) ?? true };
  const countOf = (assertion) => {
    const before = expect.getState().assertionCalls;
    reportOf(assertion);
    return expect.getState().assertionCalls - before;
  };
  // A negated failure is not explained, so it shows what the runner alone counts.
  const alone = countOf(() => expect([1, 2]).not.toEqual([asserting, 2]));
  let runs = 0;
  const counted = { asymmetricMatch: (value) => (runs++, asserting.asymmetricMatch(value) || true) };
  const explained = countOf(() => expect([1, 2]).toEqual([counted, 3]));
  expect(alone).toBe(2);
  expect(explained).toBeLessThanOrEqual(runs);
});

if (expect.poll) {
  test('under expect.poll, for the last attempt', async () => {
    let attempts = 0;
    const error = await expect
      .poll(() => ({ n: ++attempts, padding }), { interval: 5, timeout: 60 })
      .toEqual({ n: 0, padding })
      .then(undefined, (thrown) => thrown);
    expect(ourPartOf(error) ?? ourPartOf(error.cause)).toMatch(new RegExp(`Expected: 0\n  Received: ${attempts}$`));
  });
}
