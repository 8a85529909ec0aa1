import { groupByName } from '../../kinds/parameters.ts';
import { misuse } from '../../protocol/errors.ts';
import { bytesOf, withoutByteOrderMark } from '../../values/bytes.ts';
import { type Bag, callMethod, hasMethods, isObject } from '../../values/objects.ts';
import { decodeIn } from './charsets.ts';
import { type FormPart, parseMultipart } from './multipart.ts';

/** What a Blob or a file in a form holds. */
export type BlobContents = {
  name?: string;
  type: string;
  body: unknown;
};

export function charsetOf(contentType: string): string | undefined {
  return /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(contentType)?.[1];
}

function mediaTypeOf(contentType: string): string {
  return contentType.split(';')[0]!.trim().toLowerCase();
}

export function isJson(contentType: string): boolean {
  return /[/+]json$/.test(mediaTypeOf(contentType));
}

export function isText(contentType: string): boolean {
  const TEXTUAL =
    /^text\/|[/+](json|xml|yaml)$|\/(x-)?(javascript|ecmascript|ndjson|yaml|graphql|sql|www-form-urlencoded)$/;
  return TEXTUAL.test(mediaTypeOf(contentType));
}

/** A repeated name holds an array. */
function recordOf(entries: Iterable<readonly [string, unknown]>): Record<string, unknown> {
  return Object.fromEntries(groupByName(entries));
}

export function bodyOfText(text: string, contentType: string): unknown {
  if (mediaTypeOf(contentType) === 'application/x-www-form-urlencoded') return recordOf(new URLSearchParams(text));
  if (!isJson(contentType)) return text;
  try {
    return JSON.parse(withoutByteOrderMark(text)) as unknown;
  } catch {
    return text;
  }
}

function entryOf({ name, filename, type = 'text/plain', bytes }: FormPart): [string, unknown] {
  if (filename !== undefined) return [name, { name: filename, type, body: bodyOfBytes(bytes, type) }];
  return [name, decodeIn(charsetOf(type) ?? 'utf-8', bytes) ?? new Uint8Array(bytes)];
}

/** What cannot be read as its type says stays as it is, so that the report shows it. */
export function bodyOfBytes(bytes: Uint8Array, contentType: string): unknown {
  const isMultipart = mediaTypeOf(contentType) === 'multipart/form-data';
  const parts = isMultipart ? parseMultipart(bytes, contentType) : undefined;
  if (parts) return recordOf(parts.map(entryOf));
  const text = isText(contentType) || isMultipart ? decodeIn(charsetOf(contentType), bytes) : undefined;
  // A copy, since a Buffer, or bytes from another realm, would not equal the test's Uint8Array.
  return text === undefined ? new Uint8Array(bytes) : bodyOfText(text, contentType);
}

export async function readForm(form: Bag): Promise<Record<string, unknown>> {
  const entries = [...(form as unknown as Iterable<[string, unknown]>)];
  return recordOf(
    await Promise.all(
      entries.map(async ([name, value]) => [name, isObject(value) ? await readBlob(value) : value] as const),
    ),
  );
}

interface BlobReader {
  readonly result: ArrayBuffer;
  readonly error: Error;
  onload: () => void;
  onerror: () => void;
  readAsArrayBuffer(blob: unknown): void;
}

/** jsdom's Blob has no method to read it. Outside its environment, there is only the buffer that it keeps. */
export async function bytesOfBlob(blob: Bag): Promise<Uint8Array> {
  if (hasMethods(blob, 'arrayBuffer')) return bytesOf((await callMethod(blob, 'arrayBuffer')) as ArrayBuffer);
  const kept = Object.getOwnPropertySymbols(blob)
    .map((key) => (blob[key] as Bag | undefined)?._buffer)
    .find((part) => ArrayBuffer.isView(part));
  if (kept) return bytesOf(kept);
  const { FileReader } = globalThis as { FileReader?: new () => BlobReader };
  if (!FileReader)
    throw misuse('contentsOf', 'this Blob has no arrayBuffer method, and there is no FileReader. Read it yourself.');
  const reader = new FileReader();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(bytesOf(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}

export async function readBlob(blob: Bag): Promise<BlobContents> {
  const type = blob.type as string;
  const body = bodyOfBytes(await bytesOfBlob(blob), type);
  return typeof blob.name === 'string' ? { name: blob.name, type, body } : { type, body };
}
