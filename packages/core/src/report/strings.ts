import { align, type Hunk } from '../pairing/alignment.ts';
import { escapeCharacter, escapeInvisible, escapeString, head, quote } from '../print/text.ts';
import { counted, formatCount, unicodeRegex } from '../values/text.ts';
import { marked } from './styles.ts';

const SHORT_STRING = 60;
const LEAD_IN = 24;
const CONTEXT_LINES = 2;
const MAX_LINE_EDITS = 400;

function firstDifference(expected: string, received: string): number {
  let index = 0;
  while (index < expected.length && expected.charCodeAt(index) === received.charCodeAt(index)) index++;
  return head(expected, index).length;
}

/** The part of a text around `index`. */
function excerpt(text: string, index: number, width: number): { before: string; rest: string } {
  const start = text.length <= width || index <= LEAD_IN ? 0 : head(text, index - LEAD_IN).length;
  const rest = head(text.slice(index), Math.max(width - (index - start), LEAD_IN));
  return {
    before: (start > 0 ? '…' : '') + text.slice(start, index),
    rest: rest + (index + rest.length < text.length ? '…' : ''),
  };
}

/** Texts such as a composed and a decomposed é. */
function areLookalikes(expected: string, received: string): boolean {
  return expected.normalize('NFKC') === received.normalize('NFKC');
}

function inAscii(text: string): string {
  return text.replace(/[^ -~]/gu, escapeCharacter);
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

const WIDE = unicodeRegex(
  String.raw`[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uff01-\uff60]`,
  'g',
);
const COMBINING = unicodeRegex(String.raw`\p{Mn}`, 'g');

/** A mark under the character of the received text that follows this part of it. */
function caretAfter(before: string): string {
  const columns = [...escapeString(before).replace(COMBINING(), '').replace(WIDE(), '  ')].length;
  return `${' '.repeat('Received: "'.length + columns)}^`;
}

/** In two texts that have nothing in common, no place is worth a mark. */
function sharesText(expected: string, received: string, index: number): boolean {
  return index > 0 || (Math.min(expected.length, received.length) > 1 && expected.slice(-2) === received.slice(-2));
}

function oneLineDifference(expected: string, received: string, width: number): string[] {
  const index = firstDifference(expected, received);
  const looksAlike = areLookalikes(expected, received);
  const remark = lookalikeRemark(expected, received, index, looksAlike);
  if (Math.max(expected.length, received.length) <= Math.min(SHORT_STRING, width)) {
    const [wanted, found] = [expected, received].map((text) => (looksAlike ? inAscii(quote(text)) : quote(text)));
    return [
      `Expected: ${marked.expected(wanted!)}`,
      `Received: ${marked.received(found!)}`,
      ...(looksAlike || !sharesText(expected, received, index)
        ? []
        : [`${caretAfter(received.slice(0, index))} first difference`]),
      ...(looksAlike ? [] : remark),
    ];
  }
  const window = Math.min(width, 100);
  const isCut = Math.max(expected.length, received.length) > window;
  const [wanted, found] = [expected, received].map((text) =>
    excerpt(text, index, isCut ? Math.min(window, text.length - 1) : window),
  );
  const show = ({ before, rest }: { before: string; rest: string }): string => `"${escapeString(before + rest)}"`;
  const lengths =
    expected.length === received.length
      ? ''
      : `; ${counted(received.length, 'character')} instead of ${formatCount(expected.length)}`;
  return [
    `Expected: ${marked.expected(show(wanted!))}`,
    `Received: ${marked.received(show(found!))}`,
    `${caretAfter(found!.before)} first difference at index ${formatCount(index)}${lengths}`,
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

function lineDiff(expectedText: string, receivedText: string, width: number): string[] {
  const [expected, received] = [expectedText.split('\n'), receivedText.split('\n')];
  const maxLines = Math.max(2, Math.floor(width / 16));
  const show = (line: string, from = 0): string => {
    const { before, rest } = excerpt(line, from, width);
    const text = escapeInvisible((before + rest).replace(/\\(?=[rtu])/g, '\\\\'));
    return text === '' ? '(empty line)' : text.replace(/ +$/, (spaces) => '·'.repeat(spaces.length));
  };
  const side = (lines: string[], others: string[], sign: string, style: (text: string) => string): string[] => [
    ...lines
      .slice(0, maxLines)
      .map((line, index) => style(`${sign} ${show(line, firstDifference(line, others[index] ?? ''))}`)),
    ...(lines.length > maxLines ? [style(`${sign} … ${counted(lines.length - maxLines, 'more line')}`)] : []),
  ];
  const unchanged = (from: number, to: number): string[] =>
    received.slice(from, to).map((line) => marked.dim(line === '' ? '' : `  ${show(line)}`));

  const lines = [marked.expected('- Expected'), marked.received('+ Received')];
  const hunks = lineHunks(expected, received);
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
    if (removed.length === 1 && added.length === 1)
      lines.push(...lookalikeRemark(removed[0]!, added[0]!, firstDifference(removed[0]!, added[0]!)));
    lines.push(...unchanged(hunk.rightEnd, shownTo));
  }
  return lines;
}

/** The lines that show how two unequal strings differ. */
export function stringDifference(expected: string, received: string, width: number): string[] {
  const isMultiline = (text: string): boolean => text.slice(0, -1).includes('\n');
  const wantsDiff = expected !== '' && received !== '' && (isMultiline(expected) || isMultiline(received));
  return wantsDiff ? lineDiff(expected, received, width) : oneLineDifference(expected, received, width);
}
