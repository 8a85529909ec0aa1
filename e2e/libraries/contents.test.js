// contentsOf against a real server on the loopback interface.
import { Buffer } from 'node:buffer';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import axios from 'axios';
import request from 'supertest';
import { happyDom, jsdom } from './corpus.js';
import { describe, expect, m, test } from './runner.js';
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
    const write = () => response.destroyed || response.write(chunk, write);
    return write();
  }
  const [type, bytes] = { ...BODIES, ...RAW_BODIES }[url.slice(1)];
  response.writeHead(200, { 'Content-Type': type, 'Set-Cookie': ['a=1', 'b=2'], 'X-Tag': ['a', 'b'] }).end(bytes);
}

async function withServer(work) {
  const server = createServer(respond);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    await work(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

const viaAxios = (responseType) => (origin, path) => axios.get(origin + path, { responseType, proxy: false });

describe.each([
  ['fetch', (origin, path) => fetch(origin + path), true],
  ['supertest', (origin, path) => request(origin).get(path), false],
  ['supertest, as bytes', (origin, path) => request(origin).get(path).responseType('blob'), true],
  ['axios', viaAxios(), false],
  ['axios, as text', viaAxios('text'), false],
  ['axios, as bytes', viaAxios('arraybuffer'), true],
  ['axios, as a stream', viaAxios('stream'), true],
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
  }));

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
