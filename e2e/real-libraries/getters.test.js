// When a class's code runs, with the real libraries that it did harm to.
import { createSecretKey } from 'node:crypto';
import { computed, ref } from '@vue/reactivity';
import Big from 'big.js';
import BN from 'bn.js';
import { Wallet } from 'ethers';
import { sql } from 'kysely';
import Long from 'long';
import { Duration } from 'luxon';
import postcss from 'postcss';
import { Schema } from 'prosemirror-model';
import semver from 'semver';
import { z } from 'zod';
import { Money } from './classes.js';
import { describe, expect, m, mocks, test } from './runner.js';
import { expectEqual, outcome, reportOf, testWith, wordsOf } from './verdicts.js';

class Tile {
  constructor(zoom, x = 0) {
    Object.assign(this, { zoom, x });
  }
  get children() {
    return this.zoom === 18 ? [] : [0, 1, 2, 3].map((n) => new Tile(this.zoom + 1, 4 * this.x + n));
  }
}

describe.each(['always', 'private'])('under getters: %s', (getters) => {
  const test = (title, body) => testWith({ getters }, title, body);

  test('a report does not print the private key of a wallet', () => {
    const wallet = new Wallet(`0x${'ab'.repeat(32)}`);
    for (const value of [wallet, { wallet }, [wallet]]) {
      const report = reportOf(value, m.fields({ address: '0x0' }));
      expect(report).toMatch(/address/);
      expect(report).not.toContain('abababab');
    }
  });

  test('a failed try fills no cache, so the retry passes', () => {
    class Inbox {
      items = [];
      get count() {
        return (this.cached ??= this.items.length);
      }
    }
    const inbox = new Inbox();
    expect(() => expect({ inbox }).toMatchFields({ inbox: { items: ['a'] } })).toThrow('items');
    expect(() => expect([inbox]).toConsistOf([1])).toThrow('Inbox');
    inbox.items.push('a');
    expect(inbox).toMatchFields({ items: ['a'], count: 1 });
  });

  test('closures inside what a getter gives say nothing, and the rest of it still counts', () => {
    class Client {
      #api;
      #id;
      constructor(id) {
        this.#id = id;
      }
      get api() {
        return (this.#api ??= {
          id: this.#id,
          list: () => [],
          hooks: new Set([0, 1, 2, 3, 4].map(() => ({ run() {} }))),
        });
      }
    }
    class FreshClient {
      #id;
      constructor(id) {
        this.#id = id;
      }
      get api() {
        return { id: this.#id, list: () => [] };
      }
    }
    for (const Class of [Client, FreshClient]) {
      expectEqual(true, new Class(1), new Class(1));
      expectEqual(false, new Class(1), new Class(2));
    }
    expectEqual(false, { list: () => [] }, { list: () => [] });
  });

  test('an entity whose toJSON gives its id is no value object', () => {
    class User {
      constructor(id, roles, profile = { name: 'Ada' }) {
        Object.assign(this, { id, roles, profile });
      }
      toJSON() {
        return this.id;
      }
      equals(other) {
        return this.id === other.id;
      }
    }
    expectEqual(true, new User(1, ['admin']), new User(1, ['admin']));
    expectEqual(false, new User(1, ['admin']), new User(1, ['guest']));
    expectEqual(false, new User(1, ['admin']), new User(1, []));
    expectEqual(false, new User(1, []), new User(1, [], { name: 'Bo' }));
    expectEqual(false, new User(1, [], new User(2, ['admin'])), new User(1, [], new User(2, [])));
    expect(reportOf(new User(1, ['admin']), new User(1, ['guest']))).toContain('received.roles[0]');
    const [admin, again, guest] = ['admin', 'admin', 'guest']
      .map((role) => new User(1, [role]))
      .map((user) => Object.assign(user, { profile: user }));
    expectEqual(true, admin, again);
    expectEqual(false, admin, guest);
  });

  test('the caches and spare fields of a value object still do not count', () => {
    const used = Duration.fromObject({ hours: 1 });
    expect([used.toHuman(), used.loc.months('long')[0]]).toEqual(['1 hour', 'January']);
    expectEqual(true, used, Duration.fromObject({ hours: 1 }).reconfigure({}));
    const shrunk = new BN('ffffffffffffffff05', 16).iand(new BN(7));
    expect(shrunk.words).not.toEqual(new BN(5).words);
    expectEqual(true, shrunk, new BN(5));
  });

  test('the fields that a subclass adds to a Date, a RegExp or a URL count', () => {
    for (const [Base, argument] of [
      [Date, 0],
      [RegExp, 'a'],
      [URL, 'https://a.test'],
    ]) {
      class Zoned extends Base {
        constructor(timeZone) {
          super(argument);
          Object.assign(this, { timeZone, self: this });
        }
      }
      expectEqual(true, new Zoned('UTC'), new Zoned('UTC'));
      expectEqual(false, new Zoned('UTC'), new Zoned('Europe/Berlin'));
      expectEqual(true, new Zoned('UTC'), new Base(argument));
    }
  });

  test('strict refuses to judge private state that no getter shows', () => {
    const report = wordsOf(sql`select 1`, m.equalTo(sql`select 2`, { strict: true }));
    expect(report).toContain('has private state, and shows none of it');
    expect(outcome(sql`select 1`, m.equalTo(sql`select 2`, { strict: true }))).toBe('error');
    expect([1, 2].map((n) => outcome(new Money(1), m.equalTo(new Money(n), { strict: true })))).toEqual([
      'match',
      'mismatch',
    ]);
  });

  test('strict takes a Date of the fake timers for a Date', () => {
    const before = new Date(5);
    mocks.useFakeTimers();
    try {
      expect(new Date(5)).toStrictEqual(before);
      expect([5, 6].map((time) => outcome(new Date(time), m.equalTo(before, { strict: true })))).toEqual([
        'match',
        'mismatch',
      ]);
      expect(outcome(new (class extends Date {})(5), m.equalTo({}, { strict: true }))).toBe('mismatch');
    } finally {
      mocks.useRealTimers();
    }
  });

  test('a proxy that invents a function for every string key is only itself', () => {
    const stub = () => new Proxy({}, { get: (_, key) => (typeof key === 'string' ? () => undefined : undefined) });
    const repo = stub();
    expectEqual(true, repo, repo);
    expectEqual(false, repo, stub());
  });

  test('big numbers print as numbers', () => {
    expect(reportOf(new BN(16), new BN(100))).toMatch(/Expected: BN 100\n {2}Received: BN 16/);
    expect(reportOf({ n: Long.fromNumber(1) }, { n: Long.fromNumber(2) })).toMatch(
      /\.n\n {2}Expected: Long 2\n {2}Received: Long 1/,
    );
    const Minified = class s extends Big {};
    expect(reportOf(new Minified(1.5), new Minified(2))).toMatch(/Expected: 2\n {2}Received: 1\.5/);
    expectEqual(false, Long.fromNumber(1), Long.fromNumber(2));
  });

  test('a Set or a Map as the whole shape is compared as it is under a key', () => {
    expect(new Set([1])).toMatchFields(new Set([1]));
    expect(new Set([1, 2])).not.toMatchFields(new Set([1]));
    expect(new Map([['a', 1]])).toMatchFields(new Map([['a', m.gt(0)]]));
    expect(new Map([['a', 1]])).not.toMatchFields(new Map());
    expect({}).not.toMatchFields(new Set());
    expect(() => expect(new Set([1])).not.toMatchFields(new Set([1]))).toThrow('Set [1]');
  });

  test('two unlike keys of node:crypto differ', () => {
    expectEqual(true, createSecretKey(Buffer.from('a')), createSecretKey(Buffer.from('a')));
    expectEqual(false, createSecretKey(Buffer.from('a')), createSecretKey(Buffer.from('b')));
  });

  test('an instance against a plain copy of its fields runs no getter', () => {
    const read = mocks.fn();
    class Row {
      id = 1;
      get label() {
        return read();
      }
    }
    expect(new Row()).toMatchPattern({ id: 1 });
    expect([{ id: 1 }]).toMatchPattern([new Row()]);
    expect(read).not.toHaveBeenCalled();
  });
});

