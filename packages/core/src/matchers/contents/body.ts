// Turns the bytes of a body into plain data, by their content type or as the user asks.
import { groupByName } from '../../kinds/parameters.ts';
import { print } from '../../print/value.ts';
import { misuse } from '../../protocol/errors.ts';
import { bytesOf, decodeText, fromCodeUnits, withoutByteOrderMark } from '../../values/bytes.ts';
import { type Bag, callMethod, hasMethods, isObject } from '../../values/objects.ts';
import { decodeIn } from './charsets.ts';

/** How to read a body whatever its content type says. */
export type BodyFormat = 'text' | 'json' | 'bytes';

/** What a Blob or a file in a form holds. */
export type BlobContents<Body = unknown> = {
  name?: string;
  type: string;
  body: Body;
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

/** A name that is repeated holds an array in the record. */
export function recordOf(entries: Iterable<readonly [string, unknown]>): Record<string, unknown> {
  return Object.fromEntries(groupByName(entries));
}

export function bodyOfText(text: string, contentType: string, as?: BodyFormat): unknown {
  if (!as && mediaTypeOf(contentType) === 'application/x-www-form-urlencoded')
    return recordOf(new URLSearchParams(text));
  if (as ? as === 'text' : !isJson(contentType)) return text;
  try {
    return JSON.parse(withoutByteOrderMark(text)) as unknown;
  } catch {
    if (as) throw misuse('contentsOf', `the body is not JSON: ${print(text, 200)}. Read it with { as: 'text' }.`);
    return text;
  }
}

/** Node 20 refuses a form whose data holds the text of the boundary, so a short boundary is swapped for this one. */
const LONG_BOUNDARY = '----matchwise-6c1f0e5a9b7d4382';

async function readMultipart(bytes: Uint8Array, contentType: string): Promise<unknown> {
  const [, quoted, unquoted] = /;\s*boundary\s*=\s*(?:"([^"]*)"|([^\s;]+))/i.exec(contentType) ?? [];
  const boundary = quoted ?? unquoted;
  if (boundary === undefined)
    throw misuse(
      'contentsOf',
      "the content type of the multipart form names no boundary, so no server can parse it. Let FormData set that header, or read it with { as: 'text' }.",
    );
  const text = `\r\n${fromCodeUnits(bytes)}`.replaceAll(`\r\n--${boundary}`, `\r\n--${LONG_BOUNDARY}`);
  const body = Uint8Array.from(text.slice(2), (unit) => unit.charCodeAt(0));
  const headers = { 'content-type': `multipart/form-data; boundary=${LONG_BOUNDARY}` };
  let form: unknown;
  try {
    form = await new Response(body, { headers }).formData();
  } catch (error) {
    const cause = typeof Response === 'undefined' ? 'this environment has no Response' : (error as Error).message;
    throw misuse('contentsOf', `the multipart form cannot be parsed (${cause}). Read it with { as: 'text' }.`);
  }
  return readForm(form as Bag);
}

/** Without `as`, a body that is not what its type says stays text or bytes, so that the report shows it. */
export async function bodyOfBytes(bytes: Uint8Array, contentType: string, as?: BodyFormat): Promise<unknown> {
  // A Buffer, or bytes from another realm, would not equal the test's Uint8Array, so they are copied.
  const copy = (): Uint8Array => new Uint8Array(bytes);
  if (!as && mediaTypeOf(contentType) === 'multipart/form-data') return readMultipart(bytes, contentType);
  if (as ? as === 'bytes' : !isText(contentType)) return copy();
  // JSON is UTF-8 by definition, and some servers add another charset to every type.
  const asUnicode = as === 'json' || isJson(contentType) ? decodeText(bytes) : undefined;
  const text = asUnicode ?? decodeIn(charsetOf(contentType), bytes);
  if (text !== undefined) return bodyOfText(text, contentType, as);
  if (!as) return copy();
  const charset = charsetOf(contentType) ?? 'UTF-8 or UTF-16';
  throw misuse('contentsOf', `the body is not text in ${charset}. Read it with { as: 'bytes' }.`);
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

/** jsdom's Blob has no method to read it. Outside jsdom's environment, only the buffer that it keeps can be read. */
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

export async function readBlob(blob: Bag, as?: BodyFormat): Promise<BlobContents> {
  const type = blob.type as string;
  const body = await bodyOfBytes(await bytesOfBlob(blob), type, as);
  return typeof blob.name === 'string' ? { name: blob.name, type, body } : { type, body };
}
