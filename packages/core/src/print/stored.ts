// Users' snapshots hold the descriptions of matchers, so a value inside a description must always print as it did in
// release 0.1. This file is that format. It repeats code from kinds/ on purpose, so that a new or changed kind cannot
// change what users have stored.
import type { Pen } from '../kinds/kind.ts';
import { shared } from '../protocol/shared-state.ts';
import { unitsOf } from '../values/bytes.ts';
import { isArray } from '../values/intrinsics.ts';
import { classGetters, namedKeys } from '../values/keys.ts';
import { isFilledByUs, originalField, originalKeys, wasMutated } from '../values/mutations.ts';
import {
  type Bag,
  classNameOf,
  hasMethods,
  isDeepMock,
  isPlainObject,
  tagOf,
  textOf,
  timeOf,
} from '../values/objects.ts';
import { comparePlain } from '../values/order.ts';
import { escapeInvisible } from './text.ts';

type Form = (value: Bag, pen: Pen) => string;

const NativeDate = Date;
const NativeError = Error;

const asArray: Form = (value, pen) => {
  const array = value as unknown as unknown[];
  const keys = array.length < 100 ? namedKeys(array) : [];
  return pen.list(array) + (keys.length > 0 ? ` with ${pen.fields({ holder: value, keys })}` : '');
};

const asError: Form = (value, pen) => {
  const keys = [...new Set(['cause', 'errors', ...originalKeys(value)])].filter(
    (key) => !['name', 'message', 'stack'].includes(key as string) && value[key] !== undefined,
  );
  return `[${pen.thrown(value)}]${keys.length > 0 ? ` ${pen.fields({ holder: value, keys })}` : ''}`;
};

const asParameters: Form = (value, pen) => {
  let list = [...(value as unknown as Iterable<[string, unknown]>)];
  if (tagOf(value) === 'Headers')
    list = list
      .map(([name, part]): [string, unknown] => [name.toLowerCase(), part])
      .sort(([a], [b]) => comparePlain(a, b));
  const byName = new Map<string, unknown[]>();
  for (const [name, part] of list) byName.set(name, [...(byName.get(name) ?? []), part]);
  return `${pen.name(value)} ${pen.entries(Array.from(byName, ([name, parts]) => [name, parts.length === 1 ? parts[0] : parts]))}`;
};

const asBinary: Form = (value, pen) => `${classNameOf(value)} ${pen.units(unitsOf(value))}`;
const asTagAndText: Form = (value, pen) => `${tagOf(value)} ${pen.part(textOf(value))}`;
const asText: Form = (value, pen) => pen.text(textOf(value));
const asDate: Form = (value) =>
  Number.isNaN(timeOf(value)) ? 'Invalid Date' : new NativeDate(timeOf(value)).toISOString();
const asNode: Form = (value, pen) =>
  typeof value.outerHTML === 'string'
    ? pen.text(value.outerHTML)
    : `${pen.text(String(value.nodeName))} ${pen.part(value.textContent)}`;

const FORMS_BY_TAG: readonly [tags: RegExp, form: Form][] = [
  [/^(Shared)?ArrayBuffer$/, asBinary],
  [/^(URL|Intl\.Locale|Temporal\..*)$/, asTagAndText],
  [/^(Error|DOMException)$/, asError],
  [/^Date$/, asDate],
  [/^RegExp$/, asText],
  [/^(Number|String|Boolean|BigInt|Symbol)$/, (value, pen) => `[${tagOf(value)}: ${pen.part(value.valueOf())}]`],
  [/^(Promise|WeakMap|WeakSet|WeakRef|AsyncGenerator)$/, (value) => `[${tagOf(value)}]`],
  [/^(URLSearchParams|Headers|FormData)$/, asParameters],
  [/^Map$/, (value, pen) => `${pen.name(value)} ${pen.entries(value as unknown as Map<unknown, unknown>)}`],
  [/^Set$/, (value, pen) => `${pen.name(value)} ${pen.list([...(value as unknown as Set<unknown>)])}`],
  [
    /^(Blob|File)$/,
    (value, pen) =>
      `${pen.name(value)} ${pen.fields({ holder: value, keys: ['name', 'size', 'type'].filter((key) => key in value) })}`,
  ],
];

function formOf(value: Bag): Form | undefined {
  if (isArray(value)) return asArray;
  if (isDeepMock(value)) return undefined;
  const tag = tagOf(value);
  const tagged = FORMS_BY_TAG.find(([tags]) => tags.test(tag));
  if (tagged) return tagged[1];
  if (ArrayBuffer.isView(value)) return asBinary;
  if (value instanceof NativeError) return asError;
  if (value instanceof NativeDate) return asDate;
  if (isPlainObject(value) && tag === 'Object' && value[Symbol.iterator] === undefined) return undefined;
  if (hasMethods(value, 'isEqualNode') && typeof value.nodeType === 'number') return asNode;
  return value['@@__IMMUTABLE_ITERABLE__@@'] === true || value['@@__IMMUTABLE_RECORD__@@'] === true
    ? asText
    : undefined;
}

/** Whether the format has a form for the value. It prints any other object as its class and its fields. */
export function hasStoredForm(value: Bag): boolean {
  return formOf(value) !== undefined;
}

/** Release 0.1 ran no getters, so what our calls have put in a field must not show. */
function withoutOurChanges(instance: Bag, keys: readonly PropertyKey[]): Bag {
  const read = (key: PropertyKey): unknown =>
    isFilledByUs(instance, key) ? originalField(instance, key) : instance[key];
  return wasMutated(instance) ? Object.fromEntries(keys.map((key) => [key, read(key)])) : instance;
}

export function printStored(value: Bag, pen: Pen): string {
  const form = formOf(value);
  if (form) return form(value, pen);
  const drained = /Generator$|Iterator( Helper)?$/.test(tagOf(value)) ? shared.drained.get(value) : undefined;
  if (drained) return `${tagOf(value)} ${pen.list(drained.elements)}`;
  const name = classNameOf(value) === 'Object' ? escapeInvisible(tagOf(value)) : pen.name(value);
  const keys = originalKeys(value);
  return `${name === 'Object' ? '' : `${name} `}${pen.fields(keys.length > 0 ? { holder: withoutOurChanges(value, keys), keys } : { holder: value, keys: classGetters(value) })}`;
}
