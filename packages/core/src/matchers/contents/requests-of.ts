import { atMost } from '../../engine/authoring/arguments.ts';
import { BINARY } from '../../kinds/binary.ts';
import { BLOB } from '../../kinds/blob.ts';
import { isFetchMessage } from '../../kinds/http-message.ts';
import { hasKind } from '../../kinds/kind-of.ts';
import { PARAMETERS } from '../../kinds/parameters.ts';
import { print } from '../../print/value.ts';
import { misuse } from '../../protocol/errors.ts';
import { bytesOf } from '../../values/bytes.ts';
import { callsOf } from '../../values/mocks.ts';
import { type Bag, callMethod, hasMethods, isObject, textOf } from '../../values/objects.ts';
import { bodyOfText, bytesOfBlob, isText, readForm, recordOf } from './body.ts';
import { encodeUtf8 } from './charsets.ts';
import { bytesOfStream, isStream } from './chunks.ts';
import { isPackagedForm } from './form-data-package.ts';
import { bodyOf, bodyOfFetchMessage, type HeaderRecord, headersOf, type RequestContents } from './messages.ts';

type FetchedRequest = RequestContents & {
  path: string;
  /** A name that is repeated holds an array. */
  query: Record<string, string | string[] | undefined>;
};

/** `fetch` puts only these in upper case. It sends "patch" as it is written, which most servers refuse. */
const NORMALISED_METHOD = /^(delete|get|head|options|post|put)$/i;

/** The content type that `fetch` sends for a body unless the caller sets one. */
function defaultTypeOf(body: unknown): string {
  if (hasKind(body, BLOB)) return (body as Blob).type;
  if (hasKind(body, BINARY) || isStream(body)) return '';
  if (!hasKind(body, PARAMETERS)) return 'text/plain;charset=UTF-8';
  return hasMethods(body as Bag, 'sort') ? 'application/x-www-form-urlencoded;charset=UTF-8' : 'multipart/form-data';
}

function lostBody(): Error {
  return misuse(
    'requestsOf',
    'the body of a request is gone. If the client cancels it after the call, as ky does, give the mock a copy: fetch: (input, init) => mock(new Request(input, init)). If the mock reads it or hands it on, let it use request.clone().',
  );
}

/** Throws for a form that would not reach the server as one. */
function refuseBrokenForm(body: unknown, type: string | undefined): void {
  if (isPackagedForm(body))
    throw misuse(
      'requestsOf',
      'a body is a form of the form-data package, which the global fetch sends as the text "[object FormData]". Use the global FormData. If your fetch takes such a form, as node-fetch does, read it with contentsOf(form).',
    );
  if (type !== undefined && defaultTypeOf(body) === 'multipart/form-data')
    throw misuse(
      'requestsOf',
      `a FormData is sent with the content type ${print(type)}, which lacks the boundary that fetch chooses, so no server can parse it. Remove that header from the request.`,
    );
}

/** Reading a stream uses it up, so the recorded options get a twin of a web stream in its place. */
function streamToRead(init: Bag): Bag {
  const stream = init.body as Bag;
  if (!hasMethods(stream, 'tee') || stream.locked === true || Object.isFrozen(init)) return stream;
  const [twin, own] = callMethod(stream, 'tee') as Bag[];
  init.body = twin;
  return own!;
}

async function bodyOfInit(init: Bag, headers: HeaderRecord): Promise<unknown> {
  const { body } = init;
  refuseBrokenForm(body, headers['content-type']);
  const defaultType = defaultTypeOf(body);
  if (defaultType) headers['content-type'] ??= defaultType;
  if (hasKind(body, BINARY)) return bodyOf(bytesOf(body as object), headers);
  if (hasKind(body, BLOB)) return bodyOf(await bytesOfBlob(body as Bag), headers);
  if (isStream(body)) return bodyOf(await bytesOfStream(streamToRead(init)), headers);
  if (defaultType === 'multipart/form-data') return readForm(body as Bag);
  const [text, type] = [textOf(body as object), headers['content-type']!];
  return text !== '' && isText(type) ? bodyOfText(text, type) : bodyOf(encodeUtf8(text), headers);
}

async function readCall([input, options]: readonly unknown[], index: number): Promise<FetchedRequest> {
  const request = isObject(input) && isFetchMessage(input) ? input : undefined;
  const init = isObject(options) ? options : {};
  const given: unknown = request?.url ?? (isObject(input) ? input.href : input);
  let parsed: URL;
  try {
    if (typeof given !== 'string') throw new TypeError();
    parsed = new URL(given, 'http://localhost/');
  } catch {
    throw misuse(
      'requestsOf',
      `call ${index} got ${print(input, 80)}, which is no URL or Request. Pass a mock of fetch.`,
    );
  }
  const method = (init.method ?? request?.method ?? 'GET') as string;
  const headers = headersOf(init.headers ?? request?.headers ?? {});
  // A Request may stand in place of the options too.
  const holder = isFetchMessage(init) ? init : (init.body ?? undefined) === undefined ? request : undefined;
  if (holder?.bodyUsed === true) throw lostBody();
  let body: unknown;
  if (holder) body = await bodyOfFetchMessage(holder, headers);
  else if ((init.body ?? undefined) !== undefined) body = await bodyOfInit(init, headers);
  return {
    method: NORMALISED_METHOD.test(method) ? method.toUpperCase() : method,
    url: /^[a-z][\w+.-]*:/i.test(given) ? parsed.href : given,
    path: parsed.pathname,
    query: recordOf(parsed.searchParams) as FetchedRequest['query'],
    headers,
    body,
  };
}

/**
 * What was fetched through a mock of `fetch`, as `{ method, url, path, query, headers, body }` for each call, whether
 * the code passed a string, a URL or a Request. `headers` and `body` are as in `contentsOf`.
 *
 * @example
 * const fetch = vi.fn<typeof globalThis.fetch>(async () => new Response());
 * await fetch('/api/todos?draft=1', { method: 'POST', body: new URLSearchParams({ title: 'Tea' }) });
 * expect(await requestsOf(fetch)).toMatchElements([
 *   fields({ method: 'POST', path: '/api/todos', query: { draft: '1' }, body: { title: 'Tea' } }),
 * ]);
 */
export function requestsOf(fetchMock: object): Promise<FetchedRequest[]>;
export async function requestsOf(...given: unknown[]): Promise<FetchedRequest[]> {
  atMost('requestsOf', 1, given);
  const calls = callsOf(given[0]);
  if (!calls) throw misuse('requestsOf', `${print(given[0], 80)} is not a mock function. Pass the mock of fetch.`);
  return Promise.all(calls.map(readCall));
}
