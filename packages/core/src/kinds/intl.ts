import { type Bag, callMethod, hasMethods, tagOf } from '../values/objects.ts';
import type { Kind } from './kind.ts';
import { fieldsOf } from './record.ts';

const optionsOf = (format: Bag): Bag => callMethod(format, 'resolvedOptions') as Bag;
const OPTIONS = { key: 'resolvedOptions()', text: () => '.resolvedOptions()' };

/** A formatter, a collator or the like of `Intl` is compared by its resolved options. */
export const INTL: Kind = {
  recognises: (value, tag) => tag.startsWith('Intl.') && hasMethods(value, 'resolvedOptions'),
  isRecord: true,
  parts: fieldsOf,
  compare: (comparer, value, pattern, rules) =>
    tagOf(value) === tagOf(pattern)
      ? comparer.at(OPTIONS, comparer.byKeys(fieldsOf(optionsOf(value)), fieldsOf(optionsOf(pattern)), rules))
      : comparer.differ(value, pattern),
  print: (value, pen) => `${tagOf(value)} ${pen.fields({ ...fieldsOf(optionsOf(value)), inOrder: true })}`,
};
