import { classGetters, ownKeys } from '../values/keys.ts';
import { originalKeys } from '../values/mutations.ts';
import { type Bag, tagOf } from '../values/objects.ts';
import type { Kind, Parts } from './kind.ts';

/** Returns an object's own enumerable fields. */
export function fieldsOf(value: Bag): Parts {
  return { holder: value, keys: ownKeys(value) };
}

/**
 * The getters of an instance without fields stand in for its fields. A cache that our own call has filled must not end
 * that, or a later assertion would miss the private state.
 */
export function hasNoFields(instance: Bag): boolean {
  return originalKeys(instance).length === 0;
}

/** Returns the fields of an instance or, if it has none, the getters of its class. */
export function fieldsOrGetters(instance: Bag): Parts {
  return hasNoFields(instance) ? { holder: instance, keys: classGetters(instance) } : fieldsOf(instance);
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
