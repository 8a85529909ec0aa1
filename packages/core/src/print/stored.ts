// Snapshots hold the descriptions of matchers, so a value inside one prints as in version 1 of that format, for ever.
import { ARRAY } from '../kinds/array.ts';
import { BINARY } from '../kinds/binary.ts';
import { DATE } from '../kinds/date.ts';
import { DOM_NODE } from '../kinds/dom-node.ts';
import { ERROR } from '../kinds/error.ts';
import { IMMUTABLE } from '../kinds/immutable.ts';
import { kindByTag, kindOf } from '../kinds/kind-of.ts';
import type { Kind, Pen } from '../kinds/kind.ts';
import { fieldsOrGetters } from '../kinds/record.ts';
import { URL_OR_TEMPORAL } from '../kinds/url-and-temporal.ts';
import { shared } from '../protocol/shared-state.ts';
import { type Bag, classNameOf, tagOf } from '../values/objects.ts';
import { escapeInvisible } from './text.ts';

const KINDS_WITHOUT_TAG: readonly Kind[] = [ARRAY, BINARY, URL_OR_TEMPORAL, ERROR, DATE, DOM_NODE, IMMUTABLE];

/** Whether the format knows the value's kind. It prints any other object as its class and its fields. */
export function hasStoredForm(value: Bag): boolean {
  return kindByTag(tagOf(value)) !== undefined || KINDS_WITHOUT_TAG.includes(kindOf(value));
}

export function printStored(value: Bag, pen: Pen): string {
  if (hasStoredForm(value)) return kindOf(value).print(value, pen);
  const drained = shared.drained.get(value);
  if (drained) return `${tagOf(value)} ${pen.list(drained.elements)}`;
  const name = classNameOf(value) === 'Object' ? escapeInvisible(tagOf(value)) : pen.name(value);
  return `${name === 'Object' ? '' : `${name} `}${pen.fields(fieldsOrGetters(value))}`;
}
