// Shows how two strings differ: with a mark under the first difference or, if they have several lines, as a diff.
import { advice } from '../doubts/slips.ts';
import { align, type Hunk } from '../pairing/alignment.ts';
import { escapeInvisible, escapeString, quote } from '../print/text.ts';
import { counted, formatCount } from '../values/text.ts';
import { columnsOf, fold } from './columns.ts';
import { AS_IT_IS, commonStart, excerpt, firstDifference, lineAt, type Normalize } from './excerpts.ts';
import { inAscii } from './lookalikes.ts';
import { marked } from './styles.ts';

const LEAD_IN = 24;
const CONTEXT_LINES = 2;
const MAX_LINE_EDITS = 400;
const LABEL = 'Received: "';

export interface Room {
  /** About how many characters a value gets. */
  readonly width: number;
  /** How long a line may be. */
  readonly columns: number;
  /** The report stands below the runner's own, for `explain`, so it gives no advice that would loosen the test. */
  readonly isSecondOpinion?: boolean;
}

/** Whether two texts differ only in their Unicode form, as a composed and a decomposed é do. */
function areLookalikes(expected: string, received: string): boolean {
  return expected.normalize('NFKC') === received.normalize('NFKC');
}

/** Names the first characters that differ where they could be mistaken for each other. */
function lookalikeRemark(
  expected: string,
  received: string,
  index: number,
  isSameOnceNormalized = areLookalikes(expected, received),
): string[] {
  const characters = [expected, received].map((text) =>
    index < text.length ? String.fromCodePoint(text.codePointAt(index)!) : '',
  );
  const isOneForeignCharacter =
    characters.some((character) => character > '\x7f') &&
    expected.slice(index + 1, index + 3) === received.slice(index + 1, index + 3);
  if (
    !(isSameOnceNormalized || isOneForeignCharacter) ||
    characters.some((character) => escapeInvisible(character) !== character)
  )
    return [];
  const [wanted, found] = [expected, received].map(
    (text) => `"${inAscii([...text.slice(index, index + 4)].slice(0, isSameOnceNormalized ? 2 : 1).join(''))}"`,
  );
  return [`At index ${formatCount(index)}: ${found} instead of ${wanted}`];
}

function oneLineDifference(expected: string, received: string, { columns }: Room, normalize: Normalize): string[] {
  const [inExpected, index] = firstDifference(expected, received, normalize);
  const looksAlike = areLookalikes(expected, received);
  const remark = inExpected === index ? lookalikeRemark(expected, received, index, looksAlike) : [];
  const room = Math.min(columns, 112) - LABEL.length - 1;
  const isShort = [expected, received].every((text) => text.length <= room && columnsOf(escapeString(text)) <= room);
  if (isShort && areLookalikes(escapeString(expected), escapeString(received)))
    return [
      ...fold(`Expected: ${marked.expected(inAscii(quote(expected)))}`, columns),
      ...fold(`Received: ${marked.received(inAscii(quote(received)))}`, columns),
    ];
  const window = { columns: room, leadIn: isShort ? room : Math.min(LEAD_IN, room / 2) };
  const [wanted, found] = [
    excerpt(expected, inExpected, window, escapeString),
    excerpt(received, index, window, escapeString),
  ];
  const caret = `${' '.repeat(LABEL.length + columnsOf(found.before))}^`;
  // Nobody needs help to see that the first letters differ, or that two texts share little more than those.
  const isObvious = index === 0 || (index < 3 && expected.slice(inExpected + 1) !== received.slice(index + 1));
  const areEndsShown = ![wanted, found].some(({ rest }) => rest.endsWith('…'));
  const label = isShort ? ' first difference' : ` first difference at index ${formatCount(index)}`;
  return [
    `Expected: ${marked.expected(`"${wanted.before}${wanted.rest}"`)}`,
    `Received: ${marked.received(`"${found.before}${found.rest}"`)}`,
    ...(isObvious ? [] : [caret.length + label.length <= columns ? caret + label : caret]),
    ...(areEndsShown || expected.length === received.length || normalize !== AS_IT_IS
      ? []
      : [`It has ${counted(received.length, 'character')} instead of ${formatCount(expected.length)}.`]),
    ...remark,
  ];
}

function lineHunks(expected: readonly string[], received: readonly string[]): Hunk[] {
  const hunks = align(
    expected.length,
    received.length,
    (left, right) => expected[left] === received[right],
    MAX_LINE_EDITS,
  );
  if (hunks) return hunks;
  const start = expected.findIndex((line, index) => line !== received[index]);
  const common = start === -1 ? expected.length : start;
  return [{ leftStart: common, leftEnd: expected.length, rightStart: common, rightEnd: received.length }];
}

/**
 * Returns the hunks that differ once normalized. If white space is ignored, a hunk that was only rewrapped is dropped.
 */
