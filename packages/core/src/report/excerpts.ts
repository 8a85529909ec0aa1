// Finds and cuts out the part of a long text that a report should show.
import { head } from '../print/text.ts';
import { formatCount } from '../values/text.ts';
import { columnsOf } from './columns.ts';

/** Removes from a text what a matcher ignores, such as case or white space. */
export type Normalize = (text: string) => string;

export const AS_IT_IS: Normalize = (text) => text;

const CHUNK = 4096;

/** Returns the length of the prefix that two texts share. */
export function commonStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return head(a, length).length;
}

/** Maps an index in the normalized text back to the index in `text`. */
export function originalIndex(text: string, index: number, normalize: Normalize): number {
  if (normalize === AS_IT_IS) return index;
  for (let start = 0; start < text.length;) {
    const chunk = text.slice(start, start + CHUNK + (text[start + CHUNK - 1] === '\r' ? 1 : 0));
    const { length } = normalize(chunk);
    if (index < length) {
      let [low, high] = [0, chunk.length - 1];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (normalize(chunk.slice(0, middle + 1)).length > index) high = middle;
        else low = middle + 1;
      }
      return start + low;
    }
    [start, index] = [start + chunk.length, index - length];
  }
  return text.length;
}

/** Returns where two texts first differ once they are normalized, as an index into each original. */
export function firstDifference(a: string, b: string, normalize: Normalize): [inA: number, inB: number] {
  const index = commonStart(normalize(a), normalize(b));
  return [originalIndex(a, index, normalize), originalIndex(b, index, normalize)];
}

export function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** Words a place in a text: by its line or, in a text of one line, by its index. */
export function placeIn(text: string, index: number): string {
  return text.slice(0, -1).includes('\n')
    ? `on line ${formatCount(lineAt(text, index))}`
    : `at index ${formatCount(index)}`;
}

/** Takes as many of the characters as fit in `columns` once they are escaped. */
function taken(characters: readonly string[], columns: number, escape: (text: string) => string): string[] {
  const kept: string[] = [];
  for (const character of characters) {
    columns -= columnsOf(escape(character));
    if (columns < 0) break;
    kept.push(character);
  }
  return kept;
}

/**
 * Cuts out and escapes the text around `index`, in at most `columns`, of which up to `leadIn` come before the index.
 */
export function excerpt(
  text: string,
  index: number,
  { columns, leadIn }: { columns: number; leadIn: number },
  escape: (text: string) => string,
): { before: string; rest: string } {
  const from = index <= 2 * columns ? 0 : head(text, index - 2 * columns).length;
  const start = taken([...text.slice(from, index)].reverse(), leadIn, escape)
    .reverse()
    .join('');
  const before = (start.length < index ? '…' : '') + escape(start);
  const following = [...head(text.slice(index, index + 2 * columns + 2), 2 * columns)];
  const room = columns - columnsOf(before);
  const whole = taken(following, room, escape).join('');
  const isCut = index + whole.length < text.length;
  return { before, rest: isCut ? `${escape(taken(following, room - 1, escape).join(''))}…` : escape(whole) };
}
