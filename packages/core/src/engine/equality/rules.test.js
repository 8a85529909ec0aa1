// The edges of the rules in compare.ts, and of the shortcuts that must agree with them.
import { describe, expect, test } from 'vitest';
import { outcome, paths, range, throwingAt, why, withTesters } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

describe('the shortcut for identical parts', () => {
  test('tells 0 from -0, as toEqual does', () => {
    expect({ a: 0 }).not.toEqual({ a: -0 });
    expect([outcome({ a: 0 }, { a: -0 }), outcome([-0], [0]), outcome({ a: 0 }, m.fields({ a: -0 }))]).toEqual([
      'mismatch',
      'mismatch',
      'mismatch',
    ]);
  });

  test('runs a matcher that stands on both sides', () => {
    const matcher = m.aString();
    expect(outcome({ a: matcher }, { a: matcher })).toBe('mismatch');
  });

  test('asks the testers first', () => {
    const neverSeven = (value) => (value === 7 ? false : undefined);
    expect(withTesters([neverSeven], () => outcome({ a: 7 }, { a: 7 }))).toBe('mismatch');
  });
});

describe('keys', () => {
  test('a symbol key counts beside the same string keys', () => {
    const key = Symbol('key');
    expect(paths({ a: 1, [key]: 1 }, { a: 2, [key]: 1 })).toEqual(['a']);
    expect(outcome({ a: 1, [key]: 1 }, { a: 1, [key]: 2 })).toBe('mismatch');
  });

  test("a pattern's getter that deletes a later key does not shift the others", () => {
    const pattern = {
      get a() {
        delete pattern.b;
        return 1;
      },
      b: 2,
      c: 3,
    };
    expect(paths({ a: 1, b: undefined, c: 3 }, pattern)).toEqual([]);
  });

  test('many keys may stand in another order', () => {
    const entries = range(40).map((n) => [`key${n}`, n]);
    const value = Object.fromEntries(entries);
    expect(outcome(value, Object.fromEntries(entries.toReversed()))).toBe('match');
    expect(outcome(value, { toString: Object.prototype.toString, ...value })).toBe('mismatch');
  });

  test("a React element as a shape leaves out React's bookkeeping, and another shape does not", () => {
    const element = (_owner, props) => ({ $$typeof: Symbol.for('react.element'), type: 'p', props, _owner });
    expect(outcome(element(1, { a: 1 }), m.fields(element(2, { a: 1 })))).toBe('match');
    expect(outcome(element(1, { a: 1 }), m.fields(element(1, { a: 2 })))).toBe('mismatch');
    expect(outcome({ _owner: 1 }, m.fields({ _owner: 2 }))).toBe('mismatch');
  });
});

describe('the named keys of an array', () => {
  const named = (keys) => Object.assign([1], keys);

  test('fields checks those that it lists', () => {
    const value = { list: named({ total: 5, page: 1 }) };
    expect(outcome(value, m.fields({ list: named({ total: 5 }) }))).toBe('match');
    expect(outcome(value, m.fields({ list: named({ total: 6 }) }))).toBe('mismatch');
  });

  test('exact fields allow no others', () => {
    const exactly = (list) => m.fields({ list }, { exact: true });
    expect(outcome({ list: named({ total: 5 }) }, exactly(named({ total: 5 })))).toBe('match');
    expect(outcome({ list: named({ total: 5 }) }, exactly([1]))).toBe('mismatch');
    expect(outcome({ list: [1] }, exactly({ length: 1 }))).toBe('mismatch');
  });

  test('a wrong element hides neither a wrong key nor an error in one', () => {
    expect(paths(named({ total: 5 }), Object.assign([2], { total: 6 }))).toEqual(['0', 'total']);
    expect(outcome(throwingAt('total', [1]), Object.assign([2], { total: 6 }))).toBe('error');
  });
});

describe('arrays with millions of holes', () => {
  const sparse = (length, entries) => Object.assign([], { length }, entries);
  const LENGTH = 2 ** 32 - 1;

  test('compare by their length and their entries', () => {
    expect(outcome(sparse(LENGTH, { 5: 'a' }), sparse(LENGTH, { 5: 'a' }))).toBe('match');
    expect(paths(sparse(LENGTH, { 5: 'a' }), sparse(LENGTH, { 5: 'b' }))).toEqual(['5']);
    expect(paths(sparse(LENGTH), [])).toEqual(['length']);
    expect(paths([], sparse(LENGTH))).toEqual(['length']);
  });

  test('may be checked by their start', () => {
    expect(outcome(sparse(LENGTH, { 0: 'a' }), ['a', m.anyRest()])).toBe('match');
  });

  test('are refused in any order', () => {
    expect(() => m.match(sparse(LENGTH), m.equalTo(sparse(LENGTH), { ignoreOrder: true }))).toThrow(/more holes/);
  });
});

