// fast-paths.test.js checks the verdicts of many wide intervals against the plain way.
import { expect, test, vi } from 'vitest';
import { range } from '../../test-support/helpers.js';
import { Walk } from '../engine/walking/walk.ts';
import * as m from '../index.ts';

const COUNT = 200;
const ORDERS = [range(COUNT), range(COUNT).reverse(), range(COUNT).map((n) => (77 * n) % COUNT)];

test.each([
  ['gte', (n) => n, m.gte],
  ['lte', (n) => n, m.lte],
  ['gt', (n) => n, (n) => m.gt(n - 1)],
  ['between', (n) => n, (n) => m.between(n - 50, n + 50)],
  ['a bound in fields', (n) => ({ score: n }), (n) => m.fields({ score: m.gte(n) })],
])('%s takes a few tries for each pattern, in any order', (_, elementOf, patternOf) => {
  const probe = vi.spyOn(Walk.prototype, 'probe');
  for (const numbers of ORDERS) {
    for (const bounds of ORDERS) {
      probe.mockClear();
      expect(m.match(numbers.map(elementOf), m.consistsOf(bounds.map((n) => patternOf(n)))).pass).toBe(true);
      expect(probe.mock.calls.length).toBeLessThan(3 * COUNT);
    }
  }
  probe.mockRestore();
});

test('a first choice that is wrong is given up', () => {
  const mixed = range(COUNT).map((n) => (n % 2 ? m.gte(COUNT - 1 - (n >> 1)) : m.lte(n >> 1)));
  expect(m.match(ORDERS[2], m.consistsOf(mixed)).pass).toBe(true);
  expect(m.match([...ORDERS[2].slice(1), 1], m.consistsOf(mixed)).pass).toBe(false);
});
