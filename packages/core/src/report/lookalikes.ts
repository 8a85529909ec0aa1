// A letter such as ü can be one character, or a u and a combining mark. The two print alike, but are not equal.
import { escapeCharacter } from '../print/text.ts';
import { unicodeRegex } from '../values/text.ts';
import { fold } from './columns.ts';

/** Matches a character with its combining marks, or with the rest of its Korean syllable, or one beyond ASCII alone. */
const LETTER = unicodeRegex(String.raw`[^\n][\p{M}\u1160-\u11ff]+|[^\0-\x7f]`, 'g');
const CARET = /^ *\^/;

export function inAscii(text: string): string {
  return text.replace(/[^ -~]/gu, escapeCharacter);
}

/** Escapes each letter that stands in the blocks of a report in more than one form, be it in a text, a key or a path. */
export function withLookalikesEscaped(blocks: readonly string[][], columns: number): readonly string[][] {
  const text = blocks.flat().join('\n');
  if (text === text.normalize()) return blocks;
  const letters = new Set(text.match(LETTER()));
  const lookalikes = new Set(
    [...letters].flatMap((letter) => {
      const composed = letter.normalize();
      return composed !== letter && letters.has(composed) ? [letter, composed] : [];
    }),
  );
  const escaped = (line: string): string[] => {
    const changed = line.replace(LETTER(), (letter) => (lookalikes.has(letter) ? inAscii(letter) : letter));
    return changed === line ? [line] : fold(changed, columns);
  };
  // Escapes would move a text away from the mark under it, and such a block names the difference already.
  return blocks.map((lines) => (lines.some((line) => CARET.test(line)) ? lines : lines.flatMap(escaped)));
}
