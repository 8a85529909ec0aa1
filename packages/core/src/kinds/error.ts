import { ownKeys } from '../values/keys.ts';
import type { Bag } from '../values/objects.ts';
import { printedFields } from './instance-print.ts';
import type { Kind, Parts } from './kind.ts';

const NativeError = Error;
const STANDARD_KEYS: readonly PropertyKey[] = ['name', 'message', 'cause', 'errors'];

/** The standard keys count even though they are not enumerable. The stack never counts. */
function partsOf(error: Bag): Parts {
  const keys = new Set([...STANDARD_KEYS.filter((key) => key in error), ...ownKeys(error)]);
  return { holder: error, keys: [...keys].filter((key) => key !== 'stack') };
}

export const ERROR: Kind = {
  isRecord: false,
  tags: ['Error', 'DOMException'],
  // A subclass may have a tag of its own.
  recognises: (value) => value instanceof NativeError,

  compare(comparer, value, pattern, rules) {
    const ofFields = comparer.byKeys(partsOf(value), partsOf(pattern), rules);
    return comparer.byAccessors(value, pattern, rules, 'everything but the stack', ofFields);
  },

  print(value, pen) {
    const { holder, keys: all } = printedFields(partsOf(value));
    const keys = all.filter(
      (key) => !['name', 'message', 'stack'].includes(key as string) && holder[key] !== undefined,
    );
    return `[${pen.thrown(value)}]${keys.length > 0 ? ` ${pen.fields({ holder, keys })}` : ''}`;
  },

  parts: partsOf,
  indexBy: () => ['message'],
};
