// The two promises, kept against release 0.1.0 (commit 8608154). e2e/released/ holds what that commit built and wrote.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectAllPassed } from './consumer-checks.js';
import { writeLinked } from './linked-files.js';
import { readRepositoryFile, ROOT } from './project.js';

export const RELEASED_CORE = `released-core@file:${join(ROOT, 'e2e/released/core-0.1.0.tgz')}`;

/** `run(folder)` runs the ES modules in a folder, and writes no snapshot. */
export function releasedChecks(runner, getProject, run) {
  test('snapshots of the release still pass, and its matchers nest with these both ways', async () => {
    const project = getProject();
    writeLinked(project, 'e2e/released', 'released', { link: runner, adapter: `@matchwise/${runner}` });
    const stored = readRepositoryFile(`e2e/released/snapshots/${runner}.snap`);
    project.write({ 'released/__snapshots__/snapshot.test.js.snap': stored });
    expectAllPassed(await run('released'), 25);
    expect(project.read('released/__snapshots__/snapshot.test.js.snap')).toBe(stored);
  });
}
