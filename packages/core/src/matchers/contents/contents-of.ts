import { BLOB } from '../../kinds/blob.ts';
import { isFetchMessage, isReadResponse } from '../../kinds/http-message.ts';
import { hasKind } from '../../kinds/kind-of.ts';
import { PARAMETERS } from '../../kinds/parameters.ts';
import { print } from '../../print/value.ts';
import { misuse } from '../../protocol/errors.ts';
import { type Bag, hasMethods, isObject } from '../../values/objects.ts';
import { type BlobContents, readBlob, readForm } from './body.ts';
import { chunksOf, isStream } from './chunks.ts';
import {
  readAxiosResponse,
  readFetchMessage,
  readPlaywrightResponse,
  readSupertestResponse,
  type RequestContents,
  type ResponseContents,
} from './messages.ts';

type Contents<Value> = unknown extends Value
  ? unknown
  : Value extends { status: number | (() => number) }
    ? ResponseContents
    : Value extends { method: string; bodyUsed: boolean }
      ? RequestContents
      : Value extends { size: number; type: string }
        ? Value extends { name: string }
          ? Required<BlobContents>
          : BlobContents
        : Value extends { getAll: unknown }
          ? Record<string, unknown>
          : Value extends AsyncIterable<infer Chunk>
            ? Chunk[]
            : unknown[];

type Readable =
  | { status: number | (() => number); headers: unknown }
  | { method: string; bodyUsed: boolean }
  | { size: number; type: string }
  | { getAll: unknown }
  | { getReader: unknown }
  | AsyncIterable<unknown>;

/** A stream has no way back, so what it held stays true for later calls too. */
const chunksByStream = new WeakMap<object, Promise<unknown[]>>();

function read(value: Bag): object | undefined {
  if (isFetchMessage(value)) return readFetchMessage(value);
  if (hasMethods(value, 'status', 'headersArray', 'body')) return readPlaywrightResponse(value);
  if (isReadResponse(value)) return readSupertestResponse(value);
  if (typeof value.status === 'number' && isObject(value.headers) && isObject(value.config) && 'data' in value)
    return readAxiosResponse(value);
  if (hasKind(value, BLOB)) return readBlob(value);
  if (hasKind(value, PARAMETERS) && hasMethods(value, 'getAll')) return readForm(value);
  if (!isStream(value)) return undefined;
  const isOneShot = hasMethods(value, 'getReader') || hasMethods(value, 'pipe') || hasMethods(value, 'next');
  const chunks = chunksByStream.get(value) ?? chunksOf(value);
  if (isOneShot) chunksByStream.set(value, chunks);
  return chunks.then((list) => [...list]);
}

/**
 * Reads what cannot be read synchronously into plain data, for any matcher. It takes a promise too.
 *
 * A response of fetch, Playwright, supertest or axios gives `{ status, headers, body }`, and a Request
 * `{ method, url, headers, body }`. A Blob gives `{ type, body }`, with `name` for a File, and FormData a record.
 * A stream or other async iterable gives the array of its chunks. [Responses](responses.md) says what `body` is.
 *
 * @example
 * const response = Response.json({ id: 7 }, { status: 201 });
 * expect(await contentsOf(response)).toMatchFields({ status: 201, body: { id: gt(0) } });
 */
export function contentsOf<Value extends Readable | PromiseLike<Readable>>(
  value: Value,
): Promise<Contents<Awaited<Value>>>;
export async function contentsOf(given: unknown): Promise<unknown> {
  const value: unknown = await given;
  const contents = isObject(value) ? read(value) : undefined;
  if (contents) return contents;
  throw misuse(
    'contentsOf',
    `the value is ${print(value, 80)}. Pass a response, a request, a Blob, FormData, a stream or an async iterable.`,
  );
}
