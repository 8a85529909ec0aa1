import { expect, test } from 'vitest';
import { readRepositoryFile } from '../harness/project.js';

function entriesIn(path) {
  const sections = readRepositoryFile(path).split('\n## Declarations')[0].split('\n## ').slice(1);
  return new Map(sections.map((section) => section.trim().split('\n')).map(([entry, ...names]) => [entry, names]));
}

// `npm run check` holds docs/public-api.txt to the build.
const current = entriesIn('docs/public-api.txt');

test.each([...entriesIn('e2e/released/exports.txt')])('the released entry %s keeps its exports', (entry, names) => {
  expect(current.get(entry)).toEqual(expect.arrayContaining(names));
});
