import { classGetters, ownKeys } from '../values/keys.ts';
import { originalFields } from '../values/mutations.ts';
import { type Bag, tagOf } from '../values/objects.ts';
import type { Kind, Parts } from './kind.ts';

/** Returns an object's own enumerable fields, without the changes that our own calls of its getters have made. */
export function fieldsOf(value: Bag): Parts {
  const holder = originalFields(value);
  return { holder, keys: ownKeys(holder) };
}

/** Returns the fields of an instance or, if it has none, the getters of its class. */
export function fieldsOrGetters(instance: Bag): Parts {
  const fields = fieldsOf(instance);
  return fields.keys.length > 0 ? fields : { holder: instance, keys: classGetters(instance) };
}

/** Covers plain objects. As in `toEqual`, properties that are `undefined` do not count. */
export const RECORD: Kind = {
  isPlainData: () => true,
  isRecord: true,
  compare: (comparer, value, pattern, rules) =>
    tagOf(value) === tagOf(pattern)
      ? comparer.byKeys(fieldsOf(value), fieldsOf(pattern), rules)
      : comparer.differ(value, pattern),
  print: (value, pen) => `${tagOf(value) === 'Object' ? '' : `${pen.name(value)} `}${pen.fields(fieldsOf(value))}`,
  parts: fieldsOf,
  indexBy: ownKeys,
};
