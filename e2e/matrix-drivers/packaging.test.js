import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectReadmeWorks, TYPESCRIPT_7 } from '../harness/consumer-checks.js';
import { checkSuiteIn, checkTypesIn, HOST_PACKAGES } from '../harness/hosts.js';
import { Project, ROOT, run, tarball, VERSIONS } from '../harness/project.js';
import { runJest, runVitest } from '../harness/runners.js';
import { TYPE_TEST_PACKAGES } from '../harness/types.js';

describe.each(['core', 'jest', 'vitest', 'bun', 'playwright'])('the tarball of %s', (name) => {
  // Vitest itself is ESM only, and so are the entries that import it.
  const esmOnly =
    { vitest: ['--exclude-entrypoints', 'setup', 'explain', 'audit'], bun: ['--profile', 'esm-only'] }[name] ?? [];

  test.each([
    ['publint', ['publint', '--strict']],
    ['attw', ['attw', ...esmOnly, '--']],
    ...(name === 'vitest' ? [['attw for ESM, with the setup entry', ['attw', '--profile', 'esm-only']]] : []),
  ])('passes %s', async (_, command) => {
    const { status, output } = await run(['npx', '--no', '--', ...command, tarball(name)], join(ROOT, 'e2e'));
    expect(status, output).toBe(0);
  });
});

const fromGit = (text) => text.replaceAll('@matchwise/', 'matchwise/');

describe('from a fresh clone', () => {
  let repository;
  beforeAll(async () => {
    // The working tree and not HEAD, so that a change can be tested before it is committed.
    repository = await Project.create([]);
    const { output } = await run(['git', 'ls-files', '--cached', '--others', '--exclude-standard'], ROOT);
    for (const path of output
      .trim()
      .split('\n')
      .filter((each) => existsSync(join(ROOT, each))))
      cpSync(join(ROOT, path), join(repository.directory, path));
    const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com'];
    for (const step of ['init -q', 'add -A', 'commit -qm snapshot'])
      await repository.succeed([...git, ...step.split(' ')]);
  });
  afterAll(() => repository?.remove());

  test("a git install works with the README's files, in both runners", async ({ onTestFinished }) => {
    const project = await Project.create([`git+${pathToFileURL(repository.directory)}`]);
    onTestFinished(() => project.remove());
    const entries = ['matchwise', 'matchwise/fs', 'matchwise/jest', 'matchwise/vitest'];
    await project.succeed([
      ...project.node,
      '-e',
      entries.map((entry) => `require('${entry}'); import('${entry}');`).join(''),
    ]);
    // With no expect to borrow its equality from, the Jest adapter loads its own.
    const needsEquality = `require('matchwise/jest').assertMatch(1, { asymmetricMatch: (_, [tester]) => tester.name === 'iterableEquality' });`;
    await project.succeed([...project.node, '-e', needsEquality]);

    await project.install(['jest@30.5', '@jest/globals@30.5', 'vitest@4.1', ...VERSIONS.tsJest]);
    for (const runner of ['jest', 'vitest']) await expectReadmeWorks(project, runner, runner, fromGit);

    project.write({ 'weak/a.test.js': `test('weak', () => expect(null).toBeDefined());` });
    const inJest = await runJest(project, {
      roots: ['weak'],
      transform: {},
      setupFilesAfterEnv: ['matchwise/jest/audit'],
    });
    const inVitest = await runVitest(project, { dir: 'weak', globals: true, setupFiles: ['matchwise/vitest/audit'] });
    for (const { output } of [inJest, inVitest]) expect(output).toContain('doubtful pass at weak/a.test.js:1');
  });

  test('and in Bun and Playwright, with the shared suite and the type tests', async ({ onTestFinished }) => {
    const packages = [
      ...HOST_PACKAGES.bun,
      ...HOST_PACKAGES.playwright,
      ...VERSIONS.suite,
      ...TYPE_TEST_PACKAGES,
      TYPESCRIPT_7,
    ];
    const project = await Project.create([`git+${pathToFileURL(repository.directory)}`, ...packages]);
    onTestFinished(() => project.remove());
    for (const host of ['bun', 'playwright']) {
      await checkSuiteIn(host, project, fromGit);
      await checkTypesIn(host, project, fromGit);
    }
  });

  test('npm run demo shows the reports and exits with 0', async () => {
    const { output } = await repository.succeed(['npm', 'run', 'demo']);
    expect(output.match(/received\.address\.zip\n\s+Expected: "01067"\n\s+Received: "1067"/g)).toHaveLength(2);
    expect(output.match(/received\.balance\n\s+Expected: Decimal 19\.99\n\s+Received: Decimal 19\.98/g)).toHaveLength(
      2,
    );
    expect(output).toContain(
      'Jest: exactly the planted failures occurred.\nVitest: exactly the planted failures occurred.',
    );
  });
});
