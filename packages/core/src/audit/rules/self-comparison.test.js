import { sound, weak } from './examples.js';
import { expect, mocks } from './runner.js';

const result = { id: 7 };
const cached = result;
const store = { result, get: () => result };

weak('toBe', () => expect(result).toBe(result), 'Compared: result with result', 'another name');
weak('toEqual', () => expect(result).toEqual(result), 'equals itself');
weak('toStrictEqual', () => expect(store).toStrictEqual(store), 'store with store');
weak('toMatchObject', () => expect(result).toMatchObject(result), 'equals itself');
// prettier-ignore
weak('over several lines', () => expect(
  result,
)
  .toEqual(
    result,
  ), 'result with result');

sound('one object under two names', () => expect(cached).toBe(result));
sound('reading the source is hidden from a spy on node:fs', () => {
  const spy = mocks.spyOn(process.getBuiltinModule('fs'), 'readFileSync');
  expect(result).toBe(cached);
  const files = spy.mock.calls.map(([file]) => String(file));
  spy.mockRestore();
  expect(files.filter((file) => file.includes('self-comparison'))).toEqual([]);
});
sound('a call that gives the same each time', () => expect(store.get()).toBe(store.get()));
sound('a property that stays the same', () => expect(store.result).toBe(store.result));
sound('a property against a name', () => expect(store.result).toBe(result));
sound('a name against a property', () => expect(store).toBe(Object.assign(store, { store }).store));
sound('beside a weak check that does not run', () => (store ? expect(cached).toBe(result) : expect(store).toBe(store)));
