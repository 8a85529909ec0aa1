// A project with both runners and the real libraries. Several are ES modules only, so Jest runs in its native ESM mode.
import { afterAll, beforeAll, describe } from 'vitest';
import { libraries, Project, tarball } from '../harness/project.js';
import { RELEASED_CORE, releasedChecks } from '../harness/released.js';
import { runJest, runVitest } from '../harness/runners.js';

let project;
beforeAll(async () => {
  project = await Project.create([
    tarball('jest'),
    tarball('vitest'),
    RELEASED_CORE,
    'jest@30.5',
    '@jest/globals@30.5',
    'vitest@4.1',
    ...libraries('bson', 'decimal.js', 'luxon', 'neverthrow'),
  ]);
});
afterAll(() => project?.remove());

const RUNNERS = {
  jest: (folder) =>
    runJest(
      project,
      { roots: [folder], transform: {}, setupFilesAfterEnv: ['@matchwise/jest/setup'] },
      { nodeOptions: ['--experimental-vm-modules'], args: ['--runInBand', '--ci'] },
    ),
  vitest: (dir) => runVitest(project, { dir, setupFiles: ['@matchwise/vitest/setup'] }, { env: { NO_COLOR: '1' } }),
};

describe.each(Object.entries(RUNNERS))('%s', (runner, run) => {
  releasedChecks(runner, () => project, run);
});
