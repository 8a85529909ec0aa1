// These fail for real, and the harness reads what the runner prints.
import { expect, test } from './runner.js';

test('fails: explained', () => {
  expect({ user: { age: 3 } }).toEqual({ user: { age: 4 } }); // here
});

test('fails: explained softly', () => {
  const soft = expect.soft ?? expect;
  soft({ first: 1 }).toMatchObject({ first: 2 }); // here
});
