import { afterAll, beforeAll, describe, test } from 'vitest';
import { auditChecks, auditLoadingChecks } from '../harness/audit.js';
import { consumerChecks, TYPESCRIPT_7 } from '../harness/consumer-checks.js';
import { editorChecks } from '../harness/editor-checks.js';
import { checkExplain } from '../harness/explain.js';
import { libraries, Project, tarball, VERSIONS } from '../harness/project.js';
import { runVitest } from '../harness/runners.js';
import { checkSuiteRun, writeSuite } from '../harness/suite.js';
import { TYPE_TEST_PACKAGES } from '../harness/types.js';

let project;
beforeAll(async () => {
  project = await Project.create([
    tarball('vitest'),
    tarball('core'),
    ...VERSIONS.vitest4,
    ...VERSIONS.suite,
    ...TYPE_TEST_PACKAGES,
    ...libraries('decimal.js'),
    'typescript@6.0.3',
    TYPESCRIPT_7,
  ]);
});
afterAll(() => project?.remove());

const run = (dir, setupFiles = ['@matchwise/vitest/setup']) =>
  runVitest(project, { dir, setupFiles, testTimeout: 60_000 }, { env: { NO_COLOR: '1' } });

test('the shared suite under Vitest', async () => {
  writeSuite(project, 'suite', { link: 'vitest', adapter: '@matchwise/vitest' });
  checkSuiteRun(await run('suite'));
});

test('the explain entry', () => checkExplain(project, 'vitest', run));

consumerChecks('vitest', () => project, run);

test('what an editor shows', () => editorChecks(project, 'vitest'));

describe('the audit entry', () => {
  auditChecks('vitest', () => project);
  auditLoadingChecks('vitest', () => project, ['mjs']);
});
