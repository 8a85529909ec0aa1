// Instances that differ only in what their class shows. They must differ under the default setting.
import { transformSync as babel } from '@babel/core';
import presetEnv from '@babel/preset-env';
import { transformSync as swc } from '@swc/core';
import { transformSync as esbuild } from 'esbuild';
import { describe, test } from './runner.js';
import { expectEqual } from './verdicts.js';

function expectToldApart(make) {
  const others = () => [3, 4, 5, 6, 7].map(make);
  expectEqual(true, make(1), make(1), others);
  expectEqual(false, make(1), make(2), others);
}

test('a getter calls a method of a part that has private state', () => {
  class Line {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    price() {
      return this.#cents;
    }
  }
  class Order {
    constructor(line) {
      this.lines = [line];
    }
    get total() {
      return this.lines[0].price();
    }
  }
  expectToldApart((n) => new Order(new Line(n)));
});

test('two strategies with equal fields stand behind a getter', () => {
  class Flat {
    rate = 5;
    feeFor() {
      return this.rate;
    }
  }
  class Share {
    rate = 5;
    feeFor(amount) {
      return (amount * this.rate) / 100;
    }
  }
  class Payment {
    constructor(strategy) {
      Object.assign(this, { amount: 200, strategy });
    }
    get fee() {
      return this.strategy.feeFor(this.amount);
    }
  }
  expectEqual(true, new Payment(new Flat()), new Payment(new Flat()));
  expectEqual(false, new Payment(new Flat()), new Payment(new Share()));
});

test('a getter of a base class tells its subclasses apart', () => {
  class DomainEvent {
    id = 1;
    get type() {
      return this.constructor.name;
    }
  }
  class Opened extends DomainEvent {}
  class Closed extends DomainEvent {}
  expectEqual(true, new Opened(), new Opened());
  expectEqual(false, new Opened(), new Closed());
});

test('the state is in a WeakMap behind a helper', () => {
  const states = new WeakMap();
  const stateOf = (owner) => states.get(owner) ?? states.set(owner, {}).get(owner);
  class Counter {
    name = 'visits';
    constructor(count) {
      stateOf(this).count = count;
    }
    get count() {
      return stateOf(this).count;
    }
  }
  expectToldApart((n) => new Counter(n));
});

const SOURCE = `exports.Money = class Money {
  #cents;
  currency = 'EUR';
  constructor(cents) { this.#cents = cents; }
  get cents() { return this.#cents; }
};`;

const bySwc = (code, target, minify) =>
  swc(code, { isModule: false, minify, jsc: { target, minify: minify ? { mangle: { topLevel: true } } : undefined } })
    .code;
const byBabel = (options) =>
  babel(SOURCE, { configFile: false, sourceType: 'script', presets: [[presetEnv, options]] }).code;

describe.each([false, true])('private fields, minified: %s', (minify) => {
  const minified = (code) => (minify ? esbuild(code, { minify, format: 'cjs' }).code : code);
  test.each([
    ['Babel for ES5', () => minified(byBabel({ targets: 'ie 11' }))],
    ['Babel for Node 10', () => minified(byBabel({ targets: 'node 10' }))],
    ['Babel, loose', () => minified(byBabel({ targets: 'node 10', loose: true }))],
    ['SWC for ES5', () => bySwc(SOURCE, 'es5', minify)],
    ['SWC for ES2020', () => bySwc(SOURCE, 'es2020', minify)],
    ['SWC for ES2022', () => bySwc(SOURCE, 'es2022', minify)],
    ['esbuild for ES2020', () => esbuild(SOURCE, { target: 'es2020', format: 'cjs', minify }).code],
    ['esbuild for ES2022', () => esbuild(SOURCE, { target: 'es2022', format: 'cjs', minify }).code],
  ])('as compiled by %s', (_, compile) => {
    const exports = {};
    new Function('exports', compile())(exports);
    expectToldApart((n) => new exports.Money(n));
  });
});
