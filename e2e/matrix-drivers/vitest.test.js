import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findChromium } from '../harness/chromium.js';
import { expectAllPassed } from '../harness/consumer-checks.js';
import { checkExplain } from '../harness/explain.js';
import { NATIVE_NAMES, neighbourTest, NEIGHBOURS } from '../harness/neighbours.js';
import { libraries, Project, readRepositoryFile, tarball, VERSIONS } from '../harness/project.js';
import { printedFailure, runVitest } from '../harness/runners.js';
import { checkSuiteRun, writeSuite } from '../harness/suite.js';

const adapter = '@matchwise/vitest';
const setupFiles = [`${adapter}/setup`];

describe.each([
  ['3', 'npm', undefined],
  ['4', 'pnpm', undefined],
  ['5', 'npm', 24],
])('Vitest %s, installed by %s', (major, installer, nodeVersion) => {
  // Vitest 3 prints no code frame under .resolves, for its own matchers either.
  const withoutFrame = major === '3' ? ['under resolves'] : [];
  let project;
  beforeAll(async () => {
    project = await Project.create(
      [
        tarball('vitest'),
        ...VERSIONS[`vitest${major}`],
        ...VERSIONS.suite,
        ...NEIGHBOURS,
        ...libraries('chai-as-promised', 'happy-dom'),
      ],
      { installer, nodeVersion },
    );
    writeSuite(project, 'shared-suite', { link: 'vitest', adapter });
  });
  afterAll(() => project?.remove());

  test('without globals', async () => {
    checkSuiteRun(await runVitest(project, { dir: 'shared-suite', setupFiles }), withoutFrame);
  });

  test('with globals and colour', async () => {
    writeSuite(project, 'globals', { link: 'vitestGlobals', adapter, without: ['differential.test.js'] });
    const result = await runVitest(
      project,
      { dir: 'globals', setupFiles, globals: true },
      { env: { FORCE_COLOR: '1' } },
    );
    checkSuiteRun(result, withoutFrame);
    expect(result.raw).toContain('Expected: \u001b[32ma number greater than 0\u001b[');
  });

  test("the context's expect, expect.poll, expect.soft and concurrent tests", async () => {
    project.write({ 'features/features.test.js': readRepositoryFile('e2e/vitest-only/features.test.js') });
    const { output, passed, failed, tests } = await runVitest(project, { dir: 'features', setupFiles });
    expect([passed.length, failed.length, failed.every((title) => title.startsWith('fails: '))], output).toEqual([
      major === '3' ? 5 : 6,
      4,
      true,
    ]);
    expect(tests.find(({ title }) => title.includes('soft')).failureMessages).toEqual([
      expect.stringContaining('received.first'),
      expect.stringContaining('Expected: not { second: 1 }'),
    ]);
    for (const message of tests.find(({ title }) => title.includes('soft')).failureMessages)
      expect(message).not.toContain('@matchwise');
    expect(output).toContain('✗ .done: Expected: 100, Received: 30');
    expect(printedFailure(output, 'fails: expect.soft goes on after a failure').text).not.toContain('- Expected');
    for (const age of [1, 2])
      expect(printedFailure(output, `fails: concurrently with ${age}`).text).toContain(
        `✗ .age: Expected: 9, Received: ${age},`,
      );
  });

  test('the explain entry', () =>
    checkExplain(project, 'vitest', (dir, files) => runVitest(project, { dir, setupFiles: files })));

  test('happy-dom', async () => {
    writeSuite(project, 'happy', { link: 'vitest', adapter, without: ['differential.test.js'] });
    project.write({
      'happy/dom.test.js': project.read('happy/dom.test.js').replaceAll('environment jsdom', 'environment happy-dom'),
    });
    checkSuiteRun(await runVitest(project, { dir: 'happy', setupFiles, environment: 'happy-dom' }), withoutFrame);
  });

  test('under a mock of node:fs, the file matchers still read the disk', async () => {
    project.write({
      'mocked/mocked.test.js': `import { file } from '${adapter}/fs';\nimport { expect, test, vi } from 'vitest';
vi.mock('node:fs');
test('mocked', () => expect('package.json').toMatchPattern(file()));`,
    });
    expectAllPassed(await runVitest(project, { dir: 'mocked', setupFiles }));
  });

  test.each(['before', 'after'])('jest-extended and jest-dom, loaded %s us', async (order) => {
    project.write({
      'neighbours/others.js': `import '@testing-library/jest-dom/vitest';\nimport * as extended from 'jest-extended';\nimport { expect } from 'vitest';\nexpect.extend(extended.default ?? extended);`,
      'neighbours/neighbours.test.js': `import * as m from '${adapter}';\nimport { expect, test } from 'vitest';\n${neighbourTest}`,
    });
    const files =
      order === 'before' ? ['neighbours/others.js', ...setupFiles] : [...setupFiles, 'neighbours/others.js'];
    expectAllPassed(
      await runVitest(project, {
        dir: 'neighbours',
        environment: 'jsdom',
        setupFiles: files,
        sequence: { setupFiles: 'list' },
      }),
    );
  });

  test.each([
    ['', `match([[1]], [contains]).pass`],
    ['/fs', `directory(contains).asymmetricMatch('.')`],
  ])("outside Vitest, the entry '%s' has an equality for other people's matchers", async (entry, verdict) => {
    const script = `Object.assign(globalThis, await import('${adapter}${entry}'));
const contains = { asymmetricMatch: (_, testers) => testers.at(-1)(new Set([1]), new Set([1])) };
console.log(${verdict});`;
    const { output } = await project.succeed([...project.node, '--input-type=module', '-e', script]);
    expect(output.trim()).toBe('true');
  });

  test('importing registers nothing, and no name clashes', async () => {
    project.write({
      'bare/bare.test.js': `import * as m from '${adapter}';\nimport { expect, test } from 'vitest';
test('bare', () => {
  const ours = Object.keys(m).filter((name) => /^to[A-Z]/.test(name));
  expect([ours.sort(), ours.filter((name) => name in expect(0))]).toEqual([${JSON.stringify(NATIVE_NAMES)}, []]);
  expect([1]).toEqual([m.gt(0)]);
});`,
    });
    expectAllPassed(await runVitest(project, { dir: 'bare' }));
  });
});

