// Cases beyond plain equality, with the real libraries.
import { webcrypto } from 'node:crypto';
import { createServer } from 'node:http';
import { ObjectId } from 'bson';
import Decimal from 'decimal.js';
import * as Effect4 from 'effect';
import * as Effect3 from 'effect-3';
import FpEither from 'fp-ts/lib/Either.js';
import { DateTime } from 'luxon';
import { err, ok, okAsync } from 'neverthrow';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import request from 'supertest';
import * as v from 'valibot';
import { Account, Article, Money, UserId } from './classes.js';
import { hex, Order } from './mongoose-order.js';
import { happyDom } from './windows.js';
import { mock, mockDeep } from './deep-mocks.js';
import { describe, expect, m, test } from './runner.js';
import { expectEqual, outcome, reportOf } from './verdicts.js';

const server = () =>
  createServer((_, response) =>
    response.writeHead(418, { 'content-type': 'application/json' }).end('{"why":"teapot"}'),
  );

describe('value objects', () => {
  test('no option reaches inside one', () => {
    expect(outcome(new Decimal(10000002), m.equalTo(new Decimal(20000001), { ignoreOrder: true }))).toBe('mismatch');
    expect(outcome(new ObjectId(hex(1)), m.equalTo(new ObjectId(hex(2)), { tolerance: 1 }))).toBe('mismatch');
  });

  test('two decimals are one mismatch', () => {
    const { mismatches } = m.match({ total: new Decimal('19.99') }, { total: new Decimal(1999) });
    expect(mismatches.map(({ path, expected }) => [path, expected])).toEqual([[['total'], 'Decimal 1999']]);
  });

  test('both the equality and toJSON must agree', () => {
    const [utc, berlin] = ['utc', 'Europe/Berlin'].map((zone) => DateTime.fromMillis(0, { zone }));
    expectEqual(false, utc, berlin);
    expectEqual(false, utc, utc.setLocale('de'));
  });

  test('an instance as the whole shape', () => {
    expect(new Money(1)).toMatchFields(new Money(1));
    expect(new Money(1)).not.toMatchFields(new Money(999));
    expect(new UserId('a')).not.toMatchFields(new UserId('b'));
    const used = DateTime.fromMillis(0);
    expect(used.weekday).toBeGreaterThan(0);
    expect(DateTime.fromMillis(0)).toMatchFields(used);
    expect(Object.assign(new Account(1, 'a'), { extra: 1 })).toMatchFields(new Account(1, 'a'));
  });
});

test('a getter that fills a cache gives the same verdict each time', () => {
  const [one, two, again] = [new Article(1), new Article(2), new Article(1)];
  for (let round = 0; round < 3; round++) {
    expectEqual(false, one, two);
    expectEqual(true, one, again);
    expectEqual(true, one, new Article(1));
  }
});

test('keys with other algorithms differ', async () => {
  const [sha256, sha512] = await Promise.all(
    ['SHA-256', 'SHA-512'].map((hash) =>
      webcrypto.subtle.importKey('raw', new Uint8Array(8), { name: 'HMAC', hash }, false, ['sign']),
    ),
  );
  expectEqual(false, sha256, sha512);
});

test('a React element from a render equals one made outside', () => {
  let made;
  renderToString(createElement(() => (made = createElement('p', { id: 'a' }, 'text'))));
  expectEqual(true, made, createElement('p', { id: 'a' }, 'text'));
  expectEqual(false, made, createElement('p', { id: 'a' }, 'other'));
});

test('a Map subclass against a Map names the classes and entries', () => {
  class Registry extends Map {}
  expect(reportOf(new Registry([[1, 2]]), new Map([[1, 2]]))).toContain(
    'not Map; entries(…) compares the contents alone',
  );
});

