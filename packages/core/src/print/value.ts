import { kindOf } from '../kinds/kind-of.ts';
import {
  type Asymmetric,
  describeMatcherOfBun,
  foreignName,
  isAsymmetric,
  isMatcherOfBun,
  isMatcherOfSinon,
  type Spec,
  specOf,
} from '../protocol/matcher.ts';
import { shared } from '../protocol/shared-state.ts';
import { callsOf } from '../values/mocks.ts';
import { type Bag, callMethod, isObject } from '../values/objects.ts';
import { BoundedPen, MIN_WIDTH, type PrintPart } from './pen.ts';
import { printStored } from './stored.ts';
import { clip, DEFAULT_WIDTH, escapeControls, escapeInvisible, printPrimitive } from './text.ts';
import { printThrown } from './thrown.ts';

const MAX_NESTED_DESCRIPTIONS = 8;
const MAX_DESCRIPTIONS = 2000;

/** Says how many characters and levels are left for a part of a value. */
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

/**
 * Prints a value or a pattern on one line of about `width` characters. It never throws, and consumes no iterator. The
 * runners' printers promise neither, which is why core has its own.
 */
export function print(value: unknown, width = DEFAULT_WIDTH, depth = 5): string {
  return inFormat(true, () => printIn(value, { width, depth, ancestors: [] }));
}

/** Prints a matcher's description as a snapshot stores it. */
export function printForSnapshot(matcher: unknown): string {
  return inFormat(false, () => printIn(matcher, { width: DEFAULT_WIDTH, depth: 5, ancestors: [] }));
}

/** Chooses between a report's format and a snapshot's. A `print` inside a description keeps the outer choice. */
function inFormat(isForReport: boolean, write: () => string): string {
  const outer = printing.isForReport;
  if (printing.nestedDescriptions === 0) printing.isForReport = isForReport;
  try {
    return write();
  } finally {
    printing.isForReport = outer;
  }
}

/** Whether a configured printer prints the object. */
export function hasPrinter(value: object): boolean {
  return printConfigured(value, { width: DEFAULT_WIDTH, depth: 0, ancestors: [] }, () => '') !== undefined;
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

/** Returns the spec of a matcher. Reading a proxy may throw, and a report must not. */
export function readableSpecOf(pattern: unknown): Spec | undefined {
  try {
    return specOf(pattern);
  } catch {
    return undefined;
  }
}

export function describeNegated(pattern: unknown, width = DEFAULT_WIDTH): string {
  const spec = readableSpecOf(pattern);
  const describe = spec?.definition.describeNegated;
  const write = (): string => (spec && describe ? describe(...spec.args) : `not ${print(pattern, width)}`);
  return inFormat(true, () => described(write, width));
}

/** Brackets a description with parts where it stands inside another one, as in `not (1 or 2)`. */
export function grouped(description: string): string {
  return printing.nestedDescriptions > 1 ? `(${description})` : description;
}

/** Runs a matcher's `describe` within the limits on nesting and size, and catches what it throws. */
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
    if (!isObject(value)) return (printing.isForReport && printMock(value)) || printPrimitive(value, room.width);
    if (room.ancestors.includes(value)) return '[Circular]';
    const spec = specOf(value);
    if (spec) return described(() => spec.definition.describe(...spec.args), room.width);
    const printPart = (part: unknown, width = room.width): string =>
      printIn(part, {
        width: Math.max(width, MIN_WIDTH),
        depth: room.depth - 1,
        ancestors: [...room.ancestors, value],
      });
    if (isMatcherOfBun(value)) return described(() => describeMatcherOfBun(value), room.width);
    if (printing.isForReport && isMatcherOfSinon(value)) return described(() => `sinon's ${value.message}`, room.width);
    if (isAsymmetric(value)) return described(() => describeForeign(value, printPart), room.width);
    const pen = new BoundedPen(room.width, room.depth, printPart, printing.isForReport !== true);
    return (
      printConfigured(value, room, printPart) ??
      (pen.isStored ? printStored(value, pen) : kindOf(value).print(value, pen))
    );
  } catch (error) {
    return `[unreadable: ${printThrown(error, room.width)}]`;
  }
}

/** A mock of Jest, Vitest or Bun prints with the name that `mockName` gave it. */
function printMock(value: unknown): string | undefined {
  const isMock = typeof value === 'function' && 'getMockName' in value && callsOf(value) !== undefined;
  const name = isMock ? callMethod(value, 'getMockName') : undefined;
  return typeof name === 'string' ? `[MockFunction ${clip(escapeInvisible(name), 60)}]` : undefined;
}

function describeForeign(matcher: Asymmetric & Bag, printPart: PrintPart): string {
  const name = foreignName(matcher);
  if (/^(Array|Object|String)(Not)?(Containing|Matching)$|ArrayOf$/.test(name))
    return `${name} ${printPart(matcher.sample)}`;
  // Vitest's own text for it is a dump of its last result.
  if (name === 'SchemaMatching' && printing.isForReport) return 'a value that conforms to the schema';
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
