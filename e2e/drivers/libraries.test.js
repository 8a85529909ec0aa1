// A project with both runners and the real libraries. Several are ES modules only, so Jest runs in its native ESM mode.
import { afterAll, beforeAll, describe, test } from 'vitest';
import { expectAllPassed } from '../harness/consumer-checks.js';
import { writeLinked } from '../harness/linked-files.js';
import { libraries, Project, tarball } from '../harness/project.js';
import { RELEASED_CORES, releasedChecks } from '../harness/released.js';
import { runJest, runVitest } from '../harness/runners.js';

const LIBRARIES = `@js-joda/core @vue/reactivity axios big.js bignumber.js bson dayjs decimal.js effect effect-3 fp-ts
  happy-dom immer immutable jest-mock-extended jsdom luxon mobx moment mongoose neverthrow react react-dom sequelize sinon
  supertest temporal-polyfill valibot vitest-mock-extended axios-mock-adapter fastify got node-fetch node-fetch-2
  undici`.split(/\s+/);
const WITH_GETTERS = `@babel/core @babel/preset-env @swc/core bn.js esbuild ethers kysely long postcss prosemirror-model
  reflect-metadata semver sql.js typeorm zod`.split(/\s+/);

let project;
beforeAll(async () => {
  project = await Project.create([
    tarball('jest'),
    tarball('vitest'),
    ...RELEASED_CORES,
    'jest@30.5',
    '@jest/globals@30.5',
    'vitest@4.1',
    'typescript@6.0.3',
    ...libraries(...new Set([...LIBRARIES, ...WITH_GETTERS])),
  ]);
});
afterAll(() => project?.remove());

const RUNNERS = {
  jest: (folder) =>
    runJest(
      project,
      { roots: [folder], transform: {}, testTimeout: 60_000, setupFilesAfterEnv: ['@matchwise/jest/setup'] },
      { nodeOptions: ['--experimental-vm-modules'], args: ['--runInBand', '--ci'] },
    ),
  vitest: (dir) =>
    runVitest(
      project,
      { dir, testTimeout: 60_000, setupFiles: ['@matchwise/vitest/setup'] },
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
