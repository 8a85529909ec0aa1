// These fail for real, and the harness reads what the runner prints.
import { expect, test } from './runner.js';

// Only a long diff is explained.
const padding = Array.from({ length: 20 }, (_, index) => index);

test('fails: explained', () => {
  const [received, expected] = [3, 4].map((age) => ({ user: { age }, padding }));
  expect(received).toEqual(expected); // here
});

test('fails: explained softly', () => {
  const soft = expect.soft ?? expect;
  const [received, expected] = [1, 2].map((first) => ({ first, padding }));
  soft(received).toMatchObject(expected); // here
});
