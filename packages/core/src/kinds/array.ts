import { isOrderFree } from '../protocol/rules.ts';
import { namedKeys } from '../values/keys.ts';
import type { Kind } from './kind.ts';

/** The index tells arrays apart by at most this many leading elements. */
const MAX_INDEXED = 2000;

export const ARRAY: Kind = {
  isPlainData: () => true,
  isRecord: false,
  compare: (comparer, value, pattern, rules) => comparer.asArrays(value, pattern, rules),

  print(value, pen) {
    const array = value as unknown as unknown[];
    const keys = array.length < 100 ? namedKeys(array) : [];
    return pen.list(array) + (keys.length > 0 ? ` with ${pen.fields({ holder: value, keys })}` : '');
  },

  members: (value) => value as unknown as unknown[],
  indexBy(value, rules) {
    const indexes: number[] = [];
    const length = isOrderFree(rules) ? 0 : Math.min(value.length as number, MAX_INDEXED);
    for (let index = 0; index < length; index++) indexes.push(index);
    return indexes;
  },
};
