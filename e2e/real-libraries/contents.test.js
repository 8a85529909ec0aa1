// contentsOf against a real server on the loopback interface.
import { Buffer } from 'node:buffer';
import { get as httpGet } from 'node:http';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import axios from 'axios';
import MockAdapter from 'axios-mock-adapter';
import fastify from 'fastify';
import PackagedForm from 'form-data';
import got from 'got';
import nodeFetch from 'node-fetch';
import nodeFetch2 from 'node-fetch-2';
import request from 'supertest';
import { request as undiciRequest } from 'undici';
import { happyDom, jsdom } from './windows.js';
import { describe, expect, m, test } from './runner.js';
import { withServer as serving } from './server.js';
import { reportOf } from './verdicts.js';

const MULTIPART = [
  ...['--b', 'Content-Disposition: form-data; name="tag"', '', 'a'],
  ...['--b', 'Content-Disposition: form-data; name="tag"', '', 'b'],
  ...[
    '--b',
    'Content-Disposition: form-data; name="doc"; filename="a.json"',
    'Content-Type: application/json',
    '',
    '{"n":1}',
    '--b--',
    '',
  ],
].join('\r\n');

/** A content type, the bytes, and the body that they stand for. */
const BODIES = {
  json: ['application/json', '{"id":7,"name":"Zoë"}', { id: 7, name: 'Zoë' }],
  'json-string': ['application/json', '"7"', '7'],
  problem: ['application/problem+json; charset=UTF-8', '{"title":"no"}', { title: 'no' }],
  text: ['text/plain', '12', '12'],
  mislabelled: ['application/json; charset=ISO-8859-1', '{"name":"Zoë"}', { name: 'Zoë' }],
  large: ['text/plain', 'x'.repeat(300_000), 'x'.repeat(300_000)],
  form: [
    'application/x-www-form-urlencoded',
    'tag=a&tag=b&q=%C3%A9+x&__proto__=1',
    { tag: ['a', 'b'], q: 'é x', ['__proto__']: '1' },
  ],
};

/** Those that a client damages or refuses, unless it is asked for the bytes. */
const RAW_BODIES = {
  marked: ['application/json', '\ufeff{"id":7}', { id: 7 }],
  'utf-16': ['application/json', Buffer.from('\ufeff{"id":7}', 'utf16le'), { id: 7 }],
  'not-json': ['application/json', '<html>Bad gateway</html>', '<html>Bad gateway</html>'],
  latin1: ['text/plain; charset=ISO-8859-1', Buffer.from('café', 'latin1'), 'café'],
  windows: ['text/html; charset="windows-1252"', Buffer.of(0x80, 0x35), '€5'],
  'shift-jis': ['text/plain; charset=shift_jis', Buffer.of(0x82, 0xa0), 'あ'],
  damaged: ['text/plain; charset=utf-8', Buffer.of(0x61, 0xff), Uint8Array.of(0x61, 0xff)],
  image: ['image/png', Buffer.of(0x89, 0, 0xff), Uint8Array.of(0x89, 0, 0xff)],
  multipart: [
    'multipart/form-data; boundary=b',
    MULTIPART,
    { tag: ['a', 'b'], doc: { name: 'a.json', type: 'application/json', body: { n: 1 } } },
  ],
};

function respond({ url }, response) {
  if (url === '/none') return response.writeHead(204).end();
  if (url === '/endless') {
    const chunk = Buffer.alloc(2 ** 20);
    const write = (error) => error || response.destroyed || response.write(chunk, write);
    return write();
  }
  if (url.startsWith('/send?')) {
    const { type, hex, gzip, chunked } = Object.fromEntries(new URLSearchParams(url.slice(6)));
    const bytes = gzip ? gzipSync(Buffer.from(hex, 'hex')) : Buffer.from(hex, 'hex');
    if (type) response.setHeader('Content-Type', type);
    if (gzip) response.setHeader('Content-Encoding', 'gzip');
    if (!chunked) response.setHeader('Content-Length', bytes.length);
    return response.writeHead(200).end(bytes);
  }
  if (url === '/cut') return response.writeHead(200).write('start', () => setTimeout(() => response.destroy(), 50));
  const [type, bytes] = { ...BODIES, ...RAW_BODIES }[url.slice(1)];
  response.writeHead(200, { 'Content-Type': type, 'Set-Cookie': ['a=1', 'b=2'], 'X-Tag': ['a', 'b'] }).end(bytes);
}

