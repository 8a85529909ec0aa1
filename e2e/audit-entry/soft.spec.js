// For Vitest alone, under `explain` and under `audit`.
import { expect, m, mocks, test } from './runner.js';

m.configure({ doubtfulPasses: 'fail' });

const rows = [{ t: 'r', error: 'timeout' }];

test('soft', () => {
  expect.soft(rows, 'first').not.toContainEqual({ t: 'r' }); // here
  expect.soft(null, 'second').toBeDefined();
  expect.soft(1, 'third').toBe(2);
});

test('hard', () => {
  expect(rows, 'first').not.toContainEqual({ t: 'r' }); // here
  expect.soft(1, 'second').toBe(2);
});

test('poll', async () => {
  const values = [undefined, null, 'ready'];
  const next = mocks.fn(() => values.shift());
  await expect.poll(next, { interval: 1 }).toEqual('ready');
  expect(next).toHaveBeenCalledTimes(3);
});
