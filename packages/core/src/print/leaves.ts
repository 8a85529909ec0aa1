import { unitsOf } from '../values/bytes.ts';
import { type Bag, classNameOf, type Kind, tagOf, timeOf } from '../values/objects.ts';
import { clip, escapeInvisible, escapeString, joinWithin, quote } from './text.ts';

export function printPrimitive(value: unknown, width: number): string {
  if (typeof value === 'string') return quote(value, width);
  if (typeof value === 'bigint') return `${clip(String(value), width)}n`;
  if (typeof value === 'function') {
    return `[Function ${clip(escapeInvisible(typeof value.name === 'string' ? value.name : ''), width) || 'anonymous'}]`;
  }
  return Object.is(value, -0) ? '-0' : clip(escapeInvisible(String(value)), width);
}

/** The text of a URL or a Temporal value. */
export function textOf(value: object): string {
  return (value as { toString(): string }).toString();
}

/** Prints an object that has no parts to descend into, or returns nothing for one that has. */
export function printLeaf(value: Bag, kind: Kind, width: number): string | undefined {
  switch (kind) {
    case 'date':
      return Number.isNaN(timeOf(value)) ? 'Invalid Date' : new Date(timeOf(value)).toISOString();
    case 'regexp':
    case 'immutable':
      return clip(escapeInvisible(textOf(value)), width);
    case 'boxed':
      return `[${tagOf(value)}: ${printPrimitive(value.valueOf(), width)}]`;
    case 'text':
      return `${tagOf(value)} ${quote(textOf(value), width)}`;
    case 'identity':
      return `[${tagOf(value)}]`;
    case 'node':
      return typeof value.outerHTML === 'string'
        ? clip(escapeInvisible(value.outerHTML), width)
        : `${escapeString(String(value.nodeName))} ${printPrimitive(value.textContent, width)}`;
    case 'binary': {
      const units = unitsOf(value);
      return `${classNameOf(value)} [${joinWithin(units.length, (index) => printPrimitive(units[index], width), Math.min(width, 60))}]`;
    }
    default:
      return undefined;
  }
}