const withServer = (work) => serving(respond, work);

/** The path at which the server sends these bytes. */
const sending = (type, bytes, options) =>
  `/send?${new URLSearchParams({ type, hex: Buffer.from(bytes).toString('hex'), ...options })}`;

const viaHttp = (origin, path) => new Promise((resolve) => httpGet(origin + path, resolve));

function viaInject(_origin, path) {
  return fastify()
    .get('/*', (incoming, reply) => void respond(incoming, reply.hijack().raw))
    .inject(path);
}

/** `inject` requires an ES module, which Jest cannot do before Node 24.9. */
const unlessInJest = (...items) => (process.env.JEST_WORKER_ID ? [] : items);

const viaAxios = (responseType) => (origin, path) => axios.get(origin + path, { responseType, proxy: false });

describe.each([
  ['fetch', (origin, path) => fetch(origin + path), true],
  ['supertest', (origin, path) => request(origin).get(path), false],
  ['supertest, as bytes', (origin, path) => request(origin).get(path).responseType('blob'), true],
  ['axios', viaAxios(), false],
  ['axios, as text', viaAxios('text'), false],
  ['axios, as bytes', viaAxios('arraybuffer'), true],
  ['axios, as a stream', viaAxios('stream'), true],
  ['node-fetch 2', (origin, path) => nodeFetch2(origin + path), true],
  ['node-fetch 3', (origin, path) => nodeFetch(origin + path), true],
  ['got', (origin, path) => got(origin + path), true],
  ["undici's request", (origin, path) => undiciRequest(origin + path), true],
  ['an IncomingMessage', viaHttp, true],
  ...unlessInJest(["Fastify's inject", viaInject, true]),
])('%s', (_, get, keepsBytes) => {
  test('the body follows the content type', () =>
    withServer(async (origin) => {
      for (const [name, [, , body]] of Object.entries({ ...BODIES, ...(keepsBytes && RAW_BODIES) }))
        expect([name, (await m.contentsOf(get(origin, `/${name}`))).body]).toEqual([name, body]);
      expect(await m.contentsOf(get(origin, '/none'))).toStrictEqual({
        status: 204,
        headers: expect.any(Object),
        body: undefined,
      });
    }));

  test('`as` overrides the content type, and a second call reads the same', () =>
    withServer(async (origin) => {
      for (const type of ['', 'text/html', 'application/json']) {
        const response = await get(origin, sending(type, '{"é":1}'));
        const bodies = [];
        for (const as of ['text', 'json', 'bytes']) bodies.push((await m.contentsOf(response, { as })).body);
        expect([type, ...bodies]).toEqual([type, '{"é":1}', { é: 1 }, Uint8Array.from(Buffer.from('{"é":1}'))]);
      }
      expect((await m.contentsOf(get(origin, '/none'), { as: 'text' })).body).toBe('');
      await expect(m.contentsOf(get(origin, '/form'), { as: 'json' })).rejects.toThrow('the body is not JSON: "tag=a');
    }));

  test('the headers are a plain record', () =>
    withServer(async (origin) => {
      const { headers } = await m.contentsOf(get(origin, '/json'));
      expect(Object.getPrototypeOf(headers)).toBe(Object.prototype);
      expect(headers).toMatchObject({
        'content-type': 'application/json',
        'set-cookie': ['a=1', 'b=2'],
        'x-tag': 'a, b',
      });
    }));
});

