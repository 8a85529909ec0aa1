import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import {
  allOf,
  anIsoDate,
  aUuid,
  contentsOf,
  distinct,
  fields,
  masked,
  near,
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

test('a new book gets an id, a time and an address', async () => {
  expect(await contentsOf(post({ title: 'Emma' }))).toMatchFields({
    status: 201,
    headers: { 'content-type': startsWith('application/json'), location: startsWith('/books/') },
    body: { id: aUuid({ version: 4 }), title: 'Emma', addedAt: anIsoDate(near(new Date(), 5000)) },
  });
});

test('the list is sorted by title', async () => {
  for (const title of ['Ulysses', 'Emma', 'Kim']) await post({ title });

  expect(await contentsOf(fetch(url))).toMatchFields({
    status: 200,
    body: { books: allOf(size(3), sorted({ by: 'title' }), distinct({ by: 'id' })) },
  });
});

test('the list has no other fields than these', async () => {
  await post({ title: 'Emma' });
  const { body } = await contentsOf(fetch(url));

  expect(masked(body, { '**.id': aUuid(), '**.addedAt': anIsoDate() })).toEqual({
    books: [{ id: '<a UUID>', title: 'Emma', addedAt: '<an ISO date>' }],
  });
});

test('a book needs a title', async () => {
  expect(await contentsOf(post({}))).toMatchFields({ status: 422, body: { errors: some(fields({ field: 'title' })) } });
});