describe('under the default', () => {
  test('a getter that derives a vast tree ends in a limit error that names the setting', () => {
    // Spending the budget on tiles takes long, so engine/equality/accessor-cache.test.js does that with a small one.
    class Chunk {
      constructor(isLeaf) {
        this.isLeaf = isLeaf;
      }
      get parts() {
        return this.isLeaf ? undefined : Array.from({ length: 300_000 }, () => new Chunk(true));
      }
    }
    expect(() => m.match(new Chunk(), new Chunk())).toThrow(/Chunk lead to more than.*getters: 'private'/);
    expect([outcome(new Tile(14), new Tile(14)), outcome(new Tile(0), new Tile(1))]).toEqual(['match', 'mismatch']);
  });

  test('a difference that only a getter or a method shows says so, and names the setting where that would help', () => {
    let next = 0;
    class Ticket {
      title = 'a';
      get id() {
        return (this._id ??= next++);
      }
    }
    class Meeting {
      at = new Date(0);
      equals(other) {
        return this.at === other.at;
      }
    }
    const because = (a, b) => reportOf(a, b).replace(/\s+/g, ' ');
    expect(because(new Ticket(), new Ticket())).toContain(
      "the fields agree, but the getter id differs; configure({ getters: 'private' })",
    );
    expect(because(new Meeting(), new Meeting())).toContain(
      "the fields agree, but equals() differs; configure({ getters: 'private' })",
    );
    expect(because(new Money(1), new Money(2))).toContain('the fields agree, but the getter cents differs');
    expect(because(new Money(1), new Money(2))).not.toContain('configure');
  });

  test('the index asks no getter where fields tell the elements apart', () => {
    const read = mocks.fn();
    class Row {
      constructor(id) {
        this.owner = { id };
      }
      get label() {
        return read();
      }
    }
    const rows = (from) => Array.from({ length: 30 }, (_, n) => new Row(from + n));
    expect(rows(0)).toContainNone(rows(100));
    expect(() => expect(rows(0)).toConsistOf(rows(100))).toThrow('received');
    expect(read).not.toHaveBeenCalled();
  });

  test('any other setting is misuse, and a restore brings the earlier one back', () => {
    for (const getters of ['never', true, null])
      expect(() => m.configure({ getters })).toThrow(/configure: the option getters is .*Pass 'always' or 'private'/);
    const restore = m.configure({ getters: 'private' });
    m.configure({ maxMismatches: 20 });
    const children = mocks.spyOn(Tile.prototype, 'children', 'get');
    expect(new Tile(18)).toMatchPattern(new Tile(18));
    const readsBefore = children.mock.calls.length;
    restore();
    expect(new Tile(18)).toMatchPattern(new Tile(18));
    expect([readsBefore, children.mock.calls.length > 0]).toEqual([0, true]);
    children.mockRestore();
  });
});

