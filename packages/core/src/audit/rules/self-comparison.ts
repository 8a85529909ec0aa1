// `expect(result).toEqual(result)`, where the test meant `expected`. One object under two names is mostly meant, so the
// source decides.
import { callerIn, currentStack, sourceAround } from '../../doubts/call-site.ts';
import { isObjectOrFunction } from '../../values/objects.ts';
import type { Rule } from '../rule.ts';

const SUBJECT = /\bexpect(?:\.soft)?\(\s*([\w$]+)\s*(?:,[^()]*)?\)\s*\.$/;
const ARGUMENT = /^\w+\(\s*([\w$]+)\s*,?\s*\)/;

/** Mapping a stack to the source and reading that is slow, so a loop must pay for it only once. */
const soundCallers = new Set<string>();

function unmappedStack(): string {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, frames) => frames.map(String).join();
  try {
    return currentStack();
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}

export const SELF_COMPARISON: Rule = {
  forms: ['toBe', 'toEqual', 'toStrictEqual', 'toMatchObject'],
  examine({ received, args }) {
    if (received !== args[0] || !isObjectOrFunction(received)) return undefined;
    const caller = unmappedStack();
    if (soundCallers.has(caller)) return undefined;
    const { before = '', after = '' } = sourceAround(callerIn(currentStack())) ?? {};
    const [, identifier] = SUBJECT.exec(before.slice(-300)) ?? [];
    if (identifier === undefined || identifier !== ARGUMENT.exec(after)?.[1]) return void soundCallers.add(caller);
    return {
      facts: [`Compared: ${identifier} with ${identifier}`],
      slip: 'a value always equals itself',
      remedy: 'put the value that you expect on one side',
      ifMeant: 'give one side another name',
    };
  },
};
