import { misuse } from '../../protocol/errors.ts';
import { decodeText } from '../../values/bytes.ts';
import { nodeUtil } from '../../values/node-util.ts';

type Codecs = Pick<typeof globalThis, 'TextDecoder' | 'TextEncoder'>;

/** Jest's jsdom environment hides TextDecoder and TextEncoder, so they may have to come from Node. */
function codecs(): Codecs {
  if (typeof TextDecoder !== 'undefined') return globalThis;
  const found = nodeUtil();
  if (found) return found;
  throw misuse(
    'contentsOf',
    'this environment has no TextDecoder. Add that of node:util to the globals, with TextEncoder.',
  );
}

export function encodeUtf8(text: string): Uint8Array {
  return new (codecs().TextEncoder)().encode(text);
}

function hasByteOrderMark([first, second, third]: Uint8Array): boolean {
  return (
    (first === 0xff && second === 0xfe) ||
    (first === 0xfe && second === 0xff) ||
    (first === 0xef && second === 0xbb && third === 0xbf)
  );
}

/** Gives `undefined` for bytes that are not text in the charset. A byte-order mark overrides it, as in browsers. */
export function decodeIn(charset: string | undefined, bytes: Uint8Array): string | undefined {
  if (charset === undefined || hasByteOrderMark(bytes)) return decodeText(bytes);
  const { TextDecoder: Decoder } = codecs();
  try {
    const decoder = new Decoder(charset, { fatal: true });
    // Some versions of Node take windows-1252 for Latin-1, except when they decode a stream.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    // Servers send names such as "utf8mb4" or "binary".
    return (error as Error).name === 'RangeError' ? decodeText(bytes) : undefined;
  }
}