test('Vitest 4.0, which like Vitest 3 keeps no stack under .resolves', async ({ onTestFinished }) => {
  const project = await Project.create([tarball('vitest'), ...VERSIONS.vitest40, ...VERSIONS.suite]);
  onTestFinished(() => project.remove());
  writeSuite(project, 'shared-suite', { link: 'vitest', adapter });
  checkSuiteRun(await runVitest(project, { dir: 'shared-suite', setupFiles }), ['under resolves']);
  await checkExplain(project, 'vitest', (dir, files) => runVitest(project, { dir, setupFiles: files }));
});

test('Vitest 4 in browser mode, in Chromium', async ({ onTestFinished }) => {
  const project = await Project.create([
    tarball('vitest'),
    'vitest@4.1',
    '@vitest/browser-playwright@4.1',
    'playwright@1',
    ...VERSIONS.suite,
  ]);
  onTestFinished(() => project.remove());
  writeSuite(project, 'shared-suite', { link: 'vitest', adapter, without: ['node.test.js', 'warnings.spec.js'] });
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  const config = `import { playwright } from '@vitest/browser-playwright';
export default {
  test: {
    dir: 'shared-suite',
    setupFiles: ${JSON.stringify(setupFiles)},
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: '127.0.0.1' },
      provider: playwright({ launchOptions: ${JSON.stringify({ executablePath: await findChromium(), args })} }),
      instances: [{ browser: 'chromium' }],
    },
  },
};`;
  checkSuiteRun(await runVitest(project, config));
});
