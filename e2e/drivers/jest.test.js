import { afterAll, beforeAll, describe, test } from 'vitest';
import { auditChecks, auditLoadingChecks } from '../harness/audit.js';
import { consumerChecks, expectAllPassed, TYPESCRIPT_7 } from '../harness/consumer-checks.js';
import { checkExplain } from '../harness/explain.js';
import { writeLinked } from '../harness/linked-files.js';
import { libraries, Project, readRepositoryFile, tarball, VERSIONS } from '../harness/project.js';
import { runJest } from '../harness/runners.js';
import { checkSuiteRun, writeSuite } from '../harness/suite.js';
import { TYPE_TEST_PACKAGES } from '../harness/types.js';

let project;
beforeAll(async () => {
  project = await Project.create(
    [
      tarball('jest'),
      tarball('core'),
      ...VERSIONS.jest30,
      ...VERSIONS.tsJest,
      ...VERSIONS.suite,
      ...TYPE_TEST_PACKAGES,
      TYPESCRIPT_7,
      'jest-extended@7',
      ...libraries('decimal.js'),
    ],
    { files: { 'tsconfig.json': { compilerOptions: { target: 'es2022', module: 'node16', isolatedModules: true } } } },
  );
});
afterAll(() => project?.remove());

const run = (folder, setupFilesAfterEnv = ['@matchwise/jest/setup']) =>
  runJest(project, { preset: 'ts-jest', roots: [folder], setupFilesAfterEnv }, { args: ['--runInBand'] });

test('the shared suite under Jest with ts-jest', async () => {
  writeSuite(project, 'suite', { link: 'jestGlobals', adapter: '@matchwise/jest', format: 'ts' });
  checkSuiteRun(await run('suite'));
});

test('the equivalents in "Coming from jest-extended", against jest-extended itself', async () => {
  writeLinked(project, 'e2e/jest-extended-equivalents', 'equivalents', {
    link: 'jest',
    adapter: '@matchwise/jest',
    format: 'cjs',
  });
  project.write({ 'equivalents/page.md': readRepositoryFile('docs/coming-from-jest-extended.md') });
  expectAllPassed(await run('equivalents'), 75);
});

test('the explain entry', () => checkExplain(project, 'jest', run, { format: 'cjs' }));

test('the explain entry leaves alone a matcher that a plugin has replaced', async () => {
  project.write({
    'replaced/plugin.js': `expect.extend({ toEqual: async (value, other) => ({ pass: value == other, message: () => 'no' }) });`,
    'replaced/plugin.test.js': `test('passes', () => expect(1).toEqual('1'));
test('fails in its own words', () => expect(expect([1]).toEqual([2])).rejects.toThrow(/^no$/));`,
  });
  expectAllPassed(await run('replaced', ['./replaced/plugin.js', '@matchwise/jest/explain']), 2);
});

consumerChecks('jest', () => project, run);

describe('the audit entry', () => {
  auditChecks('jest', () => project, { '\\.ts$': 'ts-jest' });
  auditLoadingChecks('jest', () => project, ['cjs', 'mjs']);
});
