// These fail for real, and the harness reads what the runner prints.
import { expect, test } from './runner.js';

// Only a long diff is explained.
const padding = Array.from({ length: 20 }, (_, index) => index);

test('fails: explained', () => {
  expect({ user: { age: 3 }, padding }).toEqual({ user: { age: 4 }, padding }); // here
});

test('fails: explained softly', () => {
  const soft = expect.soft ?? expect;
  soft({ first: 1, padding }).toMatchObject({ first: 2, padding }); // here
});
