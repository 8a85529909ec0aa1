import { type Asymmetric, isAsymmetric, specOf } from '../protocol/matcher.ts';
import { shared } from '../protocol/shared-state.ts';
import { errorKeys, namedKeys, stateKeys } from '../values/keys.ts';
import { type Bag, classNameOf, hasKind, isObject, kindOf, tagOf } from '../values/objects.ts';
import { groupParameters } from '../values/parameters.ts';
import { printLeaf, printPrimitive } from './leaves.ts';
import { clip, counted, escapeControls, escapeInvisible, joinWithin, quote } from './text.ts';

export const DEFAULT_WIDTH = 200;
const MIN_WIDTH = 24;
const MAX_NESTED_DESCRIPTIONS = 8;
const MAX_DESCRIPTIONS = 2000;

/** What is left for a part of a value: characters, and levels to descend. */
interface Room {
  readonly width: number;
  readonly depth: number;
  readonly ancestors: readonly object[];
}

const { printing } = shared;

/** Runs `render`, and tells what the configured printers threw meanwhile. */
export function watchPrinters<Result>(render: () => Result): { result: Result; problems: string[] } {
  const outer = printing.printerProblems;
  const problems: string[] = (printing.printerProblems = []);
  try {
    return { result: render(), problems };
  } finally {
    printing.printerProblems = outer;
  }
}

/** One line of about `width` characters. Never throws, and consumes no iterator. */
export function print(value: unknown, width = DEFAULT_WIDTH, depth = 5): string {
  return printIn(value, { width, depth, ancestors: [] });
}

/**
 * Words a pattern as reports do: a matcher by its description, a plain value as it prints.
 *
 * @example
 * expect(describePattern([gt(0), 'x'])).toBe('[a number greater than 0, "x"]');
 */
export function describePattern(pattern: unknown): string {
  return print(pattern);
}

export function describeNegated(pattern: unknown, width = DEFAULT_WIDTH): string {
  const spec = specOf(pattern);
  const describe = spec?.definition.describeNegated;
  return described(() => (spec && describe ? describe(...spec.args) : `not ${print(pattern, width)}`), width);
}

/** Brackets a description with parts where it stands inside another one, as in `not (1 or 2)`. */
export function grouped(description: string): string {
  return printing.nestedDescriptions > 1 ? `(${description})` : description;
}

export function printThrown(error: unknown, width = DEFAULT_WIDTH): string {
  try {
    if (!hasKind(error, 'error')) return printPrimitiveOrTag(error, width);
    const { name, message } = error as Error;
    return clip(escapeControls(`${name}: ${message}`), width * 2);
  } catch {
    return 'an error that cannot be read';
  }
}

function printPrimitiveOrTag(value: unknown, width: number): string {
  return isObject(value) ? clip(escapeControls(JSON.stringify(value)), width) : printPrimitive(value, width);
}

function described(describe: () => string, width: number): string {
  if (printing.nestedDescriptions === 0) printing.descriptionsWritten = 0;
  if (printing.nestedDescriptions >= MAX_NESTED_DESCRIPTIONS || ++printing.descriptionsWritten > MAX_DESCRIPTIONS)
    return '…';
  printing.nestedDescriptions++;
  try {
    return clip(escapeControls(describe()), width * 3);
  } catch (error) {
    return `a matcher whose description threw ${printThrown(error)}`;
  } finally {
    printing.nestedDescriptions--;
  }
}

function printIn(value: unknown, room: Room): string {
  try {
    if (!isObject(value)) return printPrimitive(value, room.width);
    if (room.ancestors.includes(value)) return '[Circular]';
    const spec = specOf(value);
    if (spec) return described(() => spec.definition.describe(...spec.args), room.width);
    const printPart = (part: unknown, width = room.width): string =>
      printIn(part, {
        width: Math.max(width, MIN_WIDTH),
        depth: room.depth - 1,
        ancestors: [...room.ancestors, value],
      });
    if (isAsymmetric(value)) return described(() => describeForeign(value, printPart), room.width);
    return printConfigured(value, room, printPart) ?? printObject(value, room, printPart);
  } catch (error) {
    return `[unreadable: ${printThrown(error, room.width)}]`;
  }
}

type PrintPart = (part: unknown, width?: number) => string;

