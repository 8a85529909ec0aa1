import { quote } from '../../print/text.ts';

const SPACE = /[ \t\n\r]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const STRING_PIECE = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * Finds where invalid JSON goes wrong. `JSON.parse` gives a position for only some errors, and differently in each
 * engine.
 */
function errorPosition(text: string): number {
  let position = 0;
  const take = (token: RegExp | string): boolean => {
    if (typeof token === 'string') return text[position] === token && ++position > 0;
    token.lastIndex = position;
    return token.test(text) && (position = token.lastIndex) >= 0;
  };
  const takeAfterSpace = (token: RegExp | string): boolean => take(SPACE) && take(token);
  const takeRestOfString = (): boolean => {
    while (take(STRING_PIECE));
    return take('"');
  };

  const closers: string[] = [];
  for (;;) {
    if (closers[closers.length - 1] === '}' && !(takeAfterSpace('"') && takeRestOfString() && takeAfterSpace(':')))
      return position;
    const closer = takeAfterSpace('{') ? '}' : take('[') ? ']' : undefined;
    if (closer && !takeAfterSpace(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !(take('"') ? takeRestOfString() : take(SCALAR))) return position;
    while (closers.length > 0 && takeAfterSpace(closers[closers.length - 1]!)) closers.pop();
    if (!take(SPACE) || closers.length === 0 || !take(',')) return position;
  }
}

export function describeJsonError(text: string): string {
  const position = errorPosition(text);
  const linesBefore = text.slice(0, position).split(/\r\n?|\n/);
  const found =
    position < text.length
      ? quote(text.slice(position, position + 20).split(/[\r\n]/)[0] || text.charAt(position))
      : 'end of text';
  return `invalid JSON: unexpected ${found} at position ${position}, line ${linesBefore.length}, column ${linesBefore[linesBefore.length - 1]!.length + 1}`;
}
