import { classGetters, ownKeys } from '../values/keys.ts';
import { originalFields } from '../values/mutations.ts';
import { type Bag, tagOf } from '../values/objects.ts';
import type { Kind, Parts } from './kind.ts';

export function fieldsOf(value: Bag): Parts {
  const holder = originalFields(value);
  return { holder, keys: ownKeys(holder) };
}

/** The fields of an instance or, where it has none, its class's getters. */
export function fieldsOrGetters(instance: Bag): Parts {
  const fields = fieldsOf(instance);
  return fields.keys.length > 0 ? fields : { holder: instance, keys: classGetters(instance) };
}

/** A plain object. As in `toEqual`, undefined properties do not count. */
export const RECORD: Kind = {
  name: 'record',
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
