import { isInternalName, traitsOf } from '../values/classes.ts';
import { type Bag, hasMethods } from '../values/objects.ts';
import { printNamed } from './instance-print.ts';
import type { Kind, Parts } from './kind.ts';
import { fieldsOf } from './record.ts';

/** These keys say when an event was made and how far its dispatch has come, so equality skips them. */
const TRANSIENT_KEYS = [
  'timeStamp',
  'eventPhase',
  'currentTarget',
  'target',
  'srcElement',
  'view',
  'cancelBubble',
  'returnValue',
];
/** A printed event leaves out the keys that have one of these values. */
const DEFAULTS: readonly unknown[] = [undefined, null, false, 0, ''];

function partsOf(event: Bag): Parts {
  const getters = traitsOf(event).accessors.flatMap(({ name, isGetter }) => (isGetter ? [name] : []));
  const names = new Set([...fieldsOf(event).keys, ...getters]);
  const keys = [...names].filter((key) => !isInternalName(key) && !TRANSIENT_KEYS.includes(key as string));
  // Constants such as `AT_TARGET` are the same in every event.
  return { holder: event, keys: keys.filter((key) => !/^[A-Z_]+$/.test(key as string)) };
}

/** A DOM event is compared by its type, its flags and what it carries. */
export const EVENT: Kind = {
  recognises: (value) =>
    typeof value.stopImmediatePropagation === 'function' &&
    hasMethods(value, 'composedPath') &&
    typeof value.type === 'string',
  isRecord: true,
  compare: (comparer, value, pattern, rules) => comparer.byKeys(partsOf(value), partsOf(pattern), rules),
  print(value, pen) {
    const keys = partsOf(value).keys.filter((key) => !DEFAULTS.includes(value[key]));
    return printNamed(value, pen, pen.fields({ holder: value, keys }));
  },
  parts: partsOf,
};
