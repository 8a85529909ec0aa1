// Edges of the nine rules. `npm run test:mutation` shows which ones no test holds.
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { outcome, why } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';
import { evaluate } from '../evaluate.ts';

class Price {
  constructor(cents) {
    this.cents = cents;
  }
}

test('only under strict must two objects be of one class', () => {
  const outcomeIf = (strict) => outcome(new Price(1), m.equalTo({ cents: 1 }, { strict }));
  expect([outcomeIf(false), outcomeIf(true)]).toEqual(['match', 'mismatch']);
});

test('a plain object of another realm is as partial a shape as one of this realm', () => {
  expect(outcome({ inner: { a: 1, b: 2 } }, m.fields({ inner: runInNewContext('({ a: 1 })') }))).toBe('match');
});

test('a mismatch that a slip explains is doubted under a negation, and nowhere else', () => {
  const doubtsOf = (pattern) => {
    const doubts = [];
    evaluate([{ a: 1, b: 2 }], pattern, { warn: (doubt) => doubts.push(doubt) });
    return doubts.length;
  };
  expect([doubtsOf(m.containsNone([{ a: 1 }])), doubtsOf(m.anyOf(m.some({ a: 1 }), m.size(1)))]).toEqual([1, 0]);
});

test('an object with a printer is reported whole, and still matched by its fields', ({ onTestFinished }) => {
  onTestFinished(m.configure({ printers: [(value) => (value instanceof Price ? `${value.cents} cents` : undefined)] }));
  expect(why(new Price(1), new Price(2))).toBe('received\n  Expected: 2 cents\n  Received: 1 cents');
  expect(outcome(new Price(1), m.equalTo(new Price(2), { tolerance: 1 }))).toBe('match');
});