describe("under getters: 'private'", () => {
  const test = (title, body) => testWith({ getters: 'private' }, title, body);

  test('no form runs a getter, a conversion or the equality of an ordinary instance', () => {
    const spy = mocks.fn(() => 0.2);
    class Line {
      constructor(net) {
        Object.assign(this, { net, tax: { rate: spy } });
      }
      get gross() {
        return this.net * this.tax.rate();
      }
      toString() {
        return `${this.gross}`;
      }
      equals(other) {
        return this.gross === other.gross;
      }
    }
    const others = () => [3, 4, 5, 6, 7, 8].map((net) => new Line(net));
    expectEqual(true, new Line(1), new Line(1), others);
    expectEqual(false, new Line(1), new Line(2), others);
    expect(new Line(1)).toMatchFields(new Line(1));
    expect(new Line(2)).toHaveChangedFrom(new Line(1), { net: 2 });
    expect(new Line(1.01)).toMatchPattern(m.equalTo(new Line(1), { tolerance: 0.1 }));
    expect(reportOf(others(), m.consistsOf([new Line(1)]))).toContain('Line');
    expect(spy).not.toHaveBeenCalled();
    expect(new Line(10)).toMatchFields({ gross: 2 });
    expect(spy).toHaveBeenCalledTimes(1);
  });

  test('a cached total is left alone', () => {
    class Cart {
      items = [1];
      get total() {
        return (this._total ??= this.items.reduce((sum, item) => sum + item));
      }
    }
    const cart = new Cart();
    expect(cart).toMatchPattern(new Cart());
    cart.items.push(2);
    expect(cart.total).toBe(3);
  });

  const built = () => postcss.root().append(postcss.rule({ selector: 'a' }).append({ prop: 'color', value: 'red' }));
  const source = ref(1);
  const double = () => source.value * 2;
  for (const [name, make] of [
    ['a PostCSS root', built],
    ['a Vue computed', () => computed(double)],
    ['a semver Range', () => new semver.Range('^1.2.3')],
  ]) {
    test(`${name} is the same after an assertion`, () => {
      const value = make();
      expect(value).toMatchPattern(make());
      expect(value).toMatchPattern(make());
      expect(value).toEqual(make());
    });
  }

  test('what toEqual finds equal is equal', () => {
    let next = 0;
    class Ticket {
      title = 'a';
      get id() {
        return (this._id ??= next++);
      }
    }
    class Meeting {
      at = new Date(0);
      equals(other) {
        return this.at === other.at;
      }
    }
    for (const make of [() => new Ticket(), () => new Meeting(), () => z.string(), () => new Tile(0)]) {
      expect(make()).toEqual(make());
      expectEqual(true, make(), make());
    }
  });

  test('ProseMirror documents pair in any order, and an assertion asks each class for its JSON, not each document', () => {
    const schema = new Schema({ nodes: { doc: { content: 'paragraph+' }, paragraph: { content: 'text*' }, text: {} } });
    const documents = (length) =>
      Array.from({ length }, (_, n) =>
        schema.node('doc', null, [schema.node('paragraph', null, [schema.text(`${n}`)])]),
      );
    const toJson = mocks.spyOn(Object.getPrototypeOf(documents(1)[0]), 'toJSON');
    const [, few, many] = [8, 8, 80].map((length) => {
      toJson.mockClear();
      expect(documents(length)).toConsistOf(documents(length).reverse());
      expect(documents(length)).not.toConsistOf([...documents(length).slice(1), documents(length)[1]]);
      return toJson.mock.calls.length;
    });
    toJson.mockRestore();
    expect(many).toBe(few);
  });
});
