// Each test fails, and must print the same message and mark the same line with the audit as without it.
import { expect, mocks, test } from './runner.js';

function parse() {}

test('fails: toEqual', () => {
  expect({ a: 1 }).toEqual({ a: 2 });
});

test('fails: a matcher that the audit does not wrap', () => {
  expect([1]).not.toHaveLength(1);
});

test('fails: a named function does not throw', () => {
  expect(parse).toThrow();
});

test('fails: a value is no function', () => {
  expect(7).toThrow();
});

test('fails: a call', () => {
  expect(mocks.fn()).toHaveBeenCalledWith(1);
});

test('fails: a count', () => {
  expect.assertions(2);
  expect(1).toBe(1);
});

test('fails: with a label, softly', () => {
  (expect.soft ? expect.soft(undefined, 'the label') : expect(undefined)).toBeDefined();
});
