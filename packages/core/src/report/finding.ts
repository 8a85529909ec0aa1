import { IDENTITY } from '../kinds/identity.ts';
import { hasKind } from '../kinds/kind-of.ts';
import { clip, escapeControls } from '../print/text.ts';
import { printThrown } from '../print/thrown.ts';
import { print } from '../print/value.ts';
import { isBlindSpot } from '../protocol/errors.ts';
import { isAsymmetric } from '../protocol/matcher.ts';
import type { Finding, LazyText } from '../protocol/outcome.ts';
import { classNameOf, isObject, tagOf } from '../values/objects.ts';
import type { PathStep } from '../values/paths.ts';
import { counted } from '../values/text.ts';
import { likelyCause } from './causes.ts';
import { describeExpected } from './entries.ts';
import { stringDifference } from './strings.ts';
import { marked } from './styles.ts';

export type PrintPlace = (step?: PathStep) => string;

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
    if (typeof received === 'function' || typeof received === 'symbol' || hasKind(received, IDENTITY)) {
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

/** Two long texts that print alike once they are cut, such as two elements of a page. */
function longFormDifference(expected: unknown, received: unknown, width: number): string[] | undefined {
  const [wanted, found] = [expected, received].map((value) => print(value, 100_000));
  return wanted === found ? undefined : stringDifference(wanted!, found!, width);
}

const MAX_QUOTED_LINES = 12;
// eslint-disable-next-line no-control-regex -- colour codes start with ESC
const COLOUR_CODE = /\u001b\[[\d;]*m/g;

/** The message of another library's matcher, without its first line if that only repeats the call. */
function quotedLines({ quote }: Finding, width: number): string[] {
  let text: string | undefined;
  try {
    text = quote?.();
  } catch {
    // Its description still stands.
  }
  const lines = (text ?? '')
    .replace(COLOUR_CODE, '')
    .split('\n')
    .filter((line) => line.trim() !== '');
  if (lines.length > 1 && /^expect\(.*\)\./.test(lines[0]!)) lines.shift();
  const shown = lines.slice(0, MAX_QUOTED_LINES).map((line) => clip(escapeControls(line), width * 2));
  if (lines.length > shown.length) shown.push(`… ${counted(lines.length - shown.length, 'more line')}`);
  return shown.length > 1 ? ['It says:', ...shown.map((line) => `  ${line}`)] : shown.map((line) => `It says: ${line}`);
}

/** The lines under a finding's path, without those of its nested failure. */
export function findingLines(finding: Finding, place: PrintPlace, width: number): string[] {
  const note = resolveText(finding.note, place, width);
  const withNote = (line: string, remark = note): string => (remark ? `${line} (${remark})` : line);
  const remarks = (finding.remarks ?? []).map((remark) => resolveText(remark, place, width)).filter(Boolean);
  if (finding.message !== undefined) return [withNote(resolveText(finding.message, place, width)), ...remarks];

  const { kind, expected, received, negated } = finding;
  const wanted = describeExpected(finding, width);
  const expectedLine = `Expected: ${marked.expected(wanted)}`;
  if (kind === 'error')
    return [
      ...(expected === undefined ? [] : [expectedLine]),
      isBlindSpot(finding.error)
        ? `Cannot tell: ${resolveText(finding.error.message, place, width)}`
        : `Threw: ${marked.received(printThrown(finding.error, width))}`,
    ];
  if (kind === 'missing') return [expectedLine, withNote(`Received: ${marked.received('missing')}`), ...remarks];
  if (typeof expected === 'string' && typeof received === 'string' && expected !== received && !negated && !note) {
    return [...stringDifference(expected, received, width), ...remarks];
  }
  const found = print(received, width);
  const cause = note || negated ? undefined : likelyCause(expected, received);
  const printsAlike = found === wanted && !note && !cause;
  const difference = printsAlike ? longFormDifference(expected, received, width) : undefined;
  return [
    ...(difference ?? [
      expectedLine,
      withNote(`Received: ${marked.received(found)}`, printsAlike ? tellApart(expected, received) : (cause ?? note)),
    ]),
    ...quotedLines(finding, width),
    ...remarks,
  ];
}
