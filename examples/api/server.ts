import { randomUUID } from 'node:crypto';
import { createServer, type Server } from 'node:http';
import { json } from 'node:stream/consumers';

/** A small JSON API: POST adds a book, GET lists the books by title. */
export function createBookServer(): Server {
  const books: { id: string; title: string; addedAt: string }[] = [];
  return createServer(async (request, response) => {
    const send = (status: number, body: unknown, headers = {}) =>
      response
        .writeHead(status, { 'Content-Type': 'application/json; charset=utf-8', ...headers })
        .end(JSON.stringify(body));

    if (request.method === 'GET')
      return send(200, { books: [...books].sort((a, b) => a.title.localeCompare(b.title)) });
    const { title } = (await json(request)) as { title?: string };
    if (!title) return send(422, { errors: [{ field: 'title', code: 'required' }] });
    const book = { id: randomUUID(), title, addedAt: new Date().toISOString() };
    books.push(book);
    return send(201, book, { Location: `/books/${book.id}` });
  });
}
