// Any series of assertions on one value must give each the verdict that it has on a fresh value.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casesOf } from '../../test-support/graphs.js';
import { outcome, range } from '../../test-support/helpers.js';
import * as m from '../index.ts';

/** Each world has classes of its own, so that the fresh value shares nothing with the used one. */
function newWorld() {
  const clock = { now: 0, step: 0 };
  const hidden = new WeakMap();
  class Cached {
    constructor(n) {
      Object.assign(this, { name: 'cached', reads: 0 });
      hidden.set(this, n);
    }
    get n() {
      this.reads++;
      return (this.cache ??= [hidden.get(this)])[0];
    }
  }
  class Fieldless {
    constructor(n) {
      hidden.set(this, n);
    }
    get n() {
      return (this.cache ??= hidden.get(this));
    }
  }
  class Timer {
    #start;
    constructor(n) {
      this.#start = n;
    }
    get elapsed() {
      return (clock.now += clock.step) - this.#start;
    }
  }
  class Bare {
    constructor(n) {
      this.name = 'bare';
      hidden.set(this, n);
    }
  }
  const makers = {
    cached: (n) => new Cached(n),
    fieldless: (n) => new Fieldless(n),
    timer: (n) => new Timer(n),
    bare: (n) => new Bare(n),
    generator: (n) => range(n + 1).values(),
    iterator: (n, inner = range(n + 1).values()) => ({
      next: () => inner.next(),
      [Symbol.iterator]() {
        return this;
      },
    }),
  };
  const read = function () {
    return hidden.get(this);
  };
  return {
    make: ({ kind, n }) => makers[kind](n),
    set({ ticks, hasGetter }) {
      clock.step = ticks ? 1000 : 0;
      if (hasGetter) Object.defineProperty(Bare.prototype, 'n', { get: read, configurable: true });
      else delete Bare.prototype.n;
    },
  };
}

const isIterator = ({ kind }) => kind === 'generator' || kind === 'iterator';

/** Each check takes the parts of the value, and `like`, which makes a part of the same kind with another number. */
const CHECKS = {
  equal: (parts, like, n) => [parts[0], like(0, n)],
  strict: (parts, like, n) => [parts[0], m.equalTo(like(0, n), { strict: true })],
  asPattern: (parts, like, n) => [like(0, n), parts[0]],
  shape: (parts, like, n) => [parts[0], m.fields(like(0, n))],
  unchanged: (parts, like, n) => [parts[0], m.changedFrom(like(0, n), {})],
  anyOrder: (parts, like, n) => [
    parts,
    m.consistsOf(parts.map((_, at) => like(at, at === 0 ? n : undefined)).reverse()),
  ],
  none: (parts, like, n) => [parts, m.containsNone([like(0, n)])],
  distinct: (parts) => [parts, m.distinct()],
  search: (parts) => [parts, m.somewhere('secret')],
};
const CHECKS_OF_ITERATORS = {
  some: (iterator, n) => [iterator, m.some(n)],
  none: (iterator, n) => [iterator, m.containsNone([n])],
  size: (iterator, n) => [iterator, m.size(n)],
  search: (iterator, n) => [{ iterator: Object.assign(iterator, { tag: 'a' }) }, m.somewhere(n)],
};

const aNumber = fc.integer({ min: 0, max: 2 });
const aPart = (...kinds) => fc.record({ kind: fc.constantFrom(...kinds), n: aNumber });
const aStep = fc.record({
  check: fc.constantFrom(...Object.keys(CHECKS)),
  ofIterator: fc.constantFrom(...Object.keys(CHECKS_OF_ITERATORS)),
  n: aNumber,
  ticks: fc.boolean(),
  hasGetter: fc.boolean(),
  getters: fc.constantFrom('always', 'private'),
});

function verdicts(world, descriptions, made, step) {
  const instances = descriptions.filter((each) => !isIterator(each));
  const like = (index, n = instances[index].n) => world.make({ ...instances[index], n });
  world.set(step);
  const restore = m.configure({ getters: step.getters, doubtfulPasses: 'allow' });
  try {
    const sides = [
      CHECKS[step.check](made.slice(1), like, step.n),
      CHECKS_OF_ITERATORS[step.ofIterator](made[0], step.n),
    ];
    return sides.map(([value, pattern]) => m.match(value, pattern).pass);
  } finally {
    restore();
  }
}

test('each assertion of a series has the verdict that it has on a fresh value', () => {
  const instances = fc.array(aPart('cached', 'fieldless', 'timer', 'bare'), { minLength: 1, maxLength: 7 });
  const seen = new Set();
  fc.assert(
    fc.property(aPart('generator', 'iterator'), instances, fc.array(aStep, { minLength: 2 }), (first, rest, steps) => {
      const [descriptions, world] = [[first, ...rest], newWorld()];
      const used = descriptions.map(world.make);
      for (const step of steps) {
        const fresh = newWorld();
        const expected = verdicts(fresh, descriptions, descriptions.map(fresh.make), step);
        expect(verdicts(world, descriptions, used, step)).toEqual(expected);
        seen.add(`${step.check} ${expected[0]}`);
      }
      // What a getter itself has changed is there for all to see, so a plain copy of the fields must agree.
      for (const part of used.slice(1).filter((each) => Object.keys(each).length > 0))
        expect([outcome(part, { ...part }), outcome(part, { ...part, cache: 'other' })]).toEqual(['match', 'mismatch']);
    }),
    { seed: 28, numRuns: casesOf(400) },
  );
  // Each check but the search has both passed and failed.
  expect(seen.size).toBe(2 * Object.keys(CHECKS).length - 1);
});
