import { describe, expect, test } from 'vitest';
import { failureOf } from '../../../../e2e/shared-suite/helpers.js';
import { boom, once } from '../../test-support/helpers.js';
import * as m from '../index.ts';
import { expectThat } from './chain.ts';

const config = { db: { host: '', port: 0 }, flags: '{' };
const headings = (assertion) => failureOf(assertion).match(/^received.*$/gm);

test('each check asserts at once, under the path of its projections', () => {
  const db = expectThat(config).project('db', (value) => value.db);
  expect(failureOf(() => db.project('host', (value) => value.host).toNot(''))).toBe(
    'expectThat(received).toNot(pattern)\n\n1 mismatch\n\nreceived.db.host\n  Expected: not ""\n  Received: ""',
  );
  expect(
    headings(() =>
      db
        .project('host', (value) => value.host)
        .unproject()
        .to(m.fields({ port: 1 })),
    ),
  ).toEqual(['received.db.port']);
  expect(db.map((value) => value.port).unproject().value).toBe(config);
  expect(() => db.unproject().unproject()).toThrow('unproject: there is no projection to leave.');
});

test('outputs are handed on, and an iterator serves the whole chain', () => {
  expect(expectThat('["1"]').to(m.json()).to(m.every(m.json())).toNot([2]).value).toEqual([1]);
  expect(() =>
    expectThat(once(1, 2))
      .to(m.size(2))
      .to(m.containsEach([2])),
  ).not.toThrow();
});

test('a throw is reported at its path, and toNot does not pass on it', () => {
  expect(failureOf(() => expectThat(1).project('part', boom))).toContain('received.part\n  Threw: Error: boom');
  expect(failureOf(() => expectThat(1).toNot(m.predicate('x', boom)))).toContain('Threw: Error: boom');
});

test('all reports every failure together, and skips what follows a value that could not be unwrapped', () => {
  const checks = (chain) => {
    chain.project('db', (value) => value.db).all((db) => db.to(m.fields({ host: 'x' })).to(m.fields({ port: 1 })));
    chain
      .project('flags', (value) => value.flags)
      .to(m.json())
      .to(m.fields({ a: 1 }))
      .unproject()
      .to(m.size(3));
  };
  expect(headings(() => expectThat(config).all(checks))).toEqual([
    'received.db.host',
    'received.db.port',
    'received.flags',
    'received',
  ]);
  expect(
    headings(() =>
      expectThat(null).all((chain) =>
        chain
          .to(m.present())
          .map((value) => value.length)
          .to(1),
      ),
    ),
  ).toEqual(['received']);
  expect(expectThat(1).all((chain) => chain.map(String).to('1')).value).toBe(1);
});

test('a sub-chain cannot lose a failure by running late', () => {
  let kept;
  expectThat(1).all((chain) => void (kept = chain));
  expect(() => kept.to(2)).toThrow('1 mismatch');
  expect(() => expectThat(1).all(async () => {})).toThrow('all: the function returned a promise');
});

describe('any', () => {
  const user = { name: 'Ada', age: 3, address: null };
  const holds = (alternatives) => failureOf(() => expectThat(user).any(alternatives)) === undefined;

  test('holds if one alternative does, with all its checks', () => {
    const age = (chain) => chain.project('age');
    expect([
      holds((chain) => [age(chain).to(4), age(chain).to(3)]),
      holds((chain) => [age(chain).to(3).to(4), age(chain).to(4).to(3)]),
      holds((chain) => age(chain).to(4).unproject().project('name').to('Ada')),
      holds((chain) => [chain.project('address').project('zip').to('1'), age(chain).to(3)]),
      holds((chain) => chain.project('address').project('zip').toNot('1')),
      holds((chain) => chain.all((inner) => [age(inner).to(3), age(inner).to(4)])),
      holds((chain) => [age(chain).to(4), chain.any((inner) => [age(inner).to(5), age(inner).to(3)])]),
    ]).toEqual([true, false, false, true, false, false, true]);
  });

  test('reports each alternative, and needs one', () => {
    expect(
      failureOf(() => expectThat(user).any((chain) => [chain.project('age').to(4), chain.project('name').to('Bo')])),
    ).toMatch(/None of 2 alternatives holds:\n {2}received\.age\n[^]*\n {2}received\.name\n/);
    expect(() => expectThat(user).any(() => undefined)).toThrow('any: the function made no check.');
  });
});

test('a reason stands beside each mismatch', () => {
  expect(failureOf(() => expectThat(1).to(2, 'two are needed'))).toContain('Received: 1\n  Because: two are needed');
  expect(failureOf(() => expectThat(1).toNot(1, () => 'one is taken'))).toContain('Because: one is taken');
  expect(() => expectThat(1).to(1, 2)).toThrow('to: the reason is 2.');
});

test('a key of a promise is not projected', () => {
  expect(() =>
    expectThat(Promise.resolve({ a: 1 }))
      .project('a')
      .toNot(1),
  ).toThrow('Await it');
});
