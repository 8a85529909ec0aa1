import { optionsOf, requirement } from '../../engine/authoring/arguments.ts';
import { BINARY } from '../../kinds/binary.ts';
import { BLOB } from '../../kinds/blob.ts';
import { isFetchMessage, isReadResponse } from '../../kinds/http-message.ts';
import { hasKind } from '../../kinds/kind-of.ts';
import { PARAMETERS } from '../../kinds/parameters.ts';
import { print } from '../../print/value.ts';
import { misuse } from '../../protocol/errors.ts';
import { bytesOf } from '../../values/bytes.ts';
import { type Bag, hasMethods, isObject } from '../../values/objects.ts';
import { type BlobContents, type BodyFormat, bodyOfBytes, readBlob, readForm } from './body.ts';
import { bytesOfStream, chunksOf, isStream } from './chunks.ts';
import { readAxiosResponse, readSupertestResponse } from './decoded-responses.ts';
import { isPackagedForm, readPackagedForm } from './form-data-package.ts';
import {
  nodeBodyOf,
  readFetchMessage,
  readNodeMessage,
  readPlaywrightResponse,
  type RequestContents,
  type ResponseContents,
} from './messages.ts';

type BodyAs<As> = [As] extends [never]
  ? unknown
  : As extends 'text'
    ? string
    : As extends 'bytes'
      ? Uint8Array
      : unknown;

type Contents<Value, As, Body = BodyAs<As>> = unknown extends Value
  ? unknown
  : Value extends { status: number | (() => number) } | { statusCode: number }
    ? ResponseContents<Body>
    : Value extends { method: string; bodyUsed: boolean }
      ? RequestContents<Body>
      : Value extends { rawHeaders: string[] }
        ? Partial<ResponseContents & RequestContents> & Omit<ResponseContents<Body>, 'status'>
        : Value extends { size: number; type: string }
          ? Value extends { name: string }
            ? Required<BlobContents<Body>>
            : BlobContents<Body>
          : Value extends { getAll: unknown } | { getBoundary: unknown }
            ? Record<string, unknown>
            : [As] extends [never]
              ? (Value extends AsyncIterable<infer Chunk> ? Chunk : unknown)[]
              : Body;

type Readable =
  | { status: number | (() => number); headers: unknown }
  | { statusCode: number; headers: unknown }
  | { method: string; bodyUsed: boolean }
  | { size: number; type: string }
  | { getAll: unknown }
  | { getBoundary: unknown }
  | { getReader: unknown }
  | AsyncIterable<unknown>
  | ArrayBufferView
  | ArrayBuffer;

type Source = Readable | PromiseLike<Readable>;

/** The type argument is inferred as the type of the value. One that cannot be read was written, and names the body. */
type IfBodyIsNamed<Given, Then, Else = never> = [Given] extends [Source] ? Else : Then;

const OPTIONS = {
  as: requirement<BodyFormat>("'text', 'json' or 'bytes'", (as) => as === 'text' || as === 'json' || as === 'bytes'),
};

function read(value: Bag, as: BodyFormat | undefined): Promise<unknown> | undefined {
  if (isFetchMessage(value)) return readFetchMessage(value, as);
  if (hasMethods(value, 'status', 'headersArray', 'body')) return readPlaywrightResponse(value, as);
  if (isReadResponse(value)) return readSupertestResponse(value, as);
  if (typeof value.status === 'number' && isObject(value.headers) && isObject(value.config) && 'data' in value)
    return readAxiosResponse(value, as);
  if (nodeBodyOf(value)) return readNodeMessage(value, as);
  if (hasKind(value, BLOB)) return readBlob(value, as);
  if (hasKind(value, BINARY)) return as && bodyOfBytes(bytesOf(value), '', as);
  if (isPackagedForm(value) || (hasKind(value, PARAMETERS) && hasMethods(value, 'getAll'))) {
    if (as) throw misuse('contentsOf', 'a form is always read as a record. Leave out `as`.');
    return isPackagedForm(value) ? readPackagedForm(value) : readForm(value);
  }
  if (!isStream(value)) return undefined;
  return as ? bytesOfStream(value).then((bytes) => bodyOfBytes(bytes, '', as)) : chunksOf(value);
}

/**
 * Reads what cannot be read synchronously into plain data, for any matcher. It takes a promise too.
 *
 * A response gives `{ status, headers, body }`, and a request `{ method, url, headers, body }`. A Blob gives
 * `{ type, body }`, with `name` for a File, and FormData a record. A stream or other async iterable gives the array
 * of its chunks. `body` follows the content type, as [Responses](responses.md) says, unless `as` asks for `'text'`,
 * `'json'` or `'bytes'`. With `as`, a stream or bytes give just that. `contentsOf<Order>(response)` types the body,
 * without checking it.
 *
 * @example
 * const response = Response.json({ id: 7 }, { status: 201 });
 * expect(await contentsOf(response)).toMatchFields({ status: 201, body: { id: gt(0) } });
 * expect(await contentsOf(response, { as: 'text' })).toMatchFields({ body: '{"id":7}' });
 */
export function contentsOf<Value, As extends BodyFormat = never>(
  value: IfBodyIsNamed<Value, Source, Value>,
  // A number is the index that `responses.map(contentsOf)` passes.
  options?: { readonly as?: As | IfBodyIsNamed<Value, 'json'> } | number,
): Promise<IfBodyIsNamed<Value, ResponseContents<Value>, Contents<Awaited<Value>, As>>>;
export async function contentsOf(given: unknown, options?: unknown): Promise<unknown> {
  const value: unknown = await given;
  const { as } = optionsOf('contentsOf', typeof options === 'number' ? undefined : options, OPTIONS);
  const contents = isObject(value) ? read(value, as) : undefined;
  if (contents) return contents;
  throw misuse(
    'contentsOf',
    `the value is ${print(value, 80)}. Pass a response, a request, a Blob, FormData, a stream or an async iterable, or bytes with \`as\`.`,
  );
}