describe('responses', () => {
  test('two with bodies are an error that names contentsOf', () => {
    const [a, b] = [Response.json({ a: 1 }), Response.json({ a: 1 })];
    expect(outcome(a, b)).toBe('error');
    expect(reportOf(a, b)).toContain('contentsOf');
    expect(outcome(a, Response.json({ a: 1 }, { status: 201 }))).toBe('mismatch');
  });

  test('a report shows the status and the headers', async () => {
    const ofFetch = reportOf(new Response('', { status: 418, headers: { a: 'b' } }), null);
    expect(ofFetch).toMatch(/Received: Response \{"status": 418,\s+"headers": Headers\s+\{"a" => "b"/);
  });

  test('a raw response of supertest with the wrong status shows its body, parsed or not', async () => {
    const ofJson = reportOf(await request(server()).get('/'), m.fields({ status: 200 }));
    expect(ofJson).toMatch(/Received: 418\n {2}Body: \{"why": "teapot"\}$/);
    const failing = createServer((_, response) =>
      response.writeHead(500, { 'content-type': 'text/plain' }).end('No table'),
    );
    const ofText = reportOf(await request(failing).get('/'), m.fields({ statusCode: 200 }));
    expect(ofText).toMatch(/Received: 500\n {2}Body: "No table"$/);
  });

  test('a header that is asked for as a property is an error that names entries', () => {
    const withHeader = new Request('https://a.test', { headers: { authorization: 'Bearer 1' } });
    for (const pattern of [
      m.fields({ headers: { authorization: m.absent() } }),
      m.fields({ headers: { Authorization: 'Bearer 1' } }),
      m.properties({ 'headers.authorization': m.optional('x') }),
    ]) {
      expect(outcome(withHeader, pattern)).toBe('error');
      expect(reportOf(withHeader, pattern)).toContain('entries(');
    }
    expect(new Request('https://a.test')).toMatchFields({ headers: { authorization: m.absent() } });
  });

  test("happy-dom's Headers and FormData work under entries", () => {
    const form = new happyDom.FormData();
    for (const tag of ['a', 'b']) form.append('tag', tag);
    expect(form).toHaveEntries({ tag: ['a', 'b'], page: m.absent() });
    expect(new happyDom.Headers({ 'Content-Type': 'a/b' })).toHaveEntries({ 'content-TYPE': 'a/b' }, { exact: true });
    expect(new happyDom.Headers({ 'Content-Type': 'a/b' })).not.toHaveEntries({ 'content-type': m.absent() });
  });
});

test('what was not awaited says so, negated too', async () => {
  const pending = request(server()).get('/');
  expect(() => expect(pending).not.toMatchFields({ status: 200 })).toThrow('Await it');
  await pending;
  for (const [value, pattern] of [
    [{ body: Promise.resolve({}) }, m.fields({ body: { error: m.absent() } })],
    [{ body: Promise.resolve({}) }, { body: {} }],
    [{ rows: Promise.resolve([]) }, m.fields({ rows: [] })],
    [{ rows: Promise.resolve([]) }, m.fields({ rows: m.containsNone([1]) })],
    [okAsync(1), m.ok()],
    [Order.find(), m.empty()],
  ]) {
    expect(reportOf(value, pattern)).toContain('Await it');
    expect(outcome(value, pattern)).toBe('error');
  }
  expect(outcome(Promise.resolve(), m.anyOf(m.fields({ a: 1 }), m.instanceOf(Promise)))).toBe('match');
});

test("throws with what the runners' toThrow takes is an error that gives the remedy", () => {
  const fail = () => {
    throw new TypeError('bad input');
  };
  for (const [pattern, remedy] of [
    [TypeError, 'throws(instanceOf(TypeError))'],
    ['bad', 'message: includes("bad")'],
    [/bad/, 'message: matchesRegex(/bad/)'],
  ])
    expect(() => expect(fail).not.toMatchPattern(m.throws(pattern))).toThrow(remedy);
  expect(outcome(fail, m.throws('other'))).toBe('mismatch');
});

describe('Mongoose documents', () => {
  const order = (changes) =>
    new Order({ _id: hex(1), status: 'open', total: 1, customer: { name: 'Ada' }, ...changes });

  test('change only as listed', () => {
    expect(order({ status: 'paid' })).toHaveChangedFrom(order(), { status: 'paid' });
    expect(order({ customer: { name: 'Bo' } })).toHaveChangedFrom(order(), { customer: { name: 'Bo' } });
    const { mismatches } = m.match(order({ status: 'paid', total: 2 }), m.changedFrom(order(), { status: 'paid' }));
    expect(mismatches.map(({ path }) => path)).toEqual([['total']]);
  });

  test('match a shape, and show their data', () => {
    expect(order({ tags: ['a'] })).toMatchFields({ status: 'open', customer: { name: 'Ada' }, tags: ['a'] });
    const report = reportOf(order(), null);
    expect(report).toContain('"status": "open"');
    expect(report).not.toMatch(/\$__|_doc/);
  });
});

test('private state counts in toHaveChangedFrom', () => {
  const inDollars = (cents) => Object.assign(new Money(cents), { currency: 'USD' });
  expect(inDollars(1)).toHaveChangedFrom(new Money(1), { currency: 'USD' });
  expect(inDollars(2)).not.toHaveChangedFrom(new Money(1), { currency: 'USD' });
  expect(new Money(2)).toHaveChangedFrom(new Money(1), { cents: 2 });
  expect(new Money(2)).not.toHaveChangedFrom(new Money(1), {});
});

test.each([
  ['mock', mock],
  ['mockDeep', mockDeep],
])('a deep mock from %s is itself, and nothing else', (_, make) => {
  const repo = make();
  expect({ repo }).toMatchFields({ repo });
  expect([repo]).not.toContainNone([repo]);
  expectEqual(true, repo, repo);
  expectEqual(false, repo, make());
  expect(reportOf({ repo }, { repo: 1 })).not.toContain('Received: undefined');
});

describe('results', () => {
  test('are no collections', () => {
    for (const result of [ok([1, 2]), err([1, 2]), Effect3.Either.right([1]), Effect4.Result.succeed([1])]) {
      expect(() => expect(result).toConsistOf([])).toThrow('not a collection');
      expect(() => expect(result).toMatchEvery(m.gt(9))).toThrow('not a collection');
    }
  });

  test.each([
    ['Valibot', v.safeParse(v.number(), 5), v.safeParse(v.number(), 'x'), 5, m.size(1)],
    ['fp-ts', FpEither.right(5), FpEither.left('no'), 5, 'no'],
    ['Effect 3 Either', Effect3.Either.right(5), Effect3.Either.left('no'), 5, 'no'],
    ['Effect 3 Exit', Effect3.Exit.succeed(5), Effect3.Exit.fail('no'), 5, m.fields({ error: 'no' })],
    ['Effect 4 Result', Effect4.Result.succeed(false), Effect4.Result.fail(true), false, true],
    ['Effect 4 Exit', Effect4.Exit.succeed(5), Effect4.Exit.fail('no'), 5, m.anObject()],
  ])('ok and err read those of %s', (_, success, failure, value, error) => {
    expect([outcome(success, m.ok(value)), outcome(failure, m.err(error))]).toEqual(['match', 'match']);
    expect([outcome(success, m.err()), outcome(failure, m.ok()), outcome(success, m.ok(6))]).toEqual(
      Array(3).fill('mismatch'),
    );
  });
});

test('where only the type differs, the report says so', () => {
  expect(reportOf(new ObjectId(hex(1)), hex(1))).toContain('(only the type differs: an ObjectId, not a string)');
  expect(reportOf(19.99, new Decimal('19.99'))).toContain('(only the type differs: a number, not a Decimal)');
});
