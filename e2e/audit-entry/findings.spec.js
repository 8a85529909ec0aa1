// harness/audit.js runs this file under each setting. A marked line must warn once, or fail its test and no other.
import { expect, m, mocks, test } from './runner.js';

m.configure({ doubtfulPasses: process.env.DOUBTFUL_PASSES });

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const rows = [{ type: 'rejected', error: 'timeout' }];

test('weak: a blind spot', () => {
  expect({ user: null }).toMatchObject({ user: {} }); // warns
});

test('weak: an async function', () => {
  expect(() => pause(0)).not.toThrow(); // warns
});

test("weak: the test's own slip", () => {
  expect(() => rows.frist()).toThrow(); // warns
});

test('weak: no matcher', () => {
  expect(rows.length === 0); // warns
});

test('weak: a value against itself', () => {
  for (let count = 0; count < 3; count++) expect(rows).toEqual(rows); // warns
});

test('weak: an ignored argument', () => {
  expect(() => JSON.parse('{')).toThrow(SyntaxError, 'no such user'); // warns
});

test('weak: a missing value', () => {
  expect(null).toBeDefined(); // warns
});

test('weak: a matcher by identity', () => {
  expect('a').not.toBe(expect.any(String)); // warns
});

test('weak: a negation', () => {
  expect(rows).not.toContainEqual({ type: 'rejected' }); // warns
});

test('sound: silenced by the setting', () => {
  const restore = m.configure({ doubtfulPasses: 'allow' });
  expect(null).toBeDefined();
  expect(rows);
  restore();
});

test('sound: the limit on stacks is never written to', () => {
  const limit = Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit');
  const same = rows;
  const write = mocks.fn();
  Object.defineProperty(Error, 'stackTraceLimit', { get: () => 0, set: write });
  try {
    expect(same).toBe(rows);
  } finally {
    Object.defineProperty(Error, 'stackTraceLimit', limit);
  }
  expect(write).not.toHaveBeenCalled();
});

test("sound: the misuse of anyRest in the runner's negation is an error", () => {
  const send = mocks.fn();
  send('a', 'b');
  expect(() => expect(send).not.toHaveBeenCalledWith('a', m.anyRest())).toThrow('toHaveCall');
});

test('sound: the audit counts no assertion', () => {
  expect.assertions(4);
  const send = mocks.fn();
  send(rows);
  expect(send).toHaveBeenCalledWith([expect.anything()]);
  expect(rows).not.toContainEqual({ type: expect.any(Number) });
  expect(() => JSON.parse('{')).toThrow();
  expect([...rows]).toEqual(rows);
});