function describeForeign(matcher: Asymmetric & Bag, printPart: PrintPart): string {
  const name = typeof matcher.toString === 'function' ? (matcher as { toString(): string }).toString() : '';
  if (/^(Array|Object|String)(Not)?(Containing|Matching)$|ArrayOf$/.test(name))
    return `${name} ${printPart(matcher.sample)}`;
  if (typeof matcher.toAsymmetricMatcher === 'function')
    return String((matcher.toAsymmetricMatcher as () => unknown)());
  return name.startsWith('[object') ? 'a value that an asymmetric matcher accepts' : name;
}

function printConfigured(value: object, room: Room, printPart: PrintPart): string | undefined {
  if (room.depth < -MAX_NESTED_DESCRIPTIONS) return undefined;
  for (const printer of shared.settings.printers) {
    try {
      const text = printer(value, (part) => printPart(part));
      if (typeof text === 'string') return clip(escapeControls(text), room.width * 2);
    } catch (error) {
      printing.printerProblems?.push(printThrown(error));
    }
  }
  return undefined;
}

function printObject(value: Bag, room: Room, printPart: PrintPart): string {
  const kind = kindOf(value);
  const leaf = printLeaf(value, kind, room.width);
  if (leaf !== undefined) return leaf;
  const className = escapeInvisible(classNameOf(value));
  const fieldsOf = (keys: readonly PropertyKey[]): string => printFields(value, keys, room, printPart);
  switch (kind) {
    case 'array': {
      const array = value as unknown as unknown[];
      const named = array.length < 100 ? namedKeys(array) : [];
      return printList(array, room, printPart) + (named.length > 0 ? ` with ${fieldsOf(named)}` : '');
    }
    case 'set':
      return `${className} ${printList([...(value as unknown as Set<unknown>)], room, printPart)}`;
    case 'map':
      return `${className} ${printEntries([...(value as unknown as Map<unknown, unknown>)], room, printPart)}`;
    case 'parameters':
      return `${className} ${printEntries([...groupParameters(value)], room, printPart)}`;
    case 'blob':
      return `${className} ${fieldsOf(['name', 'size', 'type'].filter((key) => key in value))}`;
    case 'error': {
      const keys = errorKeys(value).filter((key) => key !== 'name' && key !== 'message' && value[key] !== undefined);
      return `[${printThrown(value, room.width)}]${keys.length > 0 ? ` ${fieldsOf(keys)}` : ''}`;
    }
    default: {
      const tag = tagOf(value);
      const name = className === 'Object' ? escapeInvisible(tag) : className;
      const drained = shared.drained.get(value);
      if (drained) return `${tag} ${printList(drained.elements, room, printPart)}`;
      return `${name === 'Object' ? '' : `${name} `}${fieldsOf(stateKeys(value))}`;
    }
  }
}

function printList(elements: readonly unknown[], room: Room, printPart: PrintPart): string {
  const onlyBracesWouldShow =
    room.depth === 1 && isObject(elements[0]) && hasKind(elements[0], 'record') && !isAsymmetric(elements[0]);
  if (elements.length > 0 && (room.depth <= 0 || onlyBracesWouldShow)) return `[… ${counted(elements.length, 'item')}]`;
  return `[${joinWithin(elements.length, (index, width) => printPart(elements[index], width), room.width)}]`;
}

function printEntries(entries: readonly (readonly [unknown, unknown])[], room: Room, printPart: PrintPart): string {
  if (entries.length > 0 && room.depth <= 0) return '{…}';
  const entryAt = (index: number, width: number): string =>
    `${printPart(entries[index]?.[0], width / 2)} => ${printPart(entries[index]?.[1], width / 2)}`;
  return `{${joinWithin(entries.length, entryAt, room.width)}}`;
}

function printFields(object: Bag, keys: readonly PropertyKey[], room: Room, printPart: PrintPart): string {
  if (keys.length > 0 && room.depth <= 0) return '{…}';
  const names = keys.filter((key) => typeof key === 'string').sort();
  const sorted = [...names, ...keys.filter((key) => typeof key !== 'string')];
  const fieldAt = (index: number, width: number): string => {
    const key = sorted[index] as PropertyKey;
    const label = typeof key === 'string' ? quote(key, 60) : `[${printPrimitive(key, 60)}]`;
    try {
      // One long field must leave room for the others.
      return `${label}: ${printPart(object[key], Math.floor(index === sorted.length - 1 ? width - label.length : width * 0.6))}`;
    } catch (error) {
      return `${label}: [threw ${printThrown(error, MIN_WIDTH)}]`;
    }
  };
  return `{${joinWithin(sorted.length, fieldAt, room.width)}}`;
}
