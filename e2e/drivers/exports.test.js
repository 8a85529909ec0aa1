import { describe, expect, test } from 'vitest';
import { readRepositoryFile } from '../harness/project.js';

function entriesIn(path) {
  const sections = readRepositoryFile(path).split('\n## Declarations')[0].split('\n## ').slice(1);
  return new Map(sections.map((section) => section.trim().split('\n')).map(([entry, ...names]) => [entry, names]));
}

// `npm run check` holds docs/public-api.txt to the build.
const current = entriesIn('docs/public-api.txt');

describe.each([
  ['0.1.0', 'e2e/released/exports.txt'],
  ['0.2.0', 'e2e/released/exports-0.2.0.txt'],
  ['0.3.0', 'e2e/released/exports-0.3.0.txt'],
])('release %s', (_, path) => {
  test.each([...entriesIn(path)])('the entry %s keeps its exports', (entry, names) => {
    expect(current.get(entry)).toEqual(expect.arrayContaining(names));
  });
});
