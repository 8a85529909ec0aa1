import { expect } from 'vitest';
import { expectAllPassed } from './consumer-checks.js';
import { writeLinked } from './linked-files.js';
import { printedFailure } from './runners.js';

/** `run(folder, setup)` runs a folder with these setup entries. Ours is left out, as `explain` must work alone. */
export async function checkExplain(project, runner, run, options = {}) {
  writeLinked(project, 'e2e/explain-entry', 'explain', {
    link: runner,
    adapter: `@matchwise/${runner}`,
    without: ['planted.test.js'],
    ...options,
  });
  const { output, passed, failed } = await run('explain', [`@matchwise/${runner}/explain`]);
  expect(failed, output).toEqual(['fails: explained', 'fails: explained softly']);
  expect(passed.length).toBeGreaterThanOrEqual(12);
  for (const [title, path] of [
    ['fails: explained', 'received.user.age'],
    ['fails: explained softly', 'received.first'],
  ]) {
    const { text, markedLine } = printedFailure(output, title);
    expect(text.split(path), text).toHaveLength(2);
    expect(text).toMatch(/- Expected[^]*\+ Received/);
    expect(markedLine).toMatch(/\/\/ here$/);
  }
}

/** The project needs the webhook examples. */
export async function checkPlantings(project, runner, run, options = {}) {
  const without = ['explain.test.js', 'negatives.test.js', 'failures.spec.js'];
  writeLinked(project, 'e2e/explain-entry', 'planted', {
    link: runner,
    adapter: `@matchwise/${runner}`,
    without,
    ...options,
  });
  expectAllPassed(await run('planted', [`@matchwise/${runner}/setup`, `@matchwise/${runner}/explain`]), 6);
}