test('a body that the client has damaged is an error that says how to keep it', () =>
  withServer(async (origin) => {
    await expect(m.contentsOf(request(origin).get('/latin1'))).rejects.toThrow(".responseType('blob')");
    await expect(m.contentsOf(viaAxios()(origin, '/image'))).rejects.toThrow("responseType: 'arraybuffer'");
    for (const type of ['text/plain', 'text/plain; charset=utf-8', 'application/json']) {
      const path = sending(type, Buffer.from('["café"]', 'latin1'));
      await expect(m.contentsOf(request(origin).get(path))).rejects.toThrow(".responseType('blob')");
      await expect(m.contentsOf(viaAxios()(origin, path))).rejects.toThrow("responseType: 'arraybuffer'");
    }
    for (const path of ['/text', '/large'])
      await expect(m.contentsOf(request(origin).get(path).buffer(false))).rejects.toThrow('.buffer(false)');
    for (const get of [viaAxios(), (_, path) => request(origin).get(path)])
      expect((await m.contentsOf(get(origin, sending('text/plain', 'a\ufffd')))).body).toBe('a\ufffd');
  }));

test('text that axios has parsed is given back, or is an error', () =>
  withServer(async (origin) => {
    const read = (...args) =>
      m.contentsOf(viaAxios()(origin, sending(...args))).then(
        ({ body }) => body,
        ({ message }) => /responseType/.exec(message)[0],
      );
    for (const text of ['"hi"', '1.1', '{"a":1}', 'null', 'hi', '""'])
      expect(await read('text/plain', text)).toBe(text);
    for (const text of ['1.10', '1.0', '{ "a": 1 }', '12\n', ' "hi" '])
      expect([text, await read('text/plain', text)]).toEqual([text, 'responseType']);
    expect(await read('text/plain', '1.10', { chunked: true })).toBe('responseType');
    expect(await read('text/csv', '\ufeffa\nb')).toBe('a\nb');
    expect(await read('text/plain', 'hi', { gzip: true })).toBe('hi');
    expect(await read('application/json', '""')).toBe('');
    expect(await read('application/json', '')).toBe(undefined);
    expect(await read('application/json', '""', { chunked: true })).toBe('responseType');
    const head = axios.head(origin + sending('application/json', '[1]'), { proxy: false });
    expect((await m.contentsOf(head)).body).toBe(undefined);
  }));

test('the data of axios-mock-adapter is kept', async () => {
  const client = axios.create();
  new MockAdapter(client).onGet('/user').reply(200, { password: 'x' }).onGet('/none').reply(200);
  const contents = await m.contentsOf(client.get('/user'));
  expect(contents).toEqual({ status: 200, headers: {}, body: { password: 'x' } });
  expect(contents).not.toMatchFields({ body: { password: m.absent() } });
  expect((await m.contentsOf(client.get('/none'))).body).toBe(undefined);
});

test('a compressed body is read where the client has decompressed it, and is an error elsewhere', () =>
  withServer(async (origin) => {
    const path = sending('application/json', '[1]', { gzip: true });
    for (const get of [fetch, nodeFetch, got]) expect((await m.contentsOf(get(origin + path))).body).toEqual([1]);
    for (const get of [viaHttp, ...unlessInJest(viaInject), () => undiciRequest(origin + path)]) {
      const response = await get(origin, path);
      await expect(m.contentsOf(response)).rejects.toThrow('still compressed with "gzip"');
      expect((await m.contentsOf(response, { as: 'bytes' })).body).toEqual(Uint8Array.from(gzipSync('[1]')));
    }
  }));

test.each([
  [2, nodeFetch2],
  [3, nodeFetch],
])('a body of node-fetch %i stays readable, and one that breaks off rejects', (_, get) =>
  withServer(async (origin) => {
    const response = await get(`${origin}/large`);
    await m.contentsOf(response);
    expect(await response.text()).toBe(BODIES.large[1]);
    await expect(m.contentsOf(get(`${origin}/cut`))).rejects.toThrow(/premature|aborted/i);
  }),
);

