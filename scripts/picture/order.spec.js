// One failure, under Vitest's own matchers and under ours. The picture shows the body of each test, and what it prints.
import * as m from '@matchwise/vitest';
import { expect, test } from 'vitest';

const order = {
  id: 7,
  lines: [
    { sku: 'MUG', quantity: 1, cents: 900 },
    { sku: 'POT', quantity: 1, cents: 2400 },
    { sku: 'TEA', quantity: 3, cents: 450 },
  ],
};

// prettier-ignore
test('Vitest alone', () => {
  expect(order).toMatchObject({
    lines: expect.arrayContaining([
      expect.objectContaining({ sku: 'TEA', quantity: 2 }),
    ]),
  });
});

// prettier-ignore
test('With matchwise', () => {
  expect(order).toMatchFields({
    lines: m.containsEach([
      m.fields({ sku: 'TEA', quantity: 2 }),
    ]),
  });
});
