// requestsOf against what a real server receives from the same calls.
import { Buffer } from 'node:buffer';
import { Readable } from 'node:stream';
import axios from 'axios';
import PackagedForm from 'form-data';
import ky from 'ky';
import { Request as NodeFetchRequest } from 'node-fetch';
import sinon from 'sinon';
import { happyDom, jsdom } from './windows.js';
import { expect, m, mocks, test } from './runner.js';
import { withServer } from './server.js';

const JSON_TYPE = { 'Content-Type': 'application/json' };
const formOf = ({ FormData, File }) => {
  const form = new FormData();
  form.append('tag', 'a');
  form.append('doc', new File(['é'], 'a.csv', { type: 'text/csv' }));
  return form;
};
const FORM = { tag: 'a', doc: { name: 'a.csv', type: 'text/csv', body: 'é' } };
const streamOf = (text) => new Blob([text]).stream();

/** Makes the options of a call, and gives the body that they stand for. */
const CALLS = [
  [() => undefined, undefined],
  [
    () => ({
      method: 'delete',
      body: null,
      headers: [
        ['X-Tag', ' a '],
        ['x-tag', 'b'],
        ['Cookie', 'a=1'],
        ['Cookie', 'b=2'],
      ],
    }),
    undefined,
  ],
  [() => ({ method: 'post', body: '{"a":"é"}', headers: JSON_TYPE }), { a: 'é' }],
  [() => ({ method: 'PATCH', body: '{"a":1}', headers: new Headers({ 'X-Tag': 'a' }) }), '{"a":1}'],
  [() => ({ method: 'POST', body: { a: 1 } }), '[object Object]'],
  [() => ({ method: 'POST', body: '' }), undefined],
  [() => ({ method: 'POST', body: new URLSearchParams('a=1&a=2') }), { a: ['1', '2'] }],
  [() => ({ method: 'POST', body: formOf(globalThis) }), FORM],
  [() => ({ method: 'PUT', body: new Blob(['[1]'], { type: 'application/json' }) }), [1]],
  [() => ({ method: 'PUT', body: Buffer.from('xx[1]').subarray(2), headers: JSON_TYPE }), [1]],
  [() => ({ method: 'PUT', body: Uint8Array.of(1, 2) }), Uint8Array.of(1, 2)],
  [() => ({ method: 'PUT', body: streamOf('[1]'), headers: JSON_TYPE, duplex: 'half' }), [1]],
];

const WAYS = {
  'a string': (url, init) => [url, init],
  'a URL': (url, init) => [new URL(url), init],
  'a Request': (url, init) => [new Request(url, init)],
  'a Request with options': (url, init) => [new Request(url), init],
  'a Request as the options': (url, init) => [url, new Request(url, init)],
};

const essentials = ({ method, headers, body }) => ({
  method,
  type: headers['content-type']?.replace(/; boundary.*/, ''),
  tag: headers['x-tag'],
  cookie: headers.cookie,
  body,
});

test.each(Object.entries(WAYS))('%s gives what the server gets, and can still be sent', (_, argumentsOf) => {
  const arrived = [];
  const record = async (incoming, response) => response.end(String(arrived.push(await m.contentsOf(incoming))));
  return withServer(record, async (origin) => {
    const spy = mocks.fn();
    for (const [init] of CALLS) spy(...argumentsOf(`${origin}/a b?q=%C3%A9&n=1&n=2`, init()));
    const requests = await m.requestsOf(spy);
    expect(await m.requestsOf(spy)).toEqual(requests);
    expect(requests.map(({ body }) => body)).toEqual(CALLS.map(([, body]) => body));
    for (const call of spy.mock.calls) await (await fetch(...call)).text();
    expect(requests.map(essentials)).toEqual(arrived.map(essentials));
    for (const { url, path, query } of requests)
      expect([url, path, query]).toEqual([origin + arrived[0].url, '/a%20b', { q: 'é', n: ['1', '2'] }]);
  });
});

test('a relative URL stays as it is, and a method that fetch leaves alone too', async () => {
  const spy = sinon.spy();
  spy('/api/todos?done=1#top', { method: 'patch' });
  expect(await m.requestsOf(spy)).toEqual([
    { method: 'patch', url: '/api/todos?done=1#top', path: '/api/todos', query: { done: '1' }, headers: {} },
  ]);
});

test("the bodies of jsdom, happy-dom and node-fetch, and axios's requests", async () => {
  const spy = mocks.fn(async () => Response.json({}));
  const post = (body) => ({ method: 'POST', body, headers: JSON_TYPE });
  for (const window of [jsdom, happyDom]) spy('/', { method: 'POST', body: formOf(window) });
  spy(new happyDom.Request('http://127.0.0.1/', post('[1]')));
  spy(new NodeFetchRequest('http://127.0.0.1/', post('[2]')));
  spy('/', post(Readable.from(['[3', ']'])));
  await axios.post('http://127.0.0.1/', [4], { adapter: 'fetch', env: { fetch: spy } });
  expect((await m.requestsOf(spy)).map(({ body }) => body)).toEqual([FORM, FORM, [1], [2], [3], [4]]);
});