function hunksThatCount(expected: readonly string[], received: readonly string[], normalize: Normalize): Hunk[] {
  const hunks = lineHunks(expected.map(normalize), received.map(normalize));
  if (normalize('\n') !== '') return hunks;
  return hunks.flatMap((hunk) => {
    const left = expected.slice(hunk.leftStart, hunk.leftEnd).join('\n');
    const right = received.slice(hunk.rightStart, hunk.rightEnd).join('\n');
    if (normalize(left) === normalize(right)) return [];
    const [inLeft, inRight] = firstDifference(left, right, normalize);
    const [leftStart, rightStart] = [
      hunk.leftStart + lineAt(left, inLeft) - 1,
      hunk.rightStart + lineAt(right, inRight) - 1,
    ];
    return [{ ...hunk, leftStart, rightStart }];
  });
}

function lineDiff(
  expectedText: string,
  receivedText: string,
  { width, columns }: Room,
  normalize: Normalize,
): string[] {
  const lineEnd = normalize('\r') === '\r' ? '\n' : /\r\n?|\n/;
  const [expected, received] = [expectedText.split(lineEnd), receivedText.split(lineEnd)];
  const maxLines = Math.max(2, Math.floor(width / 16));
  const room = Math.min(columns - 2, width);
  const show = (line: string, from = 0): string => {
    const window = { columns: room, leadIn: from < room - LEAD_IN || line.length < room ? room - 1 : LEAD_IN };
    const { before, rest } = excerpt(line, from, window, (text) =>
      escapeInvisible(text.replace(/\\(?=[rtu])/g, '\\\\')),
    );
    return line === '' ? '(empty line)' : (before + rest).replace(/ +$/, (spaces) => '·'.repeat(spaces.length));
  };
  const side = (lines: string[], others: string[], sign: string, style: (text: string) => string): string[] => [
    ...lines
      .slice(0, maxLines)
      .map((line, index) => style(`${sign} ${show(line, firstDifference(line, others[index] ?? '', normalize)[0])}`)),
    ...(lines.length > maxLines ? [style(`${sign} … ${counted(lines.length - maxLines, 'more line')}`)] : []),
  ];
  const unchanged = (from: number, to: number): string[] =>
    received.slice(from, to).map((line) => (line === '' ? '' : marked.dim(`  ${show(line)}`)));

  const lines = [marked.expected('- Expected'), marked.received('+ Received')];
  const hunks = hunksThatCount(expected, received, normalize);
  let shownTo = -1;
  for (const [index, hunk] of hunks.entries()) {
    if (lines.length > 3 * maxLines) return [...lines, `… ${counted(hunks.length - index, 'more difference')}`];
    const from = Math.max(hunk.rightStart - CONTEXT_LINES, shownTo, 0);
    if (from > shownTo) lines.push(marked.dim(`@@ line ${formatCount(from + 1)} @@`));
    const [removed, added] = [
      expected.slice(hunk.leftStart, hunk.leftEnd),
      received.slice(hunk.rightStart, hunk.rightEnd),
    ];
    shownTo = Math.min(hunk.rightEnd + CONTEXT_LINES, hunks[index + 1]?.rightStart ?? Infinity);
    lines.push(
      ...unchanged(from, hunk.rightStart),
      ...side(removed, added, '-', marked.expected),
      ...side(added, removed, '+', marked.received),
    );
    if (removed.length === 1 && added.length === 1 && normalize === AS_IT_IS)
      lines.push(...lookalikeRemark(removed[0]!, added[0]!, commonStart(removed[0]!, added[0]!)));
    lines.push(...unchanged(hunk.rightEnd, shownTo));
  }
  return lines;
}

/** Returns the line end that the whole text uses, escaped for printing, or `undefined` if it mixes them or has none. */
function lineEndOf(text: string): string | undefined {
  if (!text.includes('\r\n')) return text.includes('\n') ? '\\n' : undefined;
  return /(?<!\r)\n/.test(text) ? undefined : '\\r\\n';
}

/** Returns the lines that show how two strings differ, without the differences that `normalize` removes. */
export function stringDifference(expected: string, received: string, room: Room, normalize = AS_IT_IS): string[] {
  const isMultiline = (text: string): boolean => text.slice(0, -1).includes('\n');
  if (expected === '' || received === '' || !(isMultiline(expected) || isMultiline(received)))
    return oneLineDifference(expected, received, room, normalize);
  const [wantedEnd, foundEnd] = [lineEndOf(expected), lineEndOf(received)];
  if (!wantedEnd || !foundEnd || wantedEnd === foundEnd || normalize('\r') !== '\r')
    return lineDiff(expected, received, room, normalize);

  const [wanted, found] = [expected.replaceAll('\r\n', '\n'), received.replaceAll('\r\n', '\n')];
  const ends = `Its lines end in ${foundEnd}, not ${wantedEnd}.`;
  return normalize(wanted) === normalize(found)
    ? fold(`${ends} Nothing else differs${advice(room, '; equalsText can ignoreLineEnds')}.`, room.columns)
    : [`${ends} Apart from that:`, ...lineDiff(wanted, found, room, normalize)];
}