test('the request that a server has got', () => {
  const echo = async (incoming, response) => response.end(JSON.stringify(await m.contentsOf(incoming)));
  return serving(echo, async (origin) => {
    const response = await fetch(`${origin}/a?b`, { method: 'PUT', body: new URLSearchParams('c=1') });
    expect(await response.json()).toEqual({
      method: 'PUT',
      url: '/a?b',
      headers: expect.any(Object),
      body: { c: '1' },
    });
  });
});

test('`as` on a Blob, a stream and bytes', async () => {
  const halves = () => Readable.from([Buffer.of(0x22, 0xc3), Buffer.of(0xa9), '"']);
  expect(await m.contentsOf(halves(), { as: 'json' })).toBe('é');
  expect(await m.contentsOf(Buffer.from('é'), { as: 'text' })).toBe('é');
  expect(await m.contentsOf(new Blob(['[1]']), { as: 'json' })).toEqual({ type: '', body: [1] });
  expect(await Promise.all([new Blob([]), new Blob([])].map(m.contentsOf))).toHaveLength(2);
  const misuses = [
    [Buffer.of(0xff), { as: 'text' }, 'the body is not text in UTF-8'],
    [Buffer.of(1), undefined, 'bytes with `as`'],
    [Readable.from([{ id: 1 }]), { as: 'text' }, 'neither text nor bytes'],
    [new FormData(), { as: 'text' }, 'always read as a record'],
    [new Blob([]), { as: 'txt' }, 'the option as is "txt"'],
  ];
  for (const [value, options, message] of misuses) await expect(m.contentsOf(value, options)).rejects.toThrow(message);
});

test('a fetch body stays readable, and one that was read is an error', () =>
  withServer(async (origin) => {
    const response = await fetch(`${origin}/json`);
    expect(await m.contentsOf(response)).toEqual(await m.contentsOf(response));
    expect((await response.json()).id).toBe(7);
    await expect(m.contentsOf(response)).rejects.toThrow('the body has been read already');
  }));

test('an endless stream meets a limit', () =>
  withServer(async (origin) => {
    const limit = { name: 'MatchwiseLimitError', message: expect.stringContaining('64 MiB') };
    const stop = new AbortController();
    await expect(m.contentsOf(fetch(`${origin}/endless`, { signal: stop.signal }))).rejects.toMatchObject(limit);
    let isClosed = false;
    async function* endless() {
      try {
        for (;;) yield 'x'.repeat(1000);
      } finally {
        isClosed = true;
      }
    }
    await expect(m.contentsOf(endless())).rejects.toMatchObject(limit);
    expect(isClosed).toBe(true);
  }));

test('when the status is wrong, the report shows the body', async () => {
  const response = Response.json({ error: { fields: { email: ['is taken'] } } }, { status: 422 });
  expect(reportOf(await m.contentsOf(response), m.fields({ status: 201 }))).toContain(
    'Body: {"error": {"fields": {"email": ["is taken"]}}}',
  );
});

test('a Request', async () => {
  const form = new FormData();
  form.append('file', new Blob(['hi'], { type: 'text/plain' }), 'a.txt');
  expect(await m.contentsOf(new Request('https://a.test/up', { method: 'POST', body: form }))).toEqual({
    method: 'POST',
    url: 'https://a.test/up',
    headers: { 'content-type': expect.stringContaining('multipart/form-data') },
    body: { file: { name: 'a.txt', type: 'text/plain', body: 'hi' } },
  });
});

test.each([
  ['Node', globalThis],
  ['jsdom', jsdom],
  ['happy-dom', happyDom],
])('the Blob, File and FormData of %s', async (_, { Blob, File, FormData }) => {
  expect(await m.contentsOf(new Blob(['\ufeff[1]'], { type: 'application/json' }))).toStrictEqual({
    type: 'application/json',
    body: [1],
  });
  expect(await m.contentsOf(new Blob(['a']))).toStrictEqual({ type: '', body: Uint8Array.of(97) });
  const form = new FormData();
  for (const tag of ['a', 'b']) form.append('tag', tag);
  form.append('doc', new File(['é'], 'a.csv', { type: 'text/csv' }));
  expect(await m.contentsOf(form)).toStrictEqual({
    tag: ['a', 'b'],
    doc: { name: 'a.csv', type: 'text/csv', body: 'é' },
  });
});

