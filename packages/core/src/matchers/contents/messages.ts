import { BINARY } from '../../kinds/binary.ts';
import { BLOB } from '../../kinds/blob.ts';
import { hasKind } from '../../kinds/kind-of.ts';
import { groupByName } from '../../kinds/parameters.ts';
import { print } from '../../print/value.ts';
import { misuse } from '../../protocol/errors.ts';
import { bytesOf, withoutByteOrderMark } from '../../values/bytes.ts';
import { iteratorKey } from '../../values/intrinsics.ts';
import { ownKeys } from '../../values/keys.ts';
import { type Bag, callMethod, hasMethods, isObject } from '../../values/objects.ts';
import { bodyOfBytes, bodyOfText, bytesOfBlob, charsetOf, isJson, isText } from './body.ts';
import { encodeUtf8 } from './charsets.ts';
import { alreadyRead, bytesOfStream, isStream } from './chunks.ts';

/** By lower-case name. Only `set-cookie` is a list. */
export type HeaderRecord = Record<string, string | string[] | undefined> & {
  'content-type'?: string;
  'set-cookie'?: string[];
};

export type ResponseContents = {
  status: number;
  headers: HeaderRecord;
  body: unknown;
};

export type RequestContents = {
  method: string;
  url: string;
  headers: HeaderRecord;
  body: unknown;
};

function headersOf(source: unknown): HeaderRecord {
  const bag = source as Bag;
  const entries = hasMethods(bag, iteratorKey) ? [...(source as Iterable<[string, unknown]>)] : Object.entries(bag);
  const lines = entries.flatMap(([name, value]) =>
    [value].flat().map((line) => [name.toLowerCase(), String(line)] as const),
  );
  const headers = new Map<string, string | string[]>();
  for (const [name, value] of groupByName(lines)) {
    const values = [value].flat() as string[];
    headers.set(name, name === 'set-cookie' ? values : values.join(', '));
  }
  // Some look-alikes join the cookies when they are iterated.
  if (headers.has('set-cookie') && hasMethods(bag, 'getSetCookie'))
    headers.set('set-cookie', [...(callMethod(bag, 'getSetCookie') as string[])]);
  return Object.fromEntries(headers);
}

function bodyOf(bytes: Uint8Array, headers: HeaderRecord): unknown {
  return bytes.length === 0 ? undefined : bodyOfBytes(bytes, headers['content-type'] ?? '');
}

/** It reads a clone, so the body stays readable. */
export async function readFetchMessage(message: Bag): Promise<RequestContents | ResponseContents> {
  if (message.bodyUsed === true || (message.body as Bag | null | undefined)?.locked === true)
    throw alreadyRead('the body');
  const headers = headersOf(message.headers);
  const clone = callMethod(message, 'clone') as Bag;
  const bytes = isStream(clone.body)
    ? await bytesOfStream(clone.body)
    : bytesOf((await callMethod(clone, 'arrayBuffer')) as ArrayBuffer);
  const body = bodyOf(bytes, headers);
  return typeof message.status === 'number'
    ? { status: message.status, headers, body }
    : { method: message.method as string, url: message.url as string, headers, body };
}

export async function readPlaywrightResponse(response: Bag): Promise<ResponseContents> {
  const lines = (await callMethod(response, 'headersArray')) as { name: string; value: string }[];
  const headers = headersOf(lines.map(({ name, value }) => [name, value]));
  const body = bodyOf(bytesOf((await callMethod(response, 'body')) as Uint8Array), headers);
  return { status: callMethod(response, 'status') as number, headers, body };
}

/** For a client that has decoded the body as UTF-8, whatever it was. `remedy` makes it keep the bytes. */
function bodyOfDecoded(text: string, headers: HeaderRecord, remedy: string): unknown {
  const type = headers['content-type'] ?? '';
  const isUtf8 = isText(type) && /^utf-?8$/i.test(charsetOf(type) ?? 'utf-8');
  if (isUtf8) return text === '' ? undefined : bodyOfText(withoutByteOrderMark(text), type);
  if (text.includes('\ufffd'))
    throw misuse(
      'contentsOf',
      `the client has read a body of type ${print(type)} as UTF-8, and lost some of it. Use ${remedy}.`,
    );
  return bodyOf(encodeUtf8(text), headers);
}

export function readSupertestResponse({ status, headers: source, text, body: parsed }: Bag): ResponseContents {
  const headers = headersOf(source);
  const body = ArrayBuffer.isView(parsed)
    ? bodyOf(bytesOf(parsed), headers)
    : typeof text === 'string'
      ? bodyOfDecoded(text, headers, ".responseType('blob')")
      : isObject(parsed) && ownKeys(parsed).length === 0
        ? undefined
        : parsed;
  return { status: status as number, headers, body };
}

async function bodyOfAxios(data: unknown, headers: HeaderRecord, responseType: unknown): Promise<unknown> {
  if (hasKind(data, BINARY)) return bodyOf(bytesOf(data as object), headers);
  if (hasKind(data, BLOB)) return bodyOf(await bytesOfBlob(data as Bag), headers);
  if (isStream(data)) return bodyOf(await bytesOfStream(data), headers);
  if (data === undefined || data === '') return undefined;
  if (responseType !== 'text' && isJson(headers['content-type'] ?? '')) return data;
  // Axios parses whatever looks like JSON, even where the type says that it is text.
  return bodyOfDecoded(typeof data === 'string' ? data : JSON.stringify(data), headers, "responseType: 'arraybuffer'");
}

export async function readAxiosResponse({ status, headers: source, data, config }: Bag): Promise<ResponseContents> {
  const headers = headersOf(source);
  return { status: status as number, headers, body: await bodyOfAxios(data, headers, (config as Bag).responseType) };
}
