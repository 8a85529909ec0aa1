import { boom, failureOf, nest } from './helpers.js';
import { expect, m, test } from './runner.js';

const { somewhere, fields, anything, not, match } = m;
const pathsOf = (value, pattern) => match(value, not(somewhere(pattern))).mismatches.map(({ path }) => path.join('.'));

test('it looks at the value, and at fields, elements, entries and the parts of errors', () => {
  class Account {
    token = 'x';
  }
  const value = {
    list: [0, ['x']],
    account: new Account(),
    set: new Set([0, 'x']),
    map: new Map([
      ['k', 'x'],
      ['x', 0],
    ]),
    query: new URLSearchParams('q=x'),
    error: new Error('x', { cause: new AggregateError([Object.assign(new Error('no'), { code: 'x' })]) }),
    // An iterator is not read.
    once: ['x'].values(),
  };
  expect(pathsOf(value, 'x')).toEqual([
    ...['list.1.0', 'account.token', 'set.1', 'map.k', 'map.key', 'query.q'],
    ...['error.message', 'error.cause.errors.0.code'],
  ]);
  expect(value).not.toMatchPattern(somewhere('y'));
  expect('x').toMatchPattern(somewhere('x'));
  expect({ [Symbol('hidden')]: 'x' }).toMatchPattern(somewhere('x'));
  expect({ samples: Float64Array.of(1, NaN) }).toMatchPattern(somewhere(NaN));
  expect({ text: 'axb', bytes: Uint8Array.of(7), x: 0 }).not.toMatchPattern(somewhere(m.anyOf('x', 7)));
});

test('negated, it lists each place, also of an object that is in two', () => {
  const user = { name: 'Ada', password: 'x' };
  const body = { author: user, comments: [{ by: user }, { by: { password: null } }] };
  const pattern = fields({ password: anything() });
  expect(pathsOf(body, pattern)).toEqual(['author', 'comments.0.by', 'comments.1.by']);
  expect(failureOf(() => expect(body).not.toMatchPattern(somewhere(pattern)))).toContain('received.author');
});

test('a failure shows the closest part', () => {
  const tree = { children: [{ type: 'text' }, { children: [{ type: 'link', href: '/b' }] }] };
  const report = failureOf(() => expect(tree).toMatchPattern(somewhere(fields({ type: 'link', href: '/a' }))));
  expect(report).toContain('.children[1].children[0].href');
});

test('it tries each part once, however the parts are linked', () => {
  let tries = 0;
  const never = m.predicate(() => ++tries < 0);
  const people = Array.from({ length: 30 }, () => ({}));
  for (const person of people) person.friends = people;
  expect(people).not.toMatchPattern(somewhere(never));
  expect(tries).toBe(1 + 30 + 30);
  tries = 0;
  expect(nest(60, (part) => [part, part], 0)).not.toMatchPattern(somewhere(never));
  expect(tries).toBe(1 + 2 * 60);
});

test('it reaches any depth', () => {
  const chainOf = (length) => nest(length, (next) => ({ next, id: 1 }), 'end');
  expect(chainOf(20_000)).toMatchPattern(somewhere('end'));
  const chain = chainOf(1500);
  expect(failureOf(() => expect(chain).not.toMatchPattern(somewhere('end')))).toContain('more steps');
  expect(failureOf(() => expect(chain).not.toMatchPattern(somewhere(1)))).toContain('Expected: not 1');
});

test('it runs only the getters that its pattern names', () => {
  const read = [];
  class Row {
    id = 1;
    get total() {
      return read.push('total');
    }
    get cause() {
      return read.push('cause');
    }
  }
  const own = Object.defineProperty({}, 'lazy', { enumerable: true, get: () => read.push('lazy') });
  const value = [new Row(), own];
  expect(match(value, not(somewhere('x'))).pass).toBe(true);
  expect(match(value, somewhere(fields({ id: 2 }))).pass).toBe(false);
  expect(read).toEqual([]);
  expect(match(value, somewhere(fields({ total: 1 }))).pass).toBe(true);
  expect(read).toEqual(['total']);
});

test('what it cannot search fails a negation, unless another part matches', () => {
  const unsearchable = [
    [Promise.resolve('x'), 'This is a promise'],
    [{ [Symbol.iterator]: boom }, 'boom'],
    ...(typeof Response === 'undefined' ? [] : [[new Response('x'), 'contentsOf']]),
  ];
  for (const [part, advice] of unsearchable) {
    const report = failureOf(() => expect({ part }).not.toMatchPattern(somewhere('x')));
    expect(report).toContain('received.part');
    expect(report).toContain(advice);
    expect({ part, other: ['x'] }).toMatchPattern(somewhere('x'));
  }
  expect(failureOf(() => expect([1]).not.toMatchPattern(somewhere(m.predicate(boom))))).toContain('boom');
  expect(() => somewhere()).toThrow('the pattern is missing');
});

test('it searches the texts that built-in getters hold', () => {
  class Wrapped extends Error {
    get message() {
      return 'a secret';
    }
  }
  const parts = [
    new URL('https://a.test/secret'),
    new URL('https://a.test/?q=%73ecret'),
    new Wrapped(),
    Object('secret'),
  ];
  for (const part of [...parts, new DOMException('a secret')]) {
    expect(match({ part }, not(somewhere(m.includes('secret')))).pass).toBe(false);
    expect(match({ part }, not(somewhere(m.includes('hidden')))).pass).toBe(true);
  }
});

test('an array beyond the limit is refused before any element is tried, unless it is mostly holes', () => {
  let tries = 0;
  const counting = m.predicate(() => tries++ < 0);
  expect(() => match(Array.from(new Uint8Array(5_000_001)), somewhere(counting))).toThrow('limit of 5,000,000');
  expect(tries).toBe(1);
  expect(Object.assign(new Array(20_000_000), { 7: 'x' })).toMatchPattern(somewhere('x'));
});
