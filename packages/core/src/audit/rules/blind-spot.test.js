import { calledWithEach, sound, weak, weakIfItPasses } from './examples.js';
import { expect, test } from './runner.js';

class Money {
  #cents;
  currency = 'EUR';
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

/** Makes instances whose only state is private, and shows through `members`. */
function hiding(members) {
  const states = new WeakMap();
  class Hidden {
    constructor(state) {
      states.set(this, state);
    }
  }
  Object.defineProperties(Hidden.prototype, Object.getOwnPropertyDescriptors(members((self) => states.get(self))));
  return (state) => new Hidden(state);
}

const [one, many] = [new Money(1), new Money(999)];
const bytes = (...units) => new Uint8Array(units).buffer;
const id = hiding((stateOf) => ({
  toString() {
    return stateOf(this);
  },
}));
const box = hiding((stateOf) => ({
  get contents() {
    return stateOf(this);
  },
}));

weak(
  'private fields',
  () => expect({ total: one }).toEqual({ total: many }),
  'received.total.cents\n',
  'Expected: 999',
  'Received: 1',
  'toEqual does not see private state',
);
weak('under toStrictEqual', () => expect([one]).toStrictEqual([many]), 'received[0].cents');
weak('under toMatchObject', () => expect({ a: one, b: 1 }).toMatchObject({ a: many }), 'received.a.cents');
weak('under toContainEqual', () => expect([5, one]).toContainEqual(many), 'received[1].cents');
weak('in a Set of candidates', () => expect(new Set([one])).toContainEqual(many), '.cents');
weak(
  'in some call',
  () => expect(calledWithEach(['b', many], ['a', one])).toHaveBeenCalledWith('a', many),
  'received.calls[1][1].cents',
);
weak('in the last call', () => expect(calledWithEach([many], [one])).toHaveBeenLastCalledWith(many), 'calls[1][0]');
weak('in the nth call', () => expect(calledWithEach([one], [many])).toHaveBeenNthCalledWith(1, many), 'calls[0][0]');
weak('in objectContaining', () => expect({ a: one }).toEqual(expect.objectContaining({ a: many })), '.a.cents');
weak('in arrayContaining', () => expect([3, one]).toEqual(expect.arrayContaining([many])), '[1].cents');
weak('in a Map', () => expect(new Map([['a', one]])).toEqual(new Map([['a', many]])), '.get("a").cents');
weak('a state that toString shows', () => expect(id('a')).toEqual(id('b')), 'received.toString()');
weak('a list that a getter shows', () => expect(box([1])).toEqual(box([1, 2])), 'received.contents');
weak('a record that a getter shows', () => expect(box({ a: 1 })).toEqual(box({ a: 2 })), 'received.contents.a');
weak('a Date that a getter shows', () => expect(box(new Date(0))).toEqual(box(new Date(1))), '00.001Z');

weak('{} against null', () => expect({ a: null }).toMatchObject({ a: {} }), 'Expected: {}', 'Received: null');
weak('{} against a number', () => expect({ a: [5] }).toMatchObject({ a: [{}] }), 'received.a[0]', 'matches any value');
weak('a RegExp for a text', () => expect({ a: 'ok' }).toMatchObject({ a: /error/ }), '/error/', 'stringMatching');
weak('two RegExps', () => expect({ a: /a/ }).toMatchObject({ a: /a/i }), 'Expected: /a/i');
weak('bytes', () => expect({ a: bytes(1, 2) }).toMatchObject({ a: bytes(3) }), 'ArrayBuffer [1, 2]', 'Uint8Array');
weak('a URL for a text', () => expect({ a: '/b' }).toMatchObject({ a: new URL('file:///a') }), 'its href');

weakIfItPasses('bytes under toEqual', () => expect(bytes(1, 2)).toEqual(bytes(1, 3)), 'ArrayBuffer [1, 3]');
weakIfItPasses('a DataView', () => expect(new DataView(bytes(1))).toEqual(new DataView(bytes(2))), 'DataView');
weakIfItPasses('two URLs', () => expect([new URL('file:///a')]).toMatchObject([new URL('file:///b')]), 'file:///b');
weakIfItPasses('a Set', () => expect([new Set([1])]).toContainEqual(new Set([2])), 'a Set of 1 member: 2');
weakIfItPasses(
  "a Map's size",
  () => expect({ a: new Map() }).toEqual(expect.objectContaining({ a: new Map([['k', 1]]) })),
  'a Map of 1 key: "k"',
);
weakIfItPasses("a Map's value", () => expect([new Map([['k', 1]])]).toContainEqual(new Map([['k', 2]])), '.get("k")');
weakIfItPasses('a Map for a number', () => expect({ a: 1 }).toMatchObject({ a: new Map() }), 'Received: 1');
weakIfItPasses(
  'a query',
  () => expect([new URLSearchParams('a=1')]).toContainEqual(new URLSearchParams('a=2')),
  'URLSearchParams',
);

sound('equal private fields', () => expect({ total: new Money(1) }).toEqual({ total: one }));
sound('a later element is equal', () => expect([one, new Money(999)]).toContainEqual(many));
sound('a later call is equal', () => expect(calledWithEach([one], [new Money(999)])).toHaveBeenCalledWith(many));
sound('an instance against its public fields', () => expect(one).toEqual({ currency: 'EUR' }));
sound('any instance of the class', () => expect([one]).toEqual([expect.any(Money)]));
sound('{} against an object', () => expect({ a: { b: 1 }, c: one }).toMatchObject({ a: {}, c: {} }));
sound('{} against what a getter gives', () => expect(box({})).toMatchObject({ contents: {} }));
sound('equal Buffers', () => expect([Buffer.from([1])]).toEqual([Buffer.from([1])]));
sound('equal built-in values', () => {
  const make = () => [new URL('file:///a'), /a/g, new Date(0), bytes(1), new Set([NaN, {}]), new Map([[{}, NaN]])];
  expect(make()).toMatchObject(make());
});
sound('a matcher in a Map', () => expect(new Map([['k', 1]])).toEqual(new Map([['k', expect.any(Number)]])));
sound('a partial object in a Map', () =>
  expect({ a: new Map([['k', { x: 1, y: 2 }]]) }).toMatchObject({ a: new Map([['k', { x: 1 }]]) }),
);
sound('a negated objectContaining', () => expect({ a: one }).toEqual(expect.not.objectContaining({ a: many, b: 1 })));
sound('functions that a getter gives', () => expect(box(() => 1)).toEqual(box(() => 2)));
sound('a getter that differs from itself', () => {
  let reads = 0;
  const counter = hiding(() => ({
    get reads() {
      return reads++;
    },
  }));
  expect(counter()).toEqual(counter());
});
sound('a getter that throws, and one that derives without end', () => {
  const number = hiding((stateOf) => ({
    get broken() {
      throw new Error(String(Math.random()));
    },
    get next() {
      return number(stateOf(this) + 1);
    },
  }));
  expect(number(1)).toEqual(number(1));
});
sound('a text that follows from a field with a matcher', () => {
  const user = hiding(() => ({
    toString() {
      return typeof this.name;
    },
  }));
  expect(Object.assign(user(), { name: 'Ada' })).toEqual(Object.assign(user(), { name: expect.any(String) }));
});
sound('a matcher in a private field', () => {
  const price = hiding((stateOf) => ({
    get kind() {
      return typeof stateOf(this);
    },
    get cents() {
      return stateOf(this);
    },
  }));
  expect(price(1)).toEqual(price(expect.any(Number)));
});
sound('cycles', () => {
  const [left, right] = [{ total: new Money(1) }, { total: one }].map((each) => Object.assign(each, { self: each }));
  expect(left).toEqual(right);
});

test('no getter or toJSON runs that the runner leaves alone, unless the class has private state', () => {
  const reads = [];
  class Author {
    id = 7;
    get books() {
      return reads.push('books');
    }
    toJSON() {
      return reads.push('toJSON');
    }
    equals() {
      return reads.push('equals');
    }
  }
  const lazy = () => ({
    get part() {
      return reads.push('part') && 1;
    },
  });
  expect([new Author()]).toEqual([new Author()]);
  expect([many, lazy(), one]).toContainEqual(new Money(999));
  expect(reads).toEqual([]);
});

sound('a tester has decided', () => {
  class Approximate extends Money {}
  expect.addEqualityTesters([(a, b) => (a instanceof Approximate && b instanceof Approximate) || undefined]);
  expect([new Approximate(1)]).toEqual([new Approximate(2)]);
});
