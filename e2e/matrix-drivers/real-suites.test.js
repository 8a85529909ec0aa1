// Tests and payloads that others wrote. They are copied from their packages at test time.
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { checkPlantings } from '../harness/explain.js';
import { libraries, Project, tarball, VERSIONS } from '../harness/project.js';
import { runJest, runVitest } from '../harness/runners.js';

let project;
beforeAll(async () => {
  project = await Project.create([
    tarball('jest'),
    tarball('vitest'),
    'jest@30.5',
    '@jest/globals@30.5',
    ...VERSIONS.vitest4,
    'zod@4.6.7',
    ...libraries('@octokit/webhooks-examples'),
  ]);
});
afterAll(() => project?.remove());

test('planted faults, in Vitest', () =>
  checkPlantings(project, 'vitest', (dir, setupFiles) =>
    runVitest(project, { dir, setupFiles }, { env: { NO_COLOR: '1' } }),
  ));

test('planted faults, in Jest', () =>
  checkPlantings(
    project,
    'jest',
    (folder, setupFilesAfterEnv) => runJest(project, { roots: [folder], transform: {}, setupFilesAfterEnv }),
    { format: 'cjs' },
  ));

/** The status of each test of Zod's own suite. A few files need packages that Zod does not ship, and run no test. */
async function zodResults(setupFiles, rewrite = (source) => source) {
  const source = join(project.directory, 'zod');
  cpSync(join(project.directory, 'node_modules/zod/src'), source, { recursive: true });
  const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.test.ts'));
  project.write(Object.fromEntries(files.map((name) => [`zod/${name}`, rewrite(project.read(`zod/${name}`))])));
  const config = `export default {
  resolve: { alias: [{ find: /^zod(\\/.*)?$/, replacement: ${JSON.stringify(`${source}$1/index.ts`)} }] },
  test: { dir: 'zod', pool: 'threads', setupFiles: ${JSON.stringify(setupFiles)}, testTimeout: 60000 },
};`;
  const { tests } = await runVitest(project, config, { mayBreak: true });
  return tests.map(({ file, fullName, status }) => `${status}: ${file} ${fullName}`).sort();
}

test("Zod's suite gives the same results alone, with explain, and on our matchers", async () => {
  const alone = await zodResults([]);
  expect(alone.filter((result) => result.startsWith('passed')).length).toBeGreaterThanOrEqual(2500);
  expect(await zodResults(['@matchwise/vitest/explain'])).toEqual(alone);
  let renamed = 0;
  const rename = (source) =>
    source.replace(
      /\.(toEqual|toMatchObject)\(/g,
      (_, name) => (renamed++, name === 'toEqual' ? '.toMatchPattern(' : '.toMatchFields('),
    );
  expect(await zodResults(['@matchwise/vitest/setup'], rename)).toEqual(alone);
  expect(renamed).toBeGreaterThan(2500);
}, 1_200_000);
