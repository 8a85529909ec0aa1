import { sound, weak } from './examples.js';
import { expect, mocks, test } from './runner.js';

const save = async () => 'saved';

weak('an async function', () => expect(save).not.toThrow(), 'Returned: a promise', 'await the call');
weak('a function that returns a promise', () => expect(() => save()).not.toThrow(), 'does not wait');
weak('with a class', () => expect(save).not.toThrow(TypeError), 'does not wait');

sound('a function that returns a value', () => expect(() => 7).not.toThrow());
sound('a promise that is dropped on purpose', () => expect(() => void save()).not.toThrow());
sound('a query builder with a then', () => expect(() => ({ then: () => {} })).not.toThrow());
sound('an awaited promise', () => expect(save()).resolves.not.toThrow());

test('the function is called once, without arguments', () => {
  const work = mocks.fn();
  expect(work).not.toThrow();
  expect(work.mock.calls).toEqual([[]]);
});
