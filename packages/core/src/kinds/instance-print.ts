import { hasBeenUnsteady, jsonPrimitiveOf, numeralOf, primitiveAt, primitiveOf } from '../values/accessor-reads.ts';
import { isInternalName, traitsOf } from '../values/classes.ts';
import { trackingMutations } from '../values/mutations.ts';
import { type Bag, isThenable } from '../values/objects.ts';
import type { Parts, Pen } from './kind.ts';
import { fieldsOf } from './record.ts';

/** More getters than this, beside fields, are conveniences that would crowd out the state. */
const MAX_PRINTED_GETTERS = 8;

export function printNamed(instance: Bag, pen: Pen, text: string): string {
  return pen.name(instance) === 'Object' ? text : `${pen.name(instance)} ${text}`;
}

function printLeaf(instance: Bag, pen: Pen, leaf: unknown): string {
  const isBare = typeof leaf === 'string' && /^[^\s"]+$/.test(leaf);
  return printNamed(instance, pen, isBare ? pen.text(leaf) : pen.part(leaf));
}

/** The fields, without those under symbols, and with what the getters add to them. */
export function shownParts(instance: Bag, { holder, keys: allKeys }: Parts): Parts {
  const keys = allKeys.filter((key) => typeof key === 'string');
  const getters = traitsOf(instance)
    .views.filter(
      ({ name, isGetter }) => isGetter && !isInternalName(name) && !keys.includes(name) && !keys.includes(`_${name}`),
    )
    .filter((view) => !hasBeenUnsteady(instance, view));
  if (getters.length === 0 || isThenable(instance)) return { holder, keys };
  if (keys.length > 0 && getters.length > MAX_PRINTED_GETTERS) return { holder, keys };
  const names = trackingMutations(instance, () =>
    getters.filter((view) => keys.length === 0 || primitiveAt(instance, view) !== undefined).map(({ name }) => name),
  );
  const shown = {};
  for (const key of keys) Object.defineProperty(shown, key, { get: () => holder[key] });
  for (const name of names)
    Object.defineProperty(shown, name, { get: () => trackingMutations(instance, () => instance[name]) });
  return { holder: shown, keys: [...keys, ...names] };
}

export function printInstance(instance: Bag, pen: Pen): string {
  const leaf = jsonPrimitiveOf(instance);
  if (leaf !== undefined) return printLeaf(instance, pen, leaf);
  const parts = shownParts(instance, fieldsOf(instance));
  const text = parts.keys.length === 0 ? primitiveOf(instance, 'toString') : numeralOf(instance);
  if (text === undefined) return printNamed(instance, pen, pen.fields(parts));
  return parts.keys.length === 0
    ? printLeaf(instance, pen, text)
    : `${printLeaf(instance, pen, text)} ${pen.fields(parts)}`;
}
