// Fits the lines of a report to a terminal. A long line breaks between the outermost parts that it has:
//
//   Received: {"id": 7, "tags": ["a", "b"],
//             "owner": {"name": "Ada"}}
import { unicodeRegex } from '../values/text.ts';

/** A terminal has 80 columns, and Jest indents a message by four. */
export const COLUMNS = 76;
/** However deeply an entry is nested, its lines get this many columns. */
export const MIN_COLUMNS = 40;

const WIDE = unicodeRegex(
  String.raw`[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uff01-\uff60]`,
  'g',
);
/** Matches combining marks and the markers of styles.ts, which take up no column. */
const ZERO_WIDTH = unicodeRegex(String.raw`[\p{Mn}\ufdd0-\ufdd4]`, 'g');

export function columnsOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : [...text.replace(ZERO_WIDTH(), '').replace(WIDE(), '  ')].length;
}

const IN_A_STRING = 100;
/** Matches the space between a label or a remark and a value in brackets, which may have a style. */
const BEFORE_A_VALUE = /^[:)] [\ufdd0-\ufdd3]?[[{]/;

/** Returns the cost of a line break at each character. Only a space allows one, and it costs more inside brackets. */
function breakCosts(characters: readonly string[]): number[] {
  let [depth, isInString, isEscaped] = [0, false, false];
  return characters.map((character, index) => {
    if (character === '"' && !isEscaped) isInString = !isInString;
    isEscaped = character === '\\' && !isEscaped;
    if (!isInString) depth += '([{'.includes(character) ? 1 : ')]}'.includes(character) ? -1 : 0;
    // The runners take a line that starts with "at " for a stack frame.
    if (character !== ' ' || characters.slice(index + 1, index + 4).join('') === 'at ') return Infinity;
    return isInString
      ? IN_A_STRING
      : depth + (/[,.]/.test(characters[index - 1] ?? '') ? 0 : characters[index - 1] === ':' ? 0.6 : 0.3);
  });
}

/** Breaks a line into lines of at most `columns`. Those after the first stand under its value, or four columns in. */
export function fold(line: string, columns: number): string[] {
  if (columnsOf(line) <= columns) return [line];
  const characters = [...line];
  const costs = breakCosts(characters);
  const margin = ' '.repeat(
    /^ *(?:(?:Expected|Received): )?/.exec(line)![0].length + (/^(Expected|Received): /.test(line) ? 0 : 4),
  );
  const lines: string[] = [];
  for (let start = 0; start < characters.length;) {
    const prefix = start === 0 ? '' : margin;
    let [end, used, best] = [start, prefix.length, -1];
    for (; end < characters.length; end++) {
      // A break in the first third of the line would waste more room than it is worth, unless a whole value follows.
      const isBeforeValue =
        costs[end]! < 1 && BEFORE_A_VALUE.test(characters.slice(end - 1, end + 3).join('')) && used > margin.length + 4;
      if (
        costs[end]! < Infinity &&
        (used >= columns / 3 || isBeforeValue) &&
        (best === -1 || costs[end]! <= costs[best]!)
      )
        best = end;
      used += columnsOf(characters[end]!);
      if (used > columns && end > start) break;
    }
    const isAtSpace = end < characters.length && best !== -1;
    lines.push(prefix + characters.slice(start, isAtSpace ? best : end).join(''));
    start = isAtSpace ? best + 1 : end;
  }
  return lines;
}
