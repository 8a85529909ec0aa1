import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { TYPESCRIPT_7 } from '../harness/consumer-checks.js';
import { checkSuiteIn, checkTypesIn, HOST_PACKAGES } from '../harness/hosts.js';
import { Project, tarball, VERSIONS } from '../harness/project.js';
import { TYPE_TEST_PACKAGES } from '../harness/types.js';

// packaging.test.js runs the same tests in the newest Playwright.
describe.each([
  ['bun', HOST_PACKAGES.bun],
  ['playwright', VERSIONS.oldestPlaywright],
])('%s, from its tarball', (host, packages) => {
  let project;
  beforeAll(async () => {
    project = await Project.create([
      tarball(host),
      ...packages,
      ...VERSIONS.suite,
      ...TYPE_TEST_PACKAGES,
      TYPESCRIPT_7,
    ]);
  });
  afterAll(() => project?.remove());

  test('the shared suite', () => checkSuiteIn(host, project));

  test('the type tests', () => checkTypesIn(host, project));
});

test('an older Bun is refused', async ({ onTestFinished }) => {
  const files = {
    'old.test.js': "import '@matchwise/bun/setup';\nimport { test } from 'bun:test';\ntest('old', () => {});",
  };
  const project = await Project.create([tarball('bun'), 'bun@1.3'], { files });
  onTestFinished(() => project.remove());
  const { status, output } = await project.run(['npx', 'bun', 'test']);
  expect([status, output]).toEqual([1, expect.stringContaining('Use Bun 1.5 or later.')]);
});
