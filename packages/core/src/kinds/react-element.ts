import { ownKeys } from '../values/keys.ts';
import { type Bag, isObjectOrFunction } from '../values/objects.ts';
import type { Kind, Parts, Pen } from './kind.ts';

const BRANDS: readonly unknown[] = [Symbol.for('react.element'), Symbol.for('react.transitional.element')];

/** Leaves out `_owner`, `_store` and the like, which say who made the element and what React has checked. */
function partsOf(element: Bag): Parts {
  return { holder: element, keys: ownKeys(element).filter((key) => !String(key).startsWith('_')) };
}

function nameOf(type: unknown): string {
  if (!isObjectOrFunction(type)) return typeof type === 'string' ? type : 'Fragment';
  const name = type.displayName ?? type.name;
  return typeof name === 'string' && name !== '' ? name : 'Component';
}

function printElement({ type, key, props }: Bag, pen: Pen): string {
  const attributes = { ...(key !== null && key !== undefined && { key }), ...(props as Bag) };
  const keys = ownKeys(attributes);
  return `<${pen.text(nameOf(type))}${keys.length > 0 ? ` ${pen.fields({ holder: attributes, keys })}` : ''}>`;
}

export const REACT_ELEMENT: Kind = {
  recognises: (value) => BRANDS.includes(value.$$typeof),
  isRecord: true,
  hidesOwnKeys: true,
  compare: (comparer, value, pattern, rules) => comparer.byKeys(partsOf(value), partsOf(pattern), rules),
  print: printElement,
  parts: partsOf,
  indexBy: () => ['key', 'type', 'props'],
};
