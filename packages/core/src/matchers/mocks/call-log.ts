import { atMost, required, requirement } from '../../engine/authoring/arguments.ts';
import { print } from '../../print/value.ts';
import { misuse } from '../../protocol/errors.ts';
import type { ArgumentsOf } from '../../types/mocks.ts';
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
function numberingOf(mock: Bag): { library: string; numbers: unknown } {
  return mock.isSinonProxy === true
    ? { library: 'Sinon', numbers: mock.callIds }
    : { library: 'the runner', numbers: (mock.mock as Bag).invocationCallOrder };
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
    const { library, numbers } = numberingOf(mocks[name] as Bag);
    if (!Array.isArray(numbers) || library !== numberingOf(mocks[names[0]!] as Bag).library) throw noSharedOrder(names);
    for (const [index, args] of calls.entries()) {
      const number = numbers[index] as number;
      if (log.has(number)) throw noSharedOrder([log.get(number)![0], name]);
      log.set(number, [name, ...args]);
    }
  }
  return [...log].sort(([a], [b]) => a - b).map(([, call]) => call);
}
