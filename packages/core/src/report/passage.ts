// Shows the passage of a long text that a text matcher's failure is about. For `includes('Total: 42.00')`, it looks up
// short pieces of the sought text, such as "Tot" and "42.". Of the places where those occur, the closest is the one
// that shares the most trigrams with the sought text. All three counts are capped, so the work is linear.
import { escapeString } from '../print/text.ts';
import { readableSpecOf } from '../print/value.ts';
import type { Finding } from '../protocol/outcome.ts';
import { counted } from '../values/text.ts';
import { commonStart, excerpt, lineAt, type Normalize, originalIndex, placeIn } from './excerpts.ts';
import { marked } from './styles.ts';

/** A text up to this length is printed whole. */
const SHORT_TEXT = 100;
const MAX_SOUGHT = 2000;
const MAX_PIECES = 12;
const MAX_PLACES_OF_A_PIECE = 100;
const MAX_TRIGRAMS = 64;

/** What a text matcher looks for. */
export interface TextSearch {
  readonly text: string;
  readonly normalize: Normalize;
  /** Where the text must stand, if not anywhere. */
  readonly anchor?: 'start' | 'end';
  /** Returns the index at which a value matches, for a matcher that asks for more than the text. */
  readonly indexIn?: (value: string) => number;
}

/** A function stands for a search that depends on the received text. */
type Search = TextSearch | ((value: string) => TextSearch);

type SearchOf = (...args: never[]) => Search;

/** The matcher may come from another copy of core, as when Jest loads the setup file and the test in two formats. */
const SEARCH = Symbol.for('matchwise.search');

/**
 * Makes a matcher's reports show a passage in place of a long text. The matcher is recognised by its `describe`, which
 * this marks and returns.
 */
export function withPassage<Args extends unknown[]>(
  describe: (...args: Args) => string,
  searchOf: (...args: Args) => Search,
): (...args: Args) => string {
  return Object.assign(describe, { [SEARCH]: searchOf });
}

/** Returns at most `count` evenly spread pieces of a text, each with its offset. */
function piecesOf(text: string, length: number, count: number): [offset: number, piece: string][] {
  const last = Math.max(text.length - length, 0);
  const offsets = new Set(Array.from({ length: count }, (_, turn) => Math.round((turn * last) / (count - 1))));
  return Array.from(offsets, (offset) => [offset, text.slice(offset, offset + length)]);
}

/** Finds the longest prefix of `sought` in the text. That picks the right row among many that share the same pieces. */
function placeOfLongestStart(text: string, sought: string): number {
  let [best, length] = [-1, 0];
  for (let turn = 0; turn < MAX_PIECES * 2 && length < Math.min(sought.length, 200); turn++) {
    const place = text.indexOf(sought.slice(0, length + 1), best + 1);
    if (place === -1) break;
    [best, length] = [place, Math.max(length + 1, commonStart(sought, text.slice(place, place + sought.length)))];
  }
  return best;
}

/** Returns where the passage starts that is most like `sought`, or -1 if none has half of its trigrams. */
function closestPassage(text: string, sought: string): number {
  // The text may have the same letters in their other Unicode form.
  const inOtherForm = Math.max(text.indexOf(sought.normalize('NFC')), text.indexOf(sought.normalize('NFD')));
  if (inOtherForm !== -1 && !text.includes(sought)) return inOtherForm;
  if (sought.length < 3) return -1;
  const places = new Set([Math.max(placeOfLongestStart(text, sought), 0)]);
  for (const [offset, piece] of piecesOf(sought, Math.min(8, Math.max(3, sought.length >> 2)), MAX_PIECES)) {
    let place = -1;
    for (let turn = 0; turn < MAX_PLACES_OF_A_PIECE && (place = text.indexOf(piece, place + 1)) !== -1; turn++)
      places.add(Math.max(place - offset, 0));
  }
  const trigrams = piecesOf(sought, 3, MAX_TRIGRAMS);
  let [best, bestScore] = [-1, trigrams.length / 2 - 0.5];
  for (const place of places) {
    const passage = text.slice(Math.max(place - 4, 0), place + sought.length + 4);
    const held = trigrams.filter(([, trigram]) => passage.includes(trigram)).length;
    const score = held + commonStart(sought, text.slice(place, place + sought.length)) / (sought.length + 1);
    if (score > bestScore) [best, bestScore] = [place, score];
  }
  return best;
}

function linesFor(value: string, search: TextSearch, negated: boolean, columns: number): string[] {
  const { text, normalize, anchor, indexIn } = search;
  const room = columns - '  ""'.length;
  const show = (source: string, index: number, leadIn: number, style = marked.received): string => {
    const { before, rest } = excerpt(source, index, { columns: room, leadIn }, escapeString);
    return `  ${style(`"${before}${rest}"`)}`;
  };
  /** Shows the value around `index`, but only the lines that reach from `from` to `to`. */
  const showLines = (from: number, index: number, to: number, leadIn: number): string => {
    const start = from === 0 ? 0 : value.lastIndexOf('\n', from - 1) + 1;
    const end = value.indexOf('\n', to);
    return show(value.slice(start, end === -1 ? undefined : end), index - start, leadIn);
  };
  const lineCount = lineAt(value, value.length - 1);
  const size = `Received: a text of ${lineCount > 1 ? counted(lineCount, 'line') : counted(value.length, 'character')}`;
  const where = (index: number): string => placeIn(value, index);
  const end = show(value, value.length, room - 1);

  const [haystack, needle] = [normalize(value), normalize(text)];
  const original = (index: number): number => originalIndex(value, index, normalize);
  if (negated) {
    const index =
      indexIn?.(value) ?? original(anchor === 'end' ? haystack.length - needle.length : haystack.indexOf(needle));
    return [`${size}. It matches ${where(index)}:`, showLines(index, index, index + text.length, room / 2)];
  }
  const start = anchor === 'start' ? 0 : closestPassage(haystack, needle.slice(0, MAX_SOUGHT));
  if (start === -1) return [`${size}, which starts and ends:`, show(value, 0, 0), end];

  const agreed = commonStart(needle, haystack.slice(start, start + needle.length));
  const index = original(start + agreed);
  const isLong = text.length > room / 2 && agreed < needle.length;
  const leadIn = isLong ? room / 2 : room - text.length + agreed - 16;
  return [
    anchor === 'start' ? `${size}. It differs ${where(index)}:` : `${size}. The closest passage is ${where(index)}:`,
    showLines(original(start), index, anchor === 'end' ? index + text.length + 1 : index + 1, leadIn),
    ...(isLong ? ['Expected there:', show(text, originalIndex(text, agreed, normalize), leadIn, marked.expected)] : []),
    ...(anchor === 'end' && (value.length - index > room - leadIn - 2 || value.includes('\n', index + text.length + 1))
      ? ['It ends:', end]
      : []),
  ];
}

/** Returns the lines that replace a long received text, or `undefined` unless the finding is that of a text matcher. */
export function passageLines({ expected, received, negated = false }: Finding, columns: number): string[] | undefined {
  const outer = readableSpecOf(expected);
  const spec = outer?.definition.name === 'toMatchPattern' ? readableSpecOf(outer.args[0]) : outer;
  const searchOf = (spec?.definition.describe as { [SEARCH]?: SearchOf } | undefined)?.[SEARCH];
  if (!spec || !searchOf || typeof received !== 'string' || received.length <= SHORT_TEXT) return undefined;
  const search = searchOf(...(spec.args as never[]));
  return linesFor(received, typeof search === 'function' ? search(received) : search, negated, columns);
}
