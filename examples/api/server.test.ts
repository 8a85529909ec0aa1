import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import {
  allOf,
  assertMatch,
  aString,
  distinct,
  entries,
  fields,
  size,
  some,
  sorted,
  startsWith,
} from '@matchwise/core';
import { createBookServer } from './server';

let server: Server;
let url: string;

beforeEach(async () => {
  server = createBookServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/books`;
});

afterEach(() => {
  server.close();
  server.closeAllConnections();
});

const post = (book: object) => fetch(url, { method: 'POST', body: JSON.stringify(book) });

test('a new book gets an address', async () => {
  const response = await post({ title: 'Emma' });
  const book: unknown = await response.json();

  assertMatch(book, fields({ id: aString(), title: 'Emma' }));
  expect(response).toMatchFields({
    status: 201,
    headers: entries({ 'Content-Type': startsWith('application/json'), Location: `/books/${book.id}` }),
  });
});

test('the list is sorted by title', async () => {
  for (const title of ['Ulysses', 'Emma', 'Kim']) await post({ title });

  expect(await (await fetch(url)).arrayBuffer()).toMatchJson(
    fields({ books: allOf(size(3), sorted({ by: 'title' }), distinct({ by: 'id' })) }),
  );
});

test('a book needs a title', async () => {
  const response = await post({});

  expect(response.status).toBe(422);
  expect(await response.text()).toMatchJson({ errors: some(fields({ field: 'title' })) });
});
