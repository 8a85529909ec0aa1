// The main job on real entities: TypeORM on sql.js, with a lazy relation, whose getter sends a query.
import 'reflect-metadata';
import { promiseHooks } from 'node:v8';
import initSqlJs from 'sql.js';
import { DataSource, EntitySchema } from 'typeorm';
import { expect, m } from './runner.js';
import { testWith } from './verdicts.js';

const tick = () => new Promise((resolve) => setTimeout(resolve, 20));

async function openLibrary() {
  class Author {}
  class Book {}
  const id = { type: 'integer', primary: true };
  const entities = [
    new EntitySchema({
      name: 'Author',
      target: Author,
      columns: { id, name: { type: 'text' } },
      relations: { books: { type: 'one-to-many', target: 'Book', inverseSide: 'author', lazy: true } },
    }),
    new EntitySchema({
      name: 'Book',
      target: Book,
      columns: { id, title: { type: 'text' } },
      relations: { author: { type: 'many-to-one', target: 'Author', inverseSide: 'books' } },
    }),
  ];
  const queries = [];
  const ignore = () => undefined;
  const logger = {
    logQuery: (query) => queries.push(query),
    logQueryError: ignore,
    logSchemaBuild: ignore,
    log: ignore,
  };
  const source = new DataSource({ type: 'sqljs', driver: await initSqlJs(), entities, synchronize: true, logger });
  await source.initialize();
  const rows = Array.from({ length: 8 }, (_, n) => ({ id: n + 1, name: `author ${n + 1}` }));
  await source.getRepository(Author).insert(rows);
  await source
    .getRepository(Book)
    .insert(rows.map((row) => ({ id: row.id, title: `book ${row.id}`, author: { id: row.id } })));
  const authors = (order = 'ASC') => source.getRepository(Author).find({ order: { id: order } });
  const books = (order = 'ASC') =>
    source.getRepository(Book).find({ order: { id: order }, relations: { author: true } });
  return { source, queries, authors, books };
}

for (const getters of ['always', 'private']) {
  testWith({ getters }, `entities match in order and in any order, with getters: ${getters}`, async () => {
    const { source, queries, authors, books } = await openLibrary();
    for (const load of [authors, books]) {
      const [first, second, reversed, changed] = [await load(), await load(), await load('DESC'), await load('DESC')];
      (changed[2].author ?? changed[2]).name = 'renamed';
      queries.length = 0;
      expect(first).toMatchPattern(second);
      expect(first).toMatchElements(second);
      expect(first).toConsistOf(reversed);
      expect(first).toContainEach([reversed[0], m.fields({ id: 1 })]);
      expect(first).not.toMatchElements(reversed);
      expect(first).not.toConsistOf(changed);
      expect(() => expect(first).toConsistOf(changed)).toThrow(/received\[5\](\.author)?\.name/);
      await tick();
      // The default does ask, which also shows that the log would see a query.
      expect(queries.length > 0).toBe(getters === 'always');
    }
    await source.destroy();
  });

  testWith(
    { getters },
    `nothing rejects unhandled after the database is closed, with getters: ${getters}`,
    async () => {
      const { source, authors } = await openLibrary();
      const [first, second] = [await authors(), await authors('DESC')];
      await source.destroy();
      // A test file under Jest cannot listen for `unhandledRejection`. A promise that no other is chained to would raise it.
      const [made, chainedTo] = [[], new Set()];
      const stop = promiseHooks.onInit((promise, parent) => void (made.push(promise), chainedTo.add(parent)));
      try {
        expect(first).toConsistOf(second);
      } finally {
        stop();
      }
      const settled = await Promise.allSettled(made);
      const rejected = made.filter((_, index) => settled[index].status === 'rejected');
      expect(rejected.filter((promise) => !chainedTo.has(promise))).toEqual([]);
      expect(rejected.length > 0).toBe(getters === 'always');
    },
  );
}

testWith({ getters: 'private' }, 'a loaded entity still equals a fresh one after an assertion', async () => {
  const { source, authors } = await openLibrary();
  const [first] = await authors();
  expect(first).toMatchPattern((await authors())[0]);
  await tick();
  expect(first).toMatchPattern((await authors())[0]);
  expect(first).toEqual((await authors())[0]);
  await source.destroy();
});