test('a form of the form-data package reads as the server gets it from node-fetch, and can still be sent', () => {
  const echo = async (incoming, response) => response.end(JSON.stringify((await m.contentsOf(incoming)).body));
  return serving(echo, async (origin) => {
    const form = new PackagedForm();
    expect(await m.contentsOf(form)).toEqual({});
    for (const tag of ['a', 'é']) form.append('tag', tag);
    form.append('doc', Buffer.from('[1]'), 'a.json');
    const expected = { tag: ['a', 'é'], doc: { name: 'a.json', type: 'application/json', body: [1] } };
    expect(await m.contentsOf(form)).toEqual(expected);
    expect(await (await nodeFetch2(origin, { method: 'POST', body: form })).json()).toEqual(expected);
    await expect(m.contentsOf(form)).rejects.toThrow('has been sent already');

    const streaming = new PackagedForm();
    streaming.append('doc', Readable.from(['a']));
    await expect(m.contentsOf(streaming)).rejects.toThrow('holds a stream');
  });
});

test('a stream that fills one buffer again for each chunk', async () => {
  async function* refilling(viewOf) {
    const bytes = new Uint8Array(1);
    for (bytes[0] = 97; bytes[0] < 100; bytes[0]++) yield viewOf(bytes.buffer);
  }
  const views = [(bytes) => Buffer.from(bytes), (bytes) => new Int8Array(bytes), (bytes) => new DataView(bytes)];
  for (const viewOf of [...views, (bytes) => bytes])
    expect(await m.contentsOf(refilling(viewOf), { as: 'text' })).toBe('abc');
  expect(await m.contentsOf(refilling(views[0]))).toStrictEqual(['a', 'b', 'c'].map((text) => Buffer.from(text)));
});

test('a surrogate pair that is split over two chunks of text', async () => {
  const stream = Readable.from(['a\ud83d', '', '\ude00', Buffer.from('b'), 'c']);
  expect(await m.contentsOf(stream, { as: 'text' })).toBe('a\u{1f600}bc');
  expect(await m.contentsOf(stream)).toHaveLength(5);
});

test.each([ArrayBuffer, SharedArrayBuffer])('chunks of %o count toward the limit', async (Bytes) => {
  let sent = 0;
  async function* large() {
    while (sent++ < 200) yield new Bytes(2 ** 20);
  }
  await expect(m.contentsOf(large())).rejects.toThrow('64 MiB');
  expect(sent).toBe(65);
});

test("happy-dom's Response", async () => {
  const response = new happyDom.Response('{"a":1}', { status: 201, headers: { 'Content-Type': 'application/json' } });
  expect(await m.contentsOf(response)).toStrictEqual({
    status: 201,
    headers: { 'content-type': 'application/json' },
    body: { a: 1 },
  });
  expect(await response.text()).toBe('{"a":1}');
});

test('streams give their chunks, again on a second call', async () => {
  async function* two() {
    yield* [1, 2];
  }
  for (const stream of [two(), Readable.from(two()), Readable.toWeb(Readable.from(two()))])
    expect([await m.contentsOf(stream), await m.contentsOf(stream)]).toEqual([
      [1, 2],
      [1, 2],
    ]);
  const used = Readable.from([1]);
  await used.toArray();
  await expect(m.contentsOf(used)).rejects.toThrow('the stream has been read already');
});

test('any other value is misuse, and a rejection passes through', async () => {
  await expect(m.contentsOf({ status: 200 })).rejects.toThrow('contentsOf: the value is {"status": 200}.');
  await expect(m.contentsOf(Promise.reject(new RangeError('down')))).rejects.toThrow(RangeError);
});
