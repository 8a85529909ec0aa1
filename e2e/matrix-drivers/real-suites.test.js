// Tests and payloads that others wrote. They are copied from their packages at test time.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { warnedPlaces } from '../harness/audit.js';
import { checkPlantings } from '../harness/explain.js';
import { libraries, Project, tarball, VERSIONS } from '../harness/project.js';
import { runJest, runVitest } from '../harness/runners.js';
import { copyZod, runZodInVitest, ZOD } from '../harness/zod.js';

let project;
beforeAll(async () => {
  project = await Project.create([
    tarball('jest'),
    tarball('vitest'),
    'jest@30.5',
    '@jest/globals@30.5',
    ...VERSIONS.vitest4,
    ZOD,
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

/** The status of each test of Zod's own suite, and the places of the warnings. */
async function zodResults(setupFiles, rewrite) {
  copyZod(project, rewrite);
  const { tests, output } = await runZodInVitest(project, 'zod', setupFiles);
  const statuses = tests.map(({ file, fullName, status }) => `${status}: ${file} ${fullName}`).sort();
  return { statuses, warned: warnedPlaces(output) };
}

test("Zod's suite gives the same results alone, with explain, with the audit, and on our matchers", async () => {
  const alone = await zodResults([]);
  expect(alone.statuses.filter((result) => result.startsWith('passed')).length).toBeGreaterThanOrEqual(2500);
  expect(await zodResults(['@matchwise/vitest/explain'])).toEqual(alone);

  const audited = await zodResults(['@matchwise/vitest/audit']);
  expect(audited.statuses).toEqual(alone.statuses);
  const sourceAt = (place) => project.read(place.split(':')[0]).split('\n')[place.split(':')[1] - 1].trim();
  const findings = audited.warned.map(sourceAt);
  expect(findings.filter((line) => line.endsWith('.toBeNull;'))).toHaveLength(36);
  expect(findings.filter((line) => !line.endsWith('.toBeNull;'))).toEqual([
    'expect(() => datetimeOffset.parse("2020-10-14T17:42:29+03"));',
    ...Array(3).fill('expect(val).toEqual(val);'),
  ]);

  let renamed = 0;
  const rename = (source) =>
    source.replace(
      /\.(toEqual|toMatchObject)\(/g,
      (_, name) => (renamed++, name === 'toEqual' ? '.toMatchPattern(' : '.toMatchFields('),
    );
  expect((await zodResults(['@matchwise/vitest/setup'], rename)).statuses).toEqual(alone.statuses);
  expect(renamed).toBeGreaterThan(2500);
}, 1_200_000);
