import { unicodeRegex } from './text.ts';

/** Returns a view of the bytes of an ArrayBuffer, DataView, typed array or Buffer, without copying them. */
export function bytesOf(binary: object): Uint8Array {
  return ArrayBuffer.isView(binary)
    ? new Uint8Array(binary.buffer, binary.byteOffset, binary.byteLength)
    : new Uint8Array(binary as ArrayBuffer);
}

/** Returns the elements of a typed array, or the bytes of any other binary value. */
export function unitsOf(binary: object): ArrayLike<number | bigint> {
  return 'BYTES_PER_ELEMENT' in binary ? (binary as Uint8Array) : bytesOf(binary);
}

const CHUNK = 8192;
const SURROGATE_OR_NUL = unicodeRegex(String.raw`[\p{Cs}\0]`);
/**
 * Matches the start of JSON or XML in UTF-16 that was decoded as UTF-8. Counting zeros would miss such a text, since
 * many Asian characters decode as two ASCII ones.
 */
const WIDE_DOCUMENT = /^(?:\0["<[{]|["<[{]\0)/;
const RARE_CONTROL = unicodeRegex(String.raw`(?![\0\t\n\r])\p{Cc}`);

export const UNKNOWN_ENCODING =
  'its encoding cannot be told: the bytes are neither UTF-8 nor UTF-16. Decode them first, or save the text as UTF-8';

/** Converts in chunks, since a call can take only so many arguments. */
export function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let start = 0; start < units.length; start += CHUNK)
    text += String.fromCharCode(...units.subarray(start, start + CHUNK));
  return text;
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    // Jest's jsdom environment has no TextDecoder. Percent-decoding is strict UTF-8 too, only slower.
    if (typeof TextDecoder === 'undefined')
      return decodeURIComponent(Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''));
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeUtf16(bytes: Uint8Array, isLittleEndian: boolean): string | undefined {
  if (bytes.length % 2 !== 0) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = fromCodeUnits(
    Uint16Array.from({ length: bytes.length / 2 }, (_, index) => view.getUint16(2 * index, isLittleEndian)),
  );
  // Lone surrogates mean damage, and NUL characters mean UTF-32 or binary data.
  return SURROGATE_OR_NUL().test(text) ? undefined : text;
}

function decodeKeepingMark(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return decodeUtf16(bytes, true);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return decodeUtf16(bytes, false);
  if (!bytes.includes(0)) return decodeUtf8(bytes);
  // Without a byte-order mark, UTF-16 is recognised by the zero byte in each of its ASCII characters.
  let [zerosAtEven, zerosAtOdd] = [0, 0];
  bytes.forEach((byte, index) => {
    if (byte === 0 && index % 2 === 0) zerosAtEven++;
    else if (byte === 0) zerosAtOdd++;
  });
  const [fewer, more] = [Math.min(zerosAtEven, zerosAtOdd), Math.max(zerosAtEven, zerosAtOdd)];
  const utf8 = decodeUtf8(bytes);
  // A stray NUL in text that is otherwise clean UTF-8, as in a list of file names, is a character.
  const hasStrayNul = utf8 !== undefined && 4 * (more + fewer) < bytes.length && !RARE_CONTROL().test(utf8);
  if (hasStrayNul && !WIDE_DOCUMENT.test(utf8)) return utf8;
  // Some other characters have a zero byte too, so the two ends decide first: most texts begin and end in ASCII.
  const [first, second, beforeLast, last] = [bytes[0], bytes[1], bytes.at(-2), bytes.at(-1)].map((byte) => byte === 0);
  if (first === beforeLast && second === last && first !== second) return decodeUtf16(bytes, second!);
  return more > 2 * fewer ? decodeUtf16(bytes, zerosAtOdd > zerosAtEven) : undefined;
}

export function withoutByteOrderMark(text: string): string {
  return text.replace(/^\ufeff+/, '');
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Returns `undefined` if the encoding is unclear. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const text = decodeKeepingMark(bytes);
  return text === undefined ? undefined : withoutByteOrderMark(text);
}
