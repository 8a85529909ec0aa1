// A project with both runners and the real libraries. Several are ES modules only, so Jest runs in its native ESM mode.
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { expectAllPassed } from '../harness/consumer-checks.js';
import { writeLinked } from '../harness/linked-files.js';
import { LIBRARIES, libraries, Project, ROOT, tarball } from '../harness/project.js';
import { releasedChecks } from '../harness/released.js';
import { runJest, runVitest } from '../harness/runners.js';

/** These import their runner, so they must find the project's copy of it. */
const MOCK_LIBRARIES = ['jest-mock-extended', 'vitest-mock-extended'];

/** `npm run setup` has installed the other libraries, so the project only links to them. */
function linkLibraries(folder) {
  for (const name of Object.keys(LIBRARIES).filter((each) => !MOCK_LIBRARIES.includes(each))) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(ROOT, 'e2e/node_modules', name)), link, 'junction');
  }
}

let project;
beforeAll(async () => {
  project = await Project.create([
    tarball('jest'),
    tarball('vitest'),
    'jest@30.5',
    '@jest/globals@30.5',
    'vitest@4.1',
    'typescript@6.0.3',
    ...libraries(...MOCK_LIBRARIES),
  ]);
  for (const folder of ['libraries', 'released']) linkLibraries(join(project.directory, folder));
});
afterAll(() => project?.remove());

const RUNNERS = {
  jest: (folder) =>
    runJest(
      project,
      { roots: [folder], transform: {}, testTimeout: 60_000, setupFilesAfterEnv: ['@matchwise/jest/setup'] },
      { nodeOptions: ['--experimental-vm-modules'], args: ['--runInBand', '--ci'] },
    ),
  // Loading the libraries anew for each file would take as long as their tests.
  vitest: (dir) =>
    runVitest(
      project,
      { dir, isolate: dir !== 'libraries', testTimeout: 60_000, setupFiles: ['@matchwise/vitest/setup'] },
      { env: { NO_COLOR: '1' } },
    ),
};

describe.each(Object.entries(RUNNERS))('%s', (runner, run) => {
  releasedChecks(runner, () => project, run);

  test('the values of real libraries', async () => {
    writeLinked(project, 'e2e/real-libraries', 'libraries', { link: runner, adapter: `@matchwise/${runner}` });
    project.write({ 'libraries/deep-mocks.js': `export { mock, mockDeep } from '${runner}-mock-extended';` });
    expectAllPassed(await run('libraries'), 350);
  });
});
