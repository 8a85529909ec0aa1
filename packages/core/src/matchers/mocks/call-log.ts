import { atMost, required, requirement } from '../../engine/authoring/arguments.ts';
import { print } from '../../print/value.ts';
import { misuse } from '../../protocol/errors.ts';
import type { ArgumentsOf } from '../../types/mocks.ts';
import { dataOf } from '../../values/keys.ts';
import { callsOf } from '../../values/mocks.ts';
import { type Bag, isPlainObject } from '../../values/objects.ts';

type LoggedCall<Mocks> = {
  [Name in keyof Mocks]-?: [`${Name & (string | number)}`, ...ArgumentsOf<Mocks[Name]>];
}[keyof Mocks];

const MOCKS = requirement<Bag>(
  'an object of names and mocks, such as { save, notify }',
  (value) => isPlainObject(value) && Object.keys(value).length > 0,
);

/** The numbers that a library gives to calls across all its mocks. `node:test` has none. */
function numbersOf(mock: Bag): unknown {
  return mock.isSinonProxy === true ? mock.callIds : (mock.mock as Bag).invocationCallOrder;
}

/**
 * Each library, and each copy of one, numbers calls by itself. These marks tell apart Sinon, Vitest, Bun, whose mocks
 * inherit their methods, and a copy of jest-mock that was loaded inside Jest's sandbox, which is another realm.
 */
function marksOfLibrary(mock: Bag): unknown[] {
  if (mock.isSinonProxy === true) return ['Sinon'];
  const method = dataOf(mock, 'getMockName');
  return ['settledResults' in (mock.mock as Bag), method && Object.getPrototypeOf(method)];
}

function noSharedOrder(names: readonly string[]): Error {
  return misuse(
    'callLog',
    `the calls of ${names.map((name) => print(name)).join(' and ')} have no order in common. Pass distinct mocks that are all of one runner, or all of Sinon.`,
  );
}

/**
 * The calls of these mocks in the order in which they were made, each as `[name, ...arguments]`.
 *
 * @example
 * const [charge, send] = [vi.fn<(cents: number) => void>(), vi.fn<(to: string, text: string) => void>()];
 * charge(1200);
 * send('ada@example.com', 'Thank you');
 * expect(callLog({ charge, send })).toMatchElements([
 *   ['charge', gt(0)],
 *   ['send', anyRest()],
 * ]);
 */
export function callLog<Mocks extends object>(mocks: Mocks): LoggedCall<Mocks>[];
export function callLog(...given: unknown[]): unknown[][] {
  atMost('callLog', 1, given, 'Put the mocks in one object.');
  const mocks = required('callLog', 'the argument', given[0], MOCKS);
  const names = Object.keys(mocks);
  const log = new Map<number, [string, ...unknown[]]>();
  for (const name of names) {
    const calls = callsOf(mocks[name]);
    if (!calls) throw misuse('callLog', `${print(name)} is ${print(mocks[name], 80)}. Pass a mock function.`);
    if (names.length === 1) return calls.map((args) => [name, ...args]);
    const numbers = numbersOf(mocks[name] as Bag);
    if (!Array.isArray(numbers)) throw noSharedOrder(names);
    if (calls.length > 0 && calls.length !== numbers.length)
      throw misuse(
        'callLog',
        `the list of calls of ${print(name)} was changed by hand, so their order is lost. Clear a mock with mockClear(), or with Sinon's resetHistory().`,
      );
    const marks = marksOfLibrary(mocks[name] as Bag);
    if (marksOfLibrary(mocks[names[0]!] as Bag).some((mark, index) => mark !== marks[index]))
      throw noSharedOrder(names);
    for (const [index, args] of calls.entries()) {
      const number = numbers[index] as number;
      if (log.has(number)) throw noSharedOrder([log.get(number)![0], name]);
      log.set(number, [name, ...args]);
    }
  }
  return [...log].sort(([a], [b]) => a - b).map(([, call]) => call);
}
