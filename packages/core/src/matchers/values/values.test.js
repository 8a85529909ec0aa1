import { expect, test } from 'vitest';
import { once, passing } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

test('order matchers never coerce', () => {
  expect(passing(m.gt(3), [4, 4n, 3, '5', null, [5], NaN, new Date(5), true, Object(5)])).toEqual([4, 4n]);
  expect(passing(m.lte(3), [3, 2n, null, '', NaN, undefined])).toEqual([3, 2n]);
  expect(passing(m.gte(new Date(5)), [new Date(5), new Date(NaN), 6])).toEqual([new Date(5)]);
  expect(passing(m.between('b', 'd'), ['a', 'b', 'd', 'da', 2])).toEqual(['b', 'd']);
  expect(passing(m.gt(2 ** 53), [2n ** 53n, 2n ** 53n + 1n])).toEqual([2n ** 53n + 1n]);
});

test('near', () => {
  expect(passing(m.near(1, 0.1), [0.9, 1.1, 1.1001, 0.89, '1', 1n, NaN])).toEqual([0.9, 1.1]);
  expect(passing(m.near(Infinity, 1), [Infinity, -Infinity, 1e308])).toEqual([Infinity]);
  expect(passing(m.near(new Date(100), 10), [new Date(110), new Date(111), new Date(NaN), 100])).toEqual([
    new Date(110),
  ]);
});

test('isIn compares by equality, and keeps a generator for reuse', () => {
  expect(passing(m.isIn(once({ a: 1 }, NaN)), [{ a: 1 }, NaN, {}, { a: 1 }])).toEqual([{ a: 1 }, NaN, { a: 1 }]);
  expect(passing(m.isIn('a1'), ['1', 1])).toEqual(['1']);
});

test('instanceOf goes by the class, not by its name', () => {
  const make = () => class Item {};
  const Item = make();
  expect(
    [new Item(), new (make())(), new (class extends Item {})(), null].map(
      (value) => m.match(value, m.instanceOf(Item)).pass,
    ),
  ).toEqual([true, false, true, false]);
});
