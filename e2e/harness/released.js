// The two promises, kept against releases 0.1.0 (commit 8608154), 0.2.0 (fdaf7c9) and 0.3.0 (6839d1c).
// e2e/released/ holds what those commits built and wrote.
import { expect, test } from 'vitest';
import { expectAllPassed } from './consumer-checks.js';
import { writeLinked } from './linked-files.js';
import { readRepositoryFile } from './project.js';

/** `run(folder)` runs the ES modules in a folder, and writes no snapshot. */
export function releasedChecks(runner, getProject, run) {
  test('snapshots of the releases still pass, and their matchers nest with these both ways', async () => {
    const project = getProject();
    writeLinked(project, 'e2e/released', 'released', { link: runner, adapter: `@matchwise/${runner}` });
    const snapshots = Object.fromEntries(
      ['', '-0.2.0', '-0.3.0'].map((release) => [
        `released/__snapshots__/snapshot${release}.test.js.snap`,
        readRepositoryFile(`e2e/released/snapshots/${runner}${release}.snap`),
      ]),
    );
    project.write(snapshots);
    expectAllPassed(await run('released'), 84);
    for (const [path, stored] of Object.entries(snapshots)) expect(project.read(path)).toBe(stored);
  });
}
