import { NATIVE_TABLE } from '../../packages/core/src/adapter/native-table.ts';

/** The names that we add to `expect`, none of which a neighbour may have. */
export const NATIVE_NAMES = Object.keys(NATIVE_TABLE).sort();

export const NEIGHBOURS = ['jest-extended@7', '@testing-library/jest-dom@6'];

/** Expects `test`, `expect` and the adapter, as `m`, to be in scope. */
export const neighbourTest = `test('all three work, and nest in each other', () => {
  const button = document.body.appendChild(document.createElement('button'));
  expect(button).toBeInTheDocument();
  expect([1, 2]).toIncludeSameMembers([2, m.lt(2)]);
  expect({ button, n: 2 }).toMatchFields({ button: expect.toBeEnabled(), n: expect.toBeEven() });
  expect(() => expect({ n: 3 }).toMatchFields({ n: expect.toBeEven() })).toThrow(/Expected: .*toBeEven<>[^]*It says:\\s+Expected value to be an even number/);
  expect(() => expect({ button }).toMatchFields({ button: expect.toBeDisabled() })).toThrow('Received element is not disabled');
  expect([{ a: 1 }]).toEqual([expect.toMatchFields({ a: 1 })]);
});`;
