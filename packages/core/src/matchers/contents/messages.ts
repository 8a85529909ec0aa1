// Reads the requests and responses of clients that still have the bytes of the body.
import { groupByName } from '../../kinds/parameters.ts';
import { print } from '../../print/value.ts';
import { misuse } from '../../protocol/errors.ts';
import { IS_BUN } from '../../protocol/matcher.ts';
import { bytesOf, decodeText } from '../../values/bytes.ts';
import { iteratorKey } from '../../values/intrinsics.ts';
import { type Bag, callMethod, hasMethods, isObject } from '../../values/objects.ts';
import { type BodyFormat, bodyOfBytes } from './body.ts';
import { alreadyRead, bytesOfStream, isStream } from './chunks.ts';

/** The headers by lower-case name. Only `set-cookie` is a list. */
export type HeaderRecord = Record<string, string | string[] | undefined> & {
  'content-type'?: string;
  'set-cookie'?: string[];
};

export type ResponseContents<Body = unknown> = {
  status: number;
  headers: HeaderRecord;
  body: Body;
};

export type RequestContents<Body = unknown> = {
  method: string;
  url: string;
  headers: HeaderRecord;
  body: Body;
};

export function headersOf(given: unknown): HeaderRecord {
  // node-fetch joins the cookies when its headers are iterated.
  const source = (hasMethods(given as Bag, 'raw') ? callMethod(given as Bag, 'raw') : given) as Bag;
  const entries = hasMethods(source, iteratorKey)
    ? [...(source as unknown as Iterable<[string, unknown]>)]
    : Object.entries(source);
  const lines = entries.flatMap(([name, value]) =>
    [value].flat().map((line) => [name.toLowerCase(), String(line).trim()] as const),
  );
  const headers = new Map<string, string | string[]>();
  for (const [name, value] of groupByName(lines)) {
    const values = [value].flat() as string[];
    headers.set(name, name === 'set-cookie' ? values : values.join(name === 'cookie' ? '; ' : ', '));
  }
  // So do some other imitations of Headers, which keep them apart in this method.
  if (headers.has('set-cookie') && hasMethods(source, 'getSetCookie'))
    headers.set('set-cookie', [...(callMethod(source, 'getSetCookie') as string[])]);
  return Object.fromEntries(headers);
}

export async function bodyOf(bytes: Uint8Array, headers: HeaderRecord, as?: BodyFormat): Promise<unknown> {
  return bytes.length === 0 && !as ? undefined : bodyOfBytes(bytes, headers['content-type'] ?? '', as);
}

function contentsFrom(message: Bag, status: unknown, headers: HeaderRecord, body: unknown): object {
  return typeof status === 'number'
    ? { status, headers, body }
    : { method: message.method, url: message.url, headers, body };
}

/** node-fetch 3 gives an empty body to every clone but the first, so what the first held is kept. */
const bytesByMessage = new WeakMap<object, Promise<Uint8Array>>();

/** node-fetch pipes a body into two streams, and stops when either is full. The unread one must take all of it. */
function bytesOfPipedClone(message: Bag): Promise<Uint8Array> {
  const source = message.body as NodeJS.ReadableStream;
  const clone = (callMethod(message, 'clone') as Bag).body as Bag;
  const unread = message.body as NodeJS.ReadWriteStream;
  // A body that was given as text or bytes is not piped, and its stream cannot be written to.
  if (!hasMethods(unread as unknown as Bag, 'write')) return bytesOfStream(clone);
  const write = unread.write.bind(unread);
  unread.write = (chunk) => write(chunk) || true;
  // A pipe does not hand errors on.
  for (const stream of [source, unread]) stream.on('error', (error) => callMethod(clone, 'destroy', error));
  return bytesOfStream(clone);
}

/** Reads a clone of a Request or Response, so that its body stays readable. */
async function bytesOfFetchMessage(message: Bag): Promise<Uint8Array> {
  const { body } = message;
  if (message.bodyUsed === true || (isObject(body) && body.locked === true)) throw alreadyRead('the body');
  if (bytesByMessage.has(message)) return bytesByMessage.get(message)!;
  if (isStream(body) && hasMethods(body, 'pipe'))
    return bytesByMessage.set(message, bytesOfPipedClone(message)).get(message)!;
  const clone = callMethod(message, 'clone') as Bag;
  return isStream(clone.body)
    ? bytesOfStream(clone.body)
    : bytesOf((await callMethod(clone, 'arrayBuffer')) as ArrayBuffer);
}

// eslint-disable-next-line no-control-regex -- these are the controls that no text has; tabs, line ends and ESC are not
const BINARY_CONTROL = /[\x01-\x08\x0e-\x1a\x1c-\x1f]/;

/**
 * Bun gives no content type to a message that is made of a string, and nothing tells it from one made of bytes. So
 * there, an untyped body that reads as text is taken for text, unless it is a response that came from a server.
 */
function untypedTextOfBun(message: Bag, bytes: Uint8Array): string | undefined {
  if (!IS_BUN || ('status' in message && message.url)) return undefined;
  const text = bytes.includes(0) ? undefined : decodeText(bytes);
  return text && !BINARY_CONTROL.test(text) ? text : undefined;
}

export async function bodyOfFetchMessage(message: Bag, headers: HeaderRecord, as?: BodyFormat): Promise<unknown> {
  const bytes = await bytesOfFetchMessage(message);
  const text = as || 'content-type' in headers ? undefined : untypedTextOfBun(message, bytes);
  return text ?? bodyOf(bytes, headers, as);
}

export async function readFetchMessage(message: Bag, as?: BodyFormat): Promise<object> {
  const headers = headersOf(message.headers);
  return contentsFrom(message, message.status, headers, await bodyOfFetchMessage(message, headers, as));
}

export async function readPlaywrightResponse(response: Bag, as?: BodyFormat): Promise<ResponseContents> {
  const lines = (await callMethod(response, 'headersArray')) as { name: string; value: string }[];
  const headers = headersOf(lines.map(({ name, value }) => [name, value]));
  const body = await bodyOf(bytesOf((await callMethod(response, 'body')) as Uint8Array), headers, as);
  return { status: callMethod(response, 'status') as number, headers, body };
}

/** The body of a response of got, Fastify's `inject` or undici's `request`, or of an IncomingMessage. */
export function nodeBodyOf(message: Bag): Bag | ArrayBufferView | undefined {
  if (!('statusCode' in message) || !isObject(message.headers)) return undefined;
  return [message.rawBody, message.rawPayload, message.body, message].find(
    (body) => ArrayBuffer.isView(body) || isStream(body),
  );
}

export async function readNodeMessage(message: Bag, as?: BodyFormat): Promise<object> {
  const [headers, source] = [headersOf(message.headers), nodeBodyOf(message)!];
  const bytes = ArrayBuffer.isView(source) ? bytesOf(source) : await bytesOfStream(source);
  // Of these clients only got decompresses a body.
  const encoding = (source !== message.rawBody && headers['content-encoding']) || 'identity';
  if (encoding !== 'identity' && bytes.length > 0 && as !== 'bytes')
    throw misuse(
      'contentsOf',
      `the body is still compressed with ${print(encoding)}. Send no Accept-Encoding header, or read it with { as: 'bytes' }.`,
    );
  return contentsFrom(message, message.statusCode, headers, await bodyOf(bytes, headers, as));
}
