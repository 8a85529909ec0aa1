import { failureOf, plain } from './helpers.js';
import { expect, m, mocks, test } from './runner.js';

const multipleOf = m.defineMatcher({
  name: 'multipleOf',
  describe: (divisor) => `a multiple of ${divisor}`,
  match: (value, divisor) => value % divisor === 0,
});
m.extend({ toBeMultipleOf: multipleOf, toBeAdult: () => m.fields({ age: m.gte(18) }) });

test('extend gives native, negated and asymmetric forms', () => {
  expect(12).toBeMultipleOf(6);
  expect(13).not.toBeMultipleOf(6);
  expect([12, 13]).toEqual([expect.toBeMultipleOf(6), expect.not.toBeMultipleOf(6)]);
  expect(failureOf(() => expect(13).toBeMultipleOf(6))).toBe(
    'expect(received).toBeMultipleOf(pattern)\n\n1 mismatch\n\nreceived\n  Expected: a multiple of 6\n  Received: 13',
  );
  expect(failureOf(() => expect([{ age: 3 }]).toMatchEvery(expect.toBeAdult()))).toContain('received[0].age\n');
  expect(failureOf(() => expect(null).not.toBeAdult())).toContain('expect(received).not.toBeAdult()');
});

test('extend and register refuse what they cannot use', () => {
  expect(() => m.extend({ toBeEven: multipleOf(2) })).toThrow('extend: the argument is');
  expect(() => m.register({})).toThrow("register: expect is {}. Pass the runner's expect.");
  expect(() => m.register(expect, { only: ['toBeGood'] })).toThrow('register: the option only is ["toBeGood"]');
  m.extend({ toBeOne: () => 1 });
  expect(() => expect(2).not.toBeOne()).toThrow('toBeOne: its factory returned 1. Return a matcher');
});

test('each check of a chain counts toward expect.assertions', () => {
  expect.assertions(4);
  const port = m
    .expectThat('{"host": "db", "port": 5432}')
    .to(m.json(m.fields({ host: m.aString(), port: m.anInteger() })))
    .project('host', (config) => config.host)
    .toNot('')
    .unproject()
    .map((config) => config.port)
    .to(m.between(1, 65535)).value;
  expect(port).toBe(5432);
});

test('a matcher prints in a snapshot by its description alone, whatever it saw before', () => {
  const even = multipleOf(2);
  const spy = mocks.fn();
  spy(3);
  expect({ id: 4, name: 'Ada' }).toMatchInlineSnapshot(
    { id: even },
    `
    {
      "id": <a multiple of 2>,
      "name": "Ada",
    }
  `,
  );
  expect(3).not.toEqual(even);
  expect(even).toMatchInlineSnapshot(`<a multiple of 2>`);
  failureOf(() => expect(spy).toHaveBeenCalledWith(even));
  expect(even).toMatchInlineSnapshot(`<a multiple of 2>`);
});

test('configure applies to native forms', () => {
  const restore = m.configure({ maxMismatches: 1 });
  const report = failureOf(() => expect([1, 2, 3]).toMatchEvery(0));
  restore();
  expect(plain(report)).toContain('… and 2 more mismatches');
});

test('a matcher prints as its description where a runner turns it into text, as for a title', () => {
  const even = multipleOf(2);
  expect([String(even), JSON.parse(JSON.stringify(even))]).toEqual(Array(2).fill('<a multiple of 2>'));
});
