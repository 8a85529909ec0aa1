import { expect, test, vi } from 'vitest';
import { boom, throwingAt, why } from '../../test-support/helpers.js';
import * as m from '../index.ts';

test('paths read as JavaScript', () => {
  const headings = (value, pattern) => why(value, pattern).match(/^received.*$/gm);
  const keys = ['a', 'b-c', 'é', '0', '01', '', 'a\nb', Symbol('s')];
  const recordOf = (value) => Object.fromEntries(keys.map((key) => [key, value]));
  expect(headings(recordOf(0), m.fields(recordOf(1)))).toEqual([
    'received[0]',
    'received.a',
    'received["b-c"]',
    'received.é',
    'received["01"]',
    'received[""]',
    'received["a\\nb"]',
    'received[Symbol(s)]',
  ]);
});

test("users' text stays text", () => {
  const text = '\u001b[2J\r%s $& \u202e\ufdd0';
  const escaped = '\\u001b[2J\\r%s $& \\u202e\\ufdd0';
  const thrower = () => {
    throw new Error(text);
  };
  for (const [value, pattern] of [
    [text, 1],
    [{ [text]: 1 }, {}],
    [1, m.predicate(text, () => false)],
    [1, m.because(text, 2)],
    [1, m.predicate('x', thrower)],
  ]) {
    expect(why(value, pattern)).toContain(escaped);
  }
  expect(
    why(
      1,
      m.withFormatter(2, (_, writer) => writer.line('\u001b[2J')),
    ),
  ).toBe('received\n  \\u001b[2J');
});

test('printing never throws, and leaves an iterator alone', () => {
  const iterator = [1].values();
  const value = { a: throwingAt('b'), iterator, tag: Object.defineProperty({}, Symbol.toStringTag, { get: boom }) };
  // Since Node 22 an iterator has a class, whose name is printed in place of its tag.
  const name = 'Iterator' in globalThis ? 'Iterator' : 'Array Iterator';
  expect(why(value, 1)).toContain(
    `{"a": {"b": [threw Error: boom]}, "iterator": ${name} {}, "tag": [unreadable: Error: boom]}`,
  );
  expect([...iterator]).toEqual([1]);
  expect(why(1, m.defineMatcher({ name: 'x', describe: boom, match: () => false })())).toContain(
    'a matcher whose description threw Error: boom',
  );
  expect(why(1, m.because(boom, 2))).toContain('Because: (this text threw Error: boom)');
});

test.each([1, 'text '.repeat(50)])('a proxy that was revoked after the match still gets a report (%#)', (value) => {
  const { proxy, revoke } = Proxy.revocable({ a: 1 }, {});
  const results = [
    m.match(value, proxy),
    m.match(proxy, value),
    m.match(Array(30).fill(value), m.every(proxy)),
    m.match(proxy, m.not(proxy)),
  ];
  revoke();
  for (const result of results) expect(result.message()).toContain('unreadable');
});

test('a mock prints with its name', () => {
  expect(why(vi.fn().mockName('save'), 1)).toContain('Received: [MockFunction save]');
});
