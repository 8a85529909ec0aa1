// A verdict depends on the value, the pattern and the settings, and not on the assertions before it.
import { describe, expect, m, test } from './runner.js';

const passes = (value, pattern) => m.match(value, pattern).pass;

class Doc {
  loaded = false;
  get body() {
    this.loaded = true;
    return 'x';
  }
}

function compared(make = () => new Doc()) {
  const instance = make();
  expect(instance).toMatchPattern(make());
  return instance;
}

describe('a field that our own call of a getter has filled', () => {
  test('is seen as it is now by a literal, a shape, a matcher and a report', () => {
    const doc = compared();
    expect(doc.loaded).toBe(true);
    const many = [doc, ...Array.from({ length: 9 }, (_, id) => ({ id }))];
    for (const loaded of [true, false]) {
      expect(passes(doc, { loaded })).toBe(loaded);
      expect(passes({ loaded }, doc)).toBe(loaded);
      expect(passes(doc, m.fields({ loaded }, { exact: true }))).toBe(loaded);
      expect(passes(doc, m.values([loaded]))).toBe(loaded);
      expect(passes(doc, m.somewhere(loaded))).toBe(loaded);
      expect(passes(doc, Object.assign(new Doc(), { loaded: m.equalTo(loaded) }))).toBe(loaded);
      for (const list of [[doc], many]) expect(passes(list, m.containsNone([{ loaded }]))).toBe(!loaded);
    }
    expect(passes(doc, { ...doc })).toBe(true);
    expect(m.match([doc], []).message()).toContain('Doc {"loaded": true}');
  });

  test('is excused between two instances of its class, and of no other', () => {
    class Other {
      loaded = false;
    }
    expect([new Doc(), new Other()].map((other) => passes(compared(), other))).toEqual([true, false]);
    expect(passes(compared(), m.changedFrom(new Doc(), {}))).toBe(true);
    expect(passes(compared(), Object.assign(new Doc(), { loaded: true }))).toBe(true);
    expect(passes(Object.assign(compared(), { loaded: 'again' }), new Doc())).toBe(false);
  });

  test('does not hide the private state of a class without fields', () => {
    const secrets = new WeakMap();
    class Vault {
      constructor(secret) {
        secrets.set(this, secret);
      }
      get secret() {
        this.wasRead = true;
        return secrets.get(this);
      }
    }
    const restore = m.configure({ getters: 'private' });
    const [one, two] = [1, 2].map((secret) => compared(() => new Vault(secret)));
    const verdicts = [two, m.fields(two), m.changedFrom(two, {})].map((pattern) => passes(one, pattern));
    restore();
    expect(verdicts).toEqual([false, false, false]);
  });
});

test('a getter that followed a clock counts again once the clock stands still', () => {
  let [now, step] = [0, 1];
  class Timer {
    #start;
    constructor(start) {
      this.#start = start;
    }
    get elapsed() {
      return (now += step) - this.#start;
    }
  }
  const timers = (from) => Array.from({ length: 8 }, (_, n) => new Timer(from + n));
  const [early, late] = [timers(0), timers(100)];
  const verdicts = () => [passes(early[0], late[0]), passes(early, m.consistsOf(late))];
  expect(verdicts()).toEqual([true, true]);
  step = 0;
  expect(verdicts()).toEqual([false, false]);
});

test('what is added to a class after its first comparison is seen', () => {
  for (const [name, describeMember] of [
    ['size', (read) => ({ get: read })],
    ['toJSON', (read) => ({ value: read })],
  ]) {
    const sizes = new WeakMap();
    class Box {
      label = 'box';
    }
    const [small, large] = [1, 2].map((size, _, __, box = new Box()) => (sizes.set(box, size), box));
    expect(passes(small, large)).toBe(true);
    const read = function () {
      return sizes.get(this);
    };
    Object.defineProperty(Box.prototype, name, { ...describeMember(read), configurable: true });
    expect(passes(small, large)).toBe(false);
    delete Box.prototype[name];
    expect(passes(small, large)).toBe(true);
  }
});

describe('an iterator that can be read once', () => {
  const counter = (last) => ({
    at: 0,
    next() {
      return this.at < last ? { done: false, value: ++this.at } : { done: true };
    },
  });
  const ITERATORS = {
    'a generator': () =>
      (function* () {
        yield* [1, 2, 3];
      })(),
    'a hand-written iterator': () => ({
      ...counter(3),
      [Symbol.iterator]() {
        return this;
      },
    }),
    'an iterable that keeps its iterator': (iterator = counter(3)) => ({ [Symbol.iterator]: () => iterator }),
  };

  for (const [name, make] of Object.entries(ITERATORS)) {
    test(`${name} gives each assertion the same elements`, () => {
      const numbers = make();
      expect(numbers).toMatchSome(1);
      const patterns = [m.containsNone([2]), m.empty(), m.elements([1, 2, 3])];
      expect(patterns.map((pattern) => passes(numbers, pattern))).toEqual([false, false, true]);
    });

    test(`somewhere leaves ${name} unread`, () => {
      const numbers = make();
      expect({ numbers }).not.toMatchPattern(m.somewhere('secret'));
      expect([...numbers]).toEqual([1, 2, 3]);
    });
  }

  test('one that was reset gives its new elements, and a list that rewinds itself may be emptied', () => {
    const numbers = ITERATORS['a hand-written iterator']();
    expect(numbers).toMatchElements([1, 2, 3]);
    numbers.at = 2;
    expect(numbers).toMatchElements([3]);
    const list = {
      items: [1],
      [Symbol.iterator]() {
        return Object.assign(this, { index: 0 });
      },
      next() {
        return { done: this.index === this.items.length, value: this.items[this.index++] };
      },
    };
    expect(list).toMatchElements([1]);
    list.items = [];
    expect(list).toMatchElements([]);
  });
});

test('settings are restored in any order', () => {
  const isDoubted = () => !passes([{ a: 1, b: 2 }], m.containsNone([{ a: 1 }]));
  const listsOne = () => m.match([1, 'b'], [true, null]).message().includes('1 more mismatch');
  const strict = m.configure({ doubtfulPasses: 'fail' });
  const changes = [{ doubtfulPasses: 'allow' }, { maxMismatches: 1 }, { doubtfulPasses: 'allow' }];
  for (const order of ['012', '021', '102', '120', '201', '210']) {
    const restores = changes.map((change) => m.configure(change));
    const inForce = new Set([0, 1, 2]);
    for (const index of [...order].map(Number)) {
      restores[index]();
      restores[index]();
      inForce.delete(index);
      expect([isDoubted(), listsOne()]).toEqual([!inForce.has(0) && !inForce.has(2), inForce.has(1)]);
    }
  }
  strict();
});

test('a private list of 200,000 objects that have a getter is compared to its end', () => {
  class Item {
    #n;
    constructor(n) {
      this.#n = n;
    }
    get n() {
      return this.#n;
    }
  }
  class Store {
    #items;
    constructor(length, last) {
      this.#items = Array.from({ length }, (_, n) => new Item(n === length - 1 ? last : n));
    }
    get items() {
      return this.#items;
    }
  }
  expect(passes(new Store(200_000, 0), new Store(200_000, 0))).toBe(true);
  expect(passes(new Store(25_100, 0), new Store(25_100, 1))).toBe(false);
}, 60_000);
