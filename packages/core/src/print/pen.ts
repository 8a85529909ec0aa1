import { printedPrimitiveOf } from '../kinds/instance-print.ts';
import { kindOf } from '../kinds/kind-of.ts';
import type { Parts, Pen } from '../kinds/kind.ts';
import { isAsymmetric } from '../protocol/matcher.ts';
import { type Bag, classNameOf, displayNameOf, isObject } from '../values/objects.ts';
import { counted } from '../values/text.ts';
import { hasStoredForm } from './stored.ts';
import { clip, escapeInvisible, joinWithin, printPrimitive, quote } from './text.ts';
import { printThrown } from './thrown.ts';

export const MIN_WIDTH = 24;

export type PrintPart = (part: unknown, width?: number) => string;

/** Writes the pieces of one object, within the characters and the levels that are left for it. */
export class BoundedPen implements Pen {
  constructor(
    readonly width: number,
    private readonly depth: number,
    readonly part: PrintPart,
    /** The text may go into a snapshot, so it must have the format of stored.ts. */
    readonly isStored: boolean,
  ) {}

  text(text: string): string {
    return clip(escapeInvisible(text), this.width);
  }

  name(value: object): string {
    return escapeInvisible(this.isStored ? classNameOf(value) : displayNameOf(value));
  }

  list(elements: readonly unknown[]): string {
    const [first] = elements;
    const onlyBracesWouldShow = this.depth === 1 && isObject(first) && !isAsymmetric(first) && this.hasBraces(first);
    if (elements.length > 0 && (this.depth <= 0 || onlyBracesWouldShow))
      return `[… ${counted(elements.length, 'item')}]`;
    return `[${joinWithin(elements.length, (index, width) => this.part(elements[index], width), this.width)}]`;
  }

  units(units: ArrayLike<unknown>): string {
    return `[${joinWithin(units.length, (index) => printPrimitive(units[index], this.width), Math.min(this.width, 60))}]`;
  }

  entries(iterable: Iterable<readonly [unknown, unknown]>): string {
    const entries = [...iterable];
    if (entries.length > 0 && this.depth <= 0) return '{…}';
    const entryAt = (index: number, width: number): string =>
      `${this.part(entries[index]?.[0], width / 2)} => ${this.part(entries[index]?.[1], width / 2)}`;
    return `{${joinWithin(entries.length, entryAt, this.width)}}`;
  }

  fields({ holder, keys, inOrder }: Parts): string {
    if (keys.length > 0 && this.depth <= 0) return '{…}';
    const names = keys.filter((key) => typeof key === 'string');
    const sorted = [...(inOrder ? names : names.sort()), ...keys.filter((key) => typeof key !== 'string')];
    const fieldAt = (index: number, width: number): string => {
      const key = sorted[index] as PropertyKey;
      const label = typeof key === 'string' ? quote(key, 60) : `[${printPrimitive(key, 60)}]`;
      // One long field must leave room for the others.
      const room = Math.floor(index === sorted.length - 1 ? width - label.length : width * 0.6);
      try {
        return `${label}: ${this.part(holder[key], room)}`;
      } catch (error) {
        return `${label}: [threw ${printThrown(error, MIN_WIDTH)}]`;
      }
    };
    return `{${joinWithin(sorted.length, fieldAt, this.width)}}`;
  }

  thrown(error: unknown): string {
    return printThrown(error, this.width);
  }

  /** Whether the value prints as `{…}` once no levels are left. */
  private hasBraces(value: Bag): boolean {
    if (this.isStored) return !hasStoredForm(value) && typeof value[Symbol.iterator] !== 'function';
    return kindOf(value).isRecord === true && printedPrimitiveOf(value) === undefined;
  }
}
