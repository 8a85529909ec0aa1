import { expect } from 'vitest';
import { writeLinked } from './linked-files.js';
import { printedFailure } from './runners.js';

/** `run(folder, setup)` runs a folder with these setup entries. Ours is left out, as `explain` must work alone. */
export async function checkExplain(project, runner, run, options = {}) {
  writeLinked(project, 'e2e/explain', 'explain', { link: runner, adapter: `@matchwise/${runner}`, ...options });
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
