// supertest and axios decode a body as UTF-8 and drop its bytes, and axios also parses whatever looks like JSON.
// Where that has lost something, the user gets an error that names the option which keeps the bytes.
import { BINARY } from '../../kinds/binary.ts';
import { BLOB } from '../../kinds/blob.ts';
import { hasKind } from '../../kinds/kind-of.ts';
import { misuse } from '../../protocol/errors.ts';
import { bytesOf, withoutByteOrderMark } from '../../values/bytes.ts';
import { ownKeys } from '../../values/keys.ts';
import { type Bag, isObject } from '../../values/objects.ts';
import { type BodyFormat, bodyOfText, bytesOfBlob, charsetOf, isJson, isText } from './body.ts';
import { encodeUtf8 } from './charsets.ts';
import { bytesOfStream, isStream } from './chunks.ts';
import { bodyOf, type HeaderRecord, headersOf, type ResponseContents } from './messages.ts';

const BYTE_ORDER_MARK_SIZE = 3;

interface Received {
  readonly headers: HeaderRecord;
  /** How many bytes the body had, or `undefined` if the response does not say. */
  readonly size: number | undefined;
  /** The client's option that keeps the bytes. */
  readonly remedy: string;
}

function receivedBy(response: Bag, request: unknown, remedy: string): Received {
  const headers = headersOf(response.headers);
  const { method, res } = (request ?? {}) as { method?: string; res?: { rawHeaders?: string[] } };
  if (method === 'HEAD' || response.status === 204 || response.status === 304) return { headers, size: 0, remedy };
  // axios removes this header once it has decompressed the body.
  const isCompressed = [...Object.keys(headers), ...(res?.rawHeaders ?? [])].some((name) =>
    /^content-encoding$/i.test(name),
  );
  const length = isCompressed ? undefined : headers['content-length'];
  return { headers, size: length === undefined ? undefined : Number(length), remedy };
}

function sizeOf(text: string): number {
  return new Blob([text]).size;
}

function lost(cause: string, { remedy }: Received): Error {
  return misuse('contentsOf', `the client has ${cause}. Use ${remedy}.`);
}

/** A decoder puts U+FFFD in place of bytes that are not UTF-8. If the size is right, the server has sent it. */
function refuseDamage(text: string, received: Received): void {
  if (text.includes('\ufffd') && sizeOf(text) !== received.size)
    throw lost('read the body as UTF-8, which it is not, and lost some of it', received);
}

function bodyOfDecoded(text: string, received: Received, as: BodyFormat | undefined): unknown {
  refuseDamage(text, received);
  const type = received.headers['content-type'] ?? '';
  // Text in UTF-8 needs no TextEncoder, which Jest's jsdom environment lacks.
  return text !== '' && as !== 'bytes' && isText(type) && /^utf-?8$/i.test(charsetOf(type) ?? 'utf-8')
    ? bodyOfText(withoutByteOrderMark(text), type, as)
    : bodyOf(text === '' ? new Uint8Array() : encodeUtf8(text), received.headers, as);
}

function bodyOfSupertest({ text, body, buffered }: Bag, received: Received, as: BodyFormat | undefined): unknown {
  if (ArrayBuffer.isView(body)) return bodyOf(bytesOf(body), received.headers, as);
  if (typeof text === 'string' || received.size === 0) return bodyOfDecoded((text ?? '') as string, received, as);
  if (buffered === false) throw lost('not kept the body, because of .buffer(false)', received);
  if (as) throw lost('parsed the body, and not kept it', received);
  return isObject(body) && ownKeys(body).length === 0 ? undefined : body;
}

export async function readSupertestResponse(response: Bag, as?: BodyFormat): Promise<ResponseContents> {
  const received = receivedBy(response, response.req, ".responseType('blob')");
  const body = await bodyOfSupertest(response, received, as);
  return { status: response.status as number, headers: received.headers, body };
}

/** The text from which axios made `data`, or `undefined` if that cannot be told: it reads `1.10` as it does `1.1`. */
function textBeforeParsing(
  data: unknown,
  json: string,
  { headers, size }: Received,
  as?: BodyFormat,
): string | undefined {
  const isLabelledJson = isJson(headers['content-type'] ?? '');
  if (size === undefined) {
    if (typeof data === 'string') return isLabelledJson ? undefined : data;
    return /^(-?\d+|true|false|null)$/.test(json) ? json : undefined;
  }
  if (typeof data === 'string' && !(isLabelledJson && size === sizeOf(json))) {
    const dropped = size - sizeOf(data);
    if (dropped <= 0 || (dropped === BYTE_ORDER_MARK_SIZE && as !== 'bytes')) return data;
  }
  return size === sizeOf(json) ? json : undefined;
}

async function bodyOfAxios({ data, config }: Bag, received: Received, as: BodyFormat | undefined): Promise<unknown> {
  const { headers } = received;
  if (hasKind(data, BINARY)) return bodyOf(bytesOf(data as object), headers, as);
  if (hasKind(data, BLOB)) return bodyOf(await bytesOfBlob(data as Bag), headers, as);
  if (isStream(data)) return bodyOf(await bytesOfStream(data), headers, as);
  const isString = typeof data === 'string';
  if (data === undefined || (isString && (config as Bag).responseType === 'text'))
    return bodyOfDecoded(data ?? '', received, as);
  const json = JSON.stringify(data, (_, part: unknown) => (typeof part === 'bigint' ? String(part) : part));
  if (!isString || sizeOf(json) !== received.size) refuseDamage(isString ? data : json, received);
  // axios-mock-adapter sends no content type, and its data never was text.
  const type = headers['content-type'];
  const isParsedRightly = as ? as === 'json' && !isString : type ? isJson(type) && data !== '' : !isString;
  if (isParsedRightly) return data;
  const text = textBeforeParsing(data, json, received, as);
  if (text === undefined) throw lost('parsed the body as JSON, and not kept its text', received);
  return bodyOfDecoded(text, received, as);
}

export async function readAxiosResponse(response: Bag, as?: BodyFormat): Promise<ResponseContents> {
  const method = String((response.config as Bag).method).toUpperCase();
  const request = { method, res: (response.request as Bag | undefined)?.res };
  const received = receivedBy(response, request, "responseType: 'arraybuffer'");
  const body = await bodyOfAxios(response, received, as);
  return { status: response.status as number, headers: received.headers, body };
}
