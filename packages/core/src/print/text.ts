import { counted, formatCount, unicodeRegex } from '../values/text.ts';

export const DEFAULT_WIDTH = 200;

const CONTROL = unicodeRegex(String.raw`[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Noncharacter_Code_Point}]`, 'g');
const INVISIBLE = unicodeRegex(
  String.raw`(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}\p{Noncharacter_Code_Point}\u2800]`,
  'g',
);
const IDENTIFIER = unicodeRegex(String.raw`^[\p{ID_Start}_$][\p{ID_Continue}$]*$`);
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16).padStart(4, '0');
  return SHORT_ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex}`);
}

/** Escapes what would move the cursor, recolour the terminal or reorder the line. That is enough for prose. */
export function escapeControls(text: string): string {
  return text.replace(CONTROL(), escapeCharacter);
}

/** Also escapes what cannot be seen, which matters in data. */
export function escapeInvisible(text: string): string {
  return text.replace(INVISIBLE(), escapeCharacter);
}

/** Removes spaces and invisible characters, which a reader cannot tell apart. */
export function withoutInvisible(text: string): string {
  return text.replace(INVISIBLE(), '').replaceAll(' ', '');
}

export function escapeString(text: string): string {
  return escapeInvisible(text.replace(/["\\]/g, '\\$&'));
}

/** Returns the first `length` code units, or one less where that would split a character. */
export function head(text: string, length: number): string {
  return text.slice(0, /[\ud800-\udbff]/.test(text.charAt(length - 1)) ? length - 1 : length);
}

export function clip(text: string, width: number): string {
  return text.length <= width ? text : `${head(text, width - 1)}…`;
}

export function quote(text: string, width = 200): string {
  const escaped = escapeString(text.length > width ? head(text, width) : text);
  if (text.length <= width && escaped.length <= width * 2) return `"${escaped}"`;
  return `"${head(escaped, width)}…" (${counted(text.length, 'character')})`;
}

export function isIdentifier(name: string): boolean {
  return IDENTIFIER().test(name) && escapeInvisible(name) === name;
}

/** Joins as many parts as fit in `width`, at least one, and counts the rest. */
export function joinWithin(
  total: number,
  partAt: (index: number, room: number) => string,
  width: number,
  separator = ', ',
): string {
  let text = '';
  for (let index = 0; index < total; index++) {
    const part = partAt(index, width - text.length);
    if (index > 0 && text.length + part.length > width)
      return `${text}${separator}… ${formatCount(total - index)} more`;
    text += index > 0 ? separator + part : part;
  }
  return text;
}

export function printPrimitive(value: unknown, width: number): string {
  if (typeof value === 'string') return quote(value, width);
  if (typeof value === 'bigint') return `${clip(String(value), width)}n`;
  if (typeof value === 'function') {
    return `[Function ${clip(escapeInvisible(typeof value.name === 'string' ? value.name : ''), width) || 'anonymous'}]`;
  }
  return Object.is(value, -0) ? '-0' : clip(escapeInvisible(String(value)), width);
}