describe('kinds', () => {
  test('an iterable does not equal a record with the same fields', () => {
    class Page {
      size = 1;
      *[Symbol.iterator]() {
        yield 'row';
      }
    }
    expect([outcome(new Page(), { size: 1 }), outcome({ size: 1 }, new Page())]).toEqual(['mismatch', 'mismatch']);
  });

  test('a cycle ends that passes through no array or plain object', () => {
    const loop = (name) => {
      const map = new Map([['name', name]]);
      return map.set('self', map);
    };
    expect([outcome(loop('a'), loop('a')), outcome(loop('a'), loop('b'))]).toEqual(['match', 'mismatch']);
  });

  test('a function equals no instance, whatever its properties', () => {
    class Box {
      a = 1;
    }
    const value = Object.assign(() => {}, { a: 1, [Symbol.toStringTag]: 'Object' });
    expect(outcome(value, new Box())).toBe('mismatch');
  });

  test("a function inside a getter's result equals another such function, and nothing else", () => {
    class Button {
      #handler;
      constructor(handler) {
        this.#handler = handler;
      }
      get props() {
        return { onClick: this.#handler };
      }
    }
    const withFunction = () => new Button(() => {});
    expect(outcome(withFunction(), withFunction())).toBe('match');
    expect(outcome(new Button(1), withFunction())).toBe('mismatch');
    expect(outcome(withFunction(), new Button(1))).toBe('mismatch');
  });

  test.each([
    ['an object', { id: 1 }],
    ['an array', [1]],
    ['fields', m.fields({ id: 1 })],
    ['a nested shape', m.fields({ inner: { id: 1 } })],
  ])('a promise against %s is a missing await, also under a negation', (name, pattern) => {
    const value = name === 'a nested shape' ? { inner: Promise.resolve() } : Promise.resolve();
    expect(outcome(value, pattern)).toBe('error');
    expect(why(value, pattern)).toContain('Await it');
  });

  test('a promise against another kind only differs', () => {
    expect(outcome(Promise.resolve(), new Map())).toBe('mismatch');
  });
});

describe('paths through a Map with object keys', () => {
  const map = (value) => new Map([[{ id: 1 }, value]]);

  test('free the order of one list only', () => {
    const pattern = m.equalTo(map({ tags: [1, 2], steps: [1, 2] }), { ignoreOrder: ['*.tags'] });
    expect(outcome(map({ tags: [2, 1], steps: [1, 2] }), pattern)).toBe('match');
    expect(outcome(map({ tags: [1, 2], steps: [2, 1] }), pattern)).toBe('mismatch');
  });

  test('never let a key change places with its value', () => {
    const pattern = m.equalTo(new Map([[[1], [2]]]), { ignoreOrder: ['**'] });
    expect(outcome(new Map([[[2], [1]]]), pattern)).toBe('mismatch');
  });

  test('reach into the keys only with **', () => {
    const [value, expected] = [1, 2].map((at) => new Map([[{ id: 1, at }, { at }]]));
    expect(outcome(value, m.equalTo(expected, { ignore: ['**.at'] }))).toBe('match');
    expect(outcome(value, m.equalTo(expected, { ignore: ['*.at'] }))).toBe('mismatch');
  });
});

describe('a tester that unwraps a value inside fields', () => {
  class Ref {
    constructor(inner) {
      this.inner = inner;
    }
  }
  function unwrap(value, pattern, testers) {
    return value instanceof Ref ? this.equals(value.inner, pattern, testers) : undefined;
  }
  const judged = (value, shape) => withTesters([unwrap], () => outcome({ ref: value }, m.fields({ ref: shape })));

  test('keeps the shape partial, and its parts as strict as ever', () => {
    expect(judged(new Ref({ a: 1, b: 2 }), { a: 1 })).toBe('match');
    expect(judged(new Ref({ a: 1, b: 2 }), { a: 2 })).toBe('mismatch');
    expect(judged(new Ref(throwingAt('a')), { a: 1 })).toBe('error');
  });

  test('loosens nothing that would be exact without the tester', () => {
    const [wide, narrow] = [{ a: 1, b: 2 }, { a: 1 }];
    expect(withTesters([unwrap], () => outcome({ ref: new Ref(wide) }, { ref: narrow }))).toBe('mismatch');
    expect(judged(new Ref(new Map([['key', wide]])), new Map([['key', narrow]]))).toBe('mismatch');
    expect(judged(new Ref(new Map([['key', wide]])), new Map([['key', { ...wide }]]))).toBe('match');
  });

  test('may unwrap the pattern instead, which stays partial', () => {
    function unwrapPattern(value, pattern, testers) {
      return pattern?.wrapped ? this.equals(value, pattern.wrapped, testers) : undefined;
    }
    const verdictFor = (a) => outcome({ ref: { a: 1, b: 2 } }, m.fields({ ref: { wrapped: { a } } }));
    expect(withTesters([unwrapPattern], () => [1, 2].map(verdictFor))).toEqual(['match', 'mismatch']);
  });

  test('may hand the same pair on to the other testers', () => {
    function delegate(value, pattern, testers) {
      const others = testers.filter((tester) => tester !== delegate);
      return value instanceof Ref ? this.equals(value, pattern, others) : undefined;
    }
    const pattern = m.fields({ ref: { inner: 1 } });
    const outcomes = withTesters([delegate], () => [1, 2].map((inner) => outcome({ ref: new Ref(inner) }, pattern)));
    expect(outcomes).toEqual(['match', 'mismatch']);
  });
});

describe('a matcher in the field of an instance', () => {
  class Account {
    #balance;
    constructor(name, balance) {
      this.name = name;
      this.#balance = balance;
    }
    get label() {
      return `${typeof this.name} ${this.#balance}`;
    }
  }

  test('excuses a getter that differs', () => {
    expect(outcome(new Account('Ada', 1), new Account(m.aString(), 1))).toBe('match');
  });

  test('excuses nothing if the value holds that very matcher', () => {
    const name = m.anything();
    expect(outcome(new Account(name, 1), new Account(name, 2))).toBe('mismatch');
  });
});
