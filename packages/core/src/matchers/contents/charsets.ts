import { misuse } from '../../protocol/errors.ts';
import { decodeText } from '../../values/bytes.ts';
import { nodeUtil } from '../../values/node-util.ts';

type Codecs = Pick<typeof globalThis, 'TextDecoder' | 'TextEncoder'>;

/** Jest's jsdom environment hides them. */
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

/** Where windows-1252 differs from Latin-1. Some versions of Node decode it as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function hasByteOrderMark([first, second, third]: Uint8Array): boolean {
  return (
    (first === 0xff && second === 0xfe) ||
    (first === 0xfe && second === 0xff) ||
    (first === 0xef && second === 0xbb && third === 0xbf)
  );
}

/** A byte-order mark wins over the charset, as in browsers. Nothing if the bytes are no text in either. */
export function decodeIn(charset: string | undefined, bytes: Uint8Array): string | undefined {
  if (charset === undefined || hasByteOrderMark(bytes)) return decodeText(bytes);
  const { TextDecoder: Decoder } = codecs();
  try {
    const decoder = new Decoder(charset, { fatal: true });
    const text = decoder.decode(bytes);
    return decoder.encoding === 'windows-1252'
      ? text.replace(/[\x80-\x9f]/g, (unit) => WINDOWS_1252[unit.charCodeAt(0) - 0x80]!)
      : text;
  } catch (error) {
    // Servers send names such as "utf8mb4" or "binary".
    return (error as Error).name === 'RangeError' ? decodeText(bytes) : undefined;
  }
}
