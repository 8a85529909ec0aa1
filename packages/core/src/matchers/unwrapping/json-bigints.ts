import { type Bag, isObject } from '../../values/objects.ts';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/**
 * Gives the integers beyond 2^53 in a parsed value their exact bigints. Not every engine shows a reviver the source
 * text, so the text is parsed again with those integers quoted, and the two results are laid side by side.
 */
export function withBigInts(parsed: unknown, text: string): unknown {
  const isBig = (token: string): boolean => /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token));
  const quoted = text.replace(STRING_OR_NUMBER, (token) => (isBig(token) ? `"${token}"` : token));
  if (quoted === text) return parsed;
  const root: Bag = { parsed };
  const pending: [Bag, Bag][] = [[root, { parsed: JSON.parse(quoted) as unknown }]];
  for (const [holder, twin] of pending) {
    for (const [key, part] of Object.entries(holder)) {
      if (isObject(part)) pending.push([part, twin[key] as Bag]);
      else if (typeof part === 'number' && typeof twin[key] === 'string') holder[key] = BigInt(twin[key]);
    }
  }
  return root.parsed;
}