test('a spy that lets the call through', () =>
  withServer(
    (_, response) => response.end(),
    async (origin) => {
      const spy = mocks.fn((...args) => fetch(...args));
      await spy(origin, { method: 'POST', body: 'a' });
      expect(await m.requestsOf(spy)).toMatchObject([{ url: `${origin}/`, body: 'a' }]);
      await spy(new Request(origin, { method: 'POST', body: 'a' }));
      await expect(m.requestsOf(spy)).rejects.toThrow('request.clone()');
    },
  ));

/** The recipe of docs/recipes.md: the mock gets a copy of each request, as it is at the time of the call. */
const copyingTo = (mock) => (input, init) => mock(new Request(input, init));

test('ky cancels the body that it has sent, which is an error, and the recipe keeps it', async () => {
  const answering = () => mocks.fn(async () => Response.json({ id: 7 }));
  const [direct, sent] = [answering(), answering()];
  await ky.post('http://127.0.0.1/todos', { json: { title: 'Tea' }, fetch: direct });
  await expect(m.requestsOf(direct)).rejects.toThrow(/client cancels it.*ky.*mock\(new Request\(input, init\)\)/);

  sent.mockResolvedValueOnce(new Response(null, { status: 503 }));
  const client = ky.create({ baseUrl: 'http://127.0.0.1', fetch: copyingTo(sent), retry: { delay: () => 0 } });
  expect(await client.put('todos/7', { json: { title: 'Tea' } }).json()).toEqual({ id: 7 });
  await client.post('files', { body: formOf(globalThis) });
  await client.get('todos');
  expect((await m.requestsOf(sent)).map(({ method, path, body }) => [method, path, body])).toEqual([
    ['PUT', '/todos/7', { title: 'Tea' }],
    ['PUT', '/todos/7', { title: 'Tea' }],
    ['POST', '/files', FORM],
    ['GET', '/todos', undefined],
  ]);
});

test('the recipe keeps each state of a URL and Headers that are reused', async () => {
  const [url, headers, sent] = [new URL('http://127.0.0.1/'), new Headers(), mocks.fn()];
  for (const page of ['1', '2']) {
    url.searchParams.set('page', page);
    headers.set('x-page', page);
    copyingTo(sent)(url, { headers });
  }
  expect((await m.requestsOf(sent)).map(({ query, headers }) => query.page + headers['x-page'])).toEqual(['11', '22']);
});

test('a form that a server could not parse is an error', () => {
  const parse = async (incoming, response) => {
    const received = new Response(Buffer.concat(await incoming.toArray()), { headers: incoming.headers });
    response.end(
      await received.formData().then(
        () => 'parsed',
        () => 'refused',
      ),
    );
  };
  const packaged = new PackagedForm();
  packaged.append('tag', 'a');
  const typed = (type) => ({ body: formOf(globalThis), headers: { 'Content-Type': type } });
  return withServer(parse, async (origin) => {
    expect(await (await fetch(origin, { method: 'POST', body: formOf(globalThis) })).text()).toBe('parsed');
    for (const [init, cause] of [
      [{ body: packaged, headers: packaged.getHeaders() }, 'the form-data package'],
      [typed('multipart/form-data'), 'lacks the boundary'],
      [typed('multipart/form-data; boundary=mine'), 'lacks the boundary'],
      [typed('application/json'), 'lacks the boundary'],
    ]) {
      const spy = mocks.fn((...args) => fetch(...args));
      expect(await (await spy(origin, { method: 'POST', ...init })).text()).toBe('refused');
      await expect(m.requestsOf(spy)).rejects.toThrow(cause);
    }
    const spy = mocks.fn();
    spy(new Request(origin, { method: 'POST', ...typed('multipart/form-data') }));
    await expect(m.requestsOf(spy)).rejects.toThrow('names no boundary');
  });
});

test('a web stream in the options gives way to an unread twin, unless they are frozen', async () => {
  const [init, spy] = [{ method: 'PUT', body: streamOf('[1]'), headers: JSON_TYPE }, mocks.fn()];
  spy('/', init);
  spy('/', Object.freeze({ ...init, body: streamOf('[2]') }));
  expect((await m.requestsOf(spy)).map(({ body }) => body)).toEqual([[1], [2]]);
  expect(await new Response(init.body).text()).toBe('[1]');
});

test('any other value or call is misuse', async () => {
  await expect(m.requestsOf(fetch)).rejects.toThrow('is not a mock function');
  for (const input of [{ id: 1 }, undefined, 'http://']) {
    const spy = mocks.fn();
    spy(input);
    await expect(m.requestsOf(spy)).rejects.toThrow('which is no URL or Request');
  }
  expect(await m.requestsOf(mocks.fn())).toEqual([]);
});
