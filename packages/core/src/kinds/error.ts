import type { Bag } from '../values/objects.ts';
import { printedFields } from './instance-print.ts';
import type { Kind, Parts } from './kind.ts';
import { fieldsOf } from './record.ts';

const NativeError = Error;
const STANDARD_KEYS: readonly PropertyKey[] = ['name', 'message', 'cause', 'errors'];

/** The standard keys count even though they are not enumerable. The stack never counts. */
function partsOf(error: Bag): Parts {
  const { holder: fields, keys: own } = fieldsOf(error);
  const keys = [...new Set([...STANDARD_KEYS.filter((key) => key in error), ...own])].filter((key) => key !== 'stack');
  if (fields === error) return { holder: error, keys };
  const read = (key: PropertyKey): unknown => (STANDARD_KEYS.includes(key) ? error : fields)[key];
  return { holder: Object.fromEntries(keys.map((key) => [key, read(key)])), keys };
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
