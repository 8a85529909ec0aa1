// Words one finding: what was expected, what was received, and what may explain the difference.
import { hintAt } from '../doubts/slips.ts';
import { isOpaque } from '../kinds/kind-of.ts';
import { clip, escapeControls } from '../print/text.ts';
import { printThrown } from '../print/thrown.ts';
import { print } from '../print/value.ts';
import { isBlindSpot } from '../protocol/errors.ts';
import { isAsymmetric } from '../protocol/matcher.ts';
import type { Finding, LazyText } from '../protocol/outcome.ts';
import { classNameOf, isObject, tagOf } from '../values/objects.ts';
import type { PathStep } from '../values/paths.ts';
import { counted } from '../values/text.ts';
import { fold } from './columns.ts';
import { describeExpected } from './entries.ts';
import type { Normalize } from './excerpts.ts';
import { passageLines } from './passage.ts';
import { type Room, stringDifference } from './strings.ts';
import { marked, withoutColour } from './styles.ts';

export type PrintPlace = (step?: PathStep) => string;

/** A matcher that ignores some differences between two texts adds `normalize`, so that the diff leaves those out. */
export interface TextFinding extends Finding {
  readonly normalize?: Normalize;
}

export function resolveText(text: LazyText | undefined, place: PrintPlace, width: number): string {
  try {
    return clip(escapeControls(typeof text === 'function' ? text(place) : (text ?? '')), width * 5);
  } catch (error) {
    return `(this text threw ${printThrown(error)})`;
  }
}

/** Says what sets apart two values that print alike. */
function tellApart(expected: unknown, received: unknown): string {
  try {
    if (isAsymmetric(expected)) return '';
    if (typeof received === 'function' || typeof received === 'symbol' || isOpaque(received)) {
      return `another ${isObject(received) ? tagOf(received) : typeof received}; these are compared by identity`;
    }
    if (isObject(expected) && isObject(received) && classNameOf(expected) !== classNameOf(received)) {
      return `of class ${classNameOf(received)}, not ${classNameOf(expected)}`;
    }
  } catch {
    // The general remark holds for unreadable values too.
  }
  return 'prints alike, but is not equal';
}

/** Compares the full text of two values that print alike once they are cut, such as two elements of a page. */
function longFormDifference(expected: unknown, received: unknown, room: Room): string[] | undefined {
  const [wanted, found] = [expected, received].map((value) => print(value, 100_000));
  return wanted === found ? undefined : stringDifference(wanted!, found!, room);
}

const MAX_QUOTED_LINES = 12;

/** Quotes the message of another library's matcher, without its first line if that only repeats the call. */
function quotedLines({ quote }: Finding, width: number): string[] {
  let text: string | undefined;
  try {
    text = quote?.();
  } catch {
    // The report still has the matcher's description.
  }
  const lines = withoutColour(text ?? '')
    .split('\n')
    .filter((line) => line.trim() !== '');
  if (lines.length > 1 && /^expect\(.*\)\./.test(lines[0]!)) lines.shift();
  const shown = lines.slice(0, MAX_QUOTED_LINES).map((line) => clip(escapeControls(line), width * 2));
  if (lines.length > shown.length) shown.push(`… ${counted(lines.length - shown.length, 'more line')}`);
  return shown.length > 1 ? ['It says:', ...shown.map((line) => `  ${line}`)] : shown.map((line) => `It says: ${line}`);
}

/** Returns the lines under a finding's path, without those of its nested failure. */
export function findingLines(finding: TextFinding, place: PrintPlace, room: Room): string[] {
  const { width, columns } = room;
  const folded = (...lines: string[]): string[] =>
    lines.flatMap((line) => (line.startsWith('Thrown at ') ? line : fold(line, columns)));
  const note = resolveText(finding.note, place, width);
  const withNote = (line: string, remark = note): string => (remark ? `${line} (${remark})` : line);
  const remarks = (finding.remarks ?? []).map((remark) => resolveText(remark, place, width)).filter(Boolean);
  if (finding.message !== undefined) return folded(withNote(resolveText(finding.message, place, width)), ...remarks);

  const { kind, expected, received, negated } = finding;
  const wanted = describeExpected(finding, width);
  const expectedLine = `Expected: ${marked.expected(wanted)}`;
  if (kind === 'error')
    return folded(
      ...(expected === undefined ? [] : [expectedLine]),
      isBlindSpot(finding.error)
        ? `Cannot tell: ${resolveText(finding.error.message, place, width)}`
        : `Threw: ${marked.received(printThrown(finding.error, width))}`,
    );
  if (kind === 'missing') return folded(expectedLine, withNote(`Received: ${marked.received('missing')}`), ...remarks);
  if (typeof expected === 'string' && typeof received === 'string' && expected !== received && !negated && !note) {
    return [...stringDifference(expected, received, room, finding.normalize), ...folded(...remarks)];
  }
  const passage = passageLines(finding, columns);
  if (passage) return folded(expectedLine, ...passage, ...remarks);
  const found = print(received, width);
  const cause = note || negated ? undefined : hintAt(room, { written: expected, found: received });
  const printsAlike = found === wanted && !note && !cause;
  const difference = printsAlike ? longFormDifference(expected, received, room) : undefined;
  const remark = printsAlike ? tellApart(expected, received) : (cause ?? note);
  // After a value of several lines, the remark would be overlooked.
  const receivedLine =
    remark && found.length > columns
      ? `Received: (${remark}) ${marked.received(found)}`
      : withNote(`Received: ${marked.received(found)}`, remark);
  return [...(difference ?? folded(expectedLine, receivedLine)), ...quotedLines(finding, width), ...folded(...remarks)];
}
