// The runners drop some arguments without a word. That is a finding only where the argument would have failed the test.
import { dataOf } from '../../values/keys.ts';
import { callsOf } from '../../values/mocks.ts';
import { isObject, tagOf } from '../../values/objects.ts';
import { counted } from '../../values/text.ts';
import { printInert, printWhole } from '../inert.ts';
import { mayBeEqual } from '../may-be-equal.ts';
import type { Rule } from '../rule.ts';

/** `toThrow(TypeError, 'no such user')`, as Chai and Jasmine would take it. */
export const IGNORED_MESSAGE: Rule = {
  forms: ['toThrow', 'toThrowError'],
  needsCall: ({ args }) => args.length > 1,
  examine({ name, received, args: [errorClass, text] }, call) {
    if (typeof errorClass !== 'function' || (typeof text !== 'string' && tagOf(text) !== 'RegExp')) return undefined;
    // Under `.rejects` nothing is called, and the received value is the error.
    const thrown = call.thrown ?? received;
    const message = isObject(thrown) ? dataOf(thrown, 'message') : undefined;
    if (typeof message !== 'string') return undefined;
    if (typeof text === 'string' ? message.includes(text) : message.search(text as RegExp) !== -1) return undefined;
    return {
      facts: [`Expected message: ${printWhole(text)}`, `Received message: ${printWhole(message)}`],
      slip: `${name} ignores its second argument`,
      remedy: `check the class with one ${name}, and the message with another`,
      ifMeant: 'drop the second argument',
    };
  },
};

const printArguments = (args: readonly unknown[]): string => `(${args.slice(0, 8).map(printInert).join(', ')})`;

/** `toHaveBeenCalled('/login')`, which lacks its `With`. */
export const IGNORED_ARGUMENTS: Rule = {
  forms: ['toHaveBeenCalled', 'toBeCalled', 'toHaveBeenCalledOnce'],
  examine({ name, received, args, tools }) {
    if (args.length === 0) return undefined;
    const calls = callsOf(received);
    if (!calls || calls.some((call) => mayBeEqual(tools, call, args))) return undefined;
    const meant = name === 'toHaveBeenCalledOnce' ? 'toHaveBeenCalledExactlyOnceWith' : 'toHaveBeenCalledWith';
    const mayBeCount = args.length === 1 && typeof args[0] === 'number';
    return {
      facts: [
        `Expected arguments: ${printArguments(args)}`,
        `Received: ${counted(calls.length, 'call')}, none with those; the last has ${printArguments(calls.at(-1)!)}`,
      ],
      slip: `${name} ignores its arguments`,
      remedy: `use ${meant}${mayBeCount ? ', or toHaveBeenCalledTimes for a count' : ''}`,
      ifMeant: 'drop the arguments',
    };
  },
};
