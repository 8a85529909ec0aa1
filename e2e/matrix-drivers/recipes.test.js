// The files that docs/setup.md and docs/recipes.md show, run as they say.
import { expect, test } from 'vitest';
import { expectAllPassed, TYPESCRIPT_7 } from '../harness/consumer-checks.js';
import { filesIn } from '../harness/doc-examples.js';
import { HOST_PACKAGES } from '../harness/hosts.js';
import { libraries, Project, tarball, VERSIONS } from '../harness/project.js';
import { filesFor, SETUP_FILE, smallProject } from '../harness/readme.js';
import { runVitest } from '../harness/runners.js';

const SHOWN = { ...filesIn('docs/setup.md'), ...filesIn('docs/recipes.md') };

async function projectWith({ onTestFinished }, packages, names, options) {
  const project = await Project.create(packages, options);
  onTestFinished(() => project.remove());
  project.write(Object.fromEntries(names.map((name) => [name, SHOWN[name]])));
  return project;
}

function compile(project, types, include) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2022',
    types,
  };
  project.write({ 'tsconfig.json': { compilerOptions, include } });
  return project.succeed([...project.node, 'node_modules/typescript-7/bin/tsc']);
}

/** The file passes as it is, and with a wrong total it fails with our report. */
async function expectRuns(project, name, command) {
  await project.succeed(command);
  project.write({ [name]: SHOWN[name].replace('gt(0)', 'gt(99)') });
  const { status, output } = await project.run(command);
  expect([status, output.replace(/\s+/g, ' ')]).toEqual([
    1,
    expect.stringContaining('received.total Expected: a number greater than 99'),
  ]);
}

test('Bun', async (context) => {
  const project = await projectWith(
    context,
    [tarball('bun'), ...HOST_PACKAGES.bun, TYPESCRIPT_7],
    ['bunfig.toml', 'bun.test.ts'],
  );
  project.write({ [SETUP_FILE]: filesFor('bun')[SETUP_FILE].replace(/.*\/(explain|audit)'.*\n/g, '') });
  await compile(project, ['bun'], ['*.ts', 'src']);
  await expectRuns(project, 'bun.test.ts', ['npx', 'bun', 'test']);
});

test('Playwright', async (context) => {
  const project = await projectWith(
    context,
    [tarball('playwright'), ...HOST_PACKAGES.playwright, TYPESCRIPT_7],
    ['order.spec.ts'],
  );
  await compile(project, ['node'], ['*.ts']);
  await expectRuns(project, 'order.spec.ts', ['npx', 'playwright', 'test']);
});

test('node:test', async (context) => {
  const project = await projectWith(
    context,
    [tarball('jest'), 'expect@30', 'tsx@4', '@types/node@20', TYPESCRIPT_7],
    ['node.test.ts'],
  );
  await compile(project, ['node'], ['*.ts']);
  await expectRuns(project, 'node.test.ts', [
    ...project.node,
    '--import=tsx',
    '--test',
    '--test-reporter=spec',
    'node.test.ts',
  ]);
});

test('Storybook', async (context) => {
  const packages = [tarball('vitest'), 'storybook@11', 'tsx@4', '@types/node@24', TYPESCRIPT_7];
  const project = await projectWith(context, packages, ['story-expect.ts', 'order.stories.ts'], { nodeVersion: 24 });
  await compile(project, ['node'], ['*.ts']);
  // The play function runs as Storybook would call it, on Storybook's own expect, but without a browser.
  project.write({
    'package.json': { type: 'module' },
    'play.ts': "import { Paid } from './order.stories.ts';\nawait Paid.play();",
  });
  await expectRuns(project, 'order.stories.ts', [...project.node, '--import=tsx', 'play.ts']);
});

test('Testing Library', async (context) => {
  const packages = [
    tarball('vitest'),
    ...VERSIONS.vitest4,
    ...libraries('@testing-library/dom', '@testing-library/jest-dom'),
  ];
  const project = await projectWith(context, packages, ['buttons.test.js']);
  const config = { globals: true, environment: 'jsdom', setupFiles: ['@matchwise/vitest/setup'] };
  expectAllPassed(await runVitest(project, config));
});

test('expect-expect knows the assertions that do not start with expect', async (context) => {
  const project = await projectWith(
    context,
    ['eslint@10', '@vitest/eslint-plugin@1', 'typescript@6.0.3'],
    ['eslint.config.mjs'],
  );
  const body = (statement) => `import { test } from 'vitest';\ntest('a', () => { ${statement} });`;
  project.write({
    'asserts.test.js': body('expectThat(1).project("a").to(1);') + "\ntest('b', () => { assertMatch(1, 1); });",
    'empty.test.js': body('match(1, 1);'),
  });
  const { output } = await project.run(['npx', 'eslint', '.']);
  expect([output.includes('asserts.test.js'), output.includes('empty.test.js')], output).toEqual([false, true]);
});

test.for(['jest', 'vitest'])("the README's set-up for %s, under Yarn Plug'n'Play", async (runner, context) => {
  const yarn = ['npx', '-y', '-p', '@yarnpkg/cli-dist@4', 'yarn'];
  const project = await projectWith(context, [], []);
  const registry = (await project.succeed(['npm', 'config', 'get', 'registry'])).output.trim();
  const settings = {
    nodeLinker: 'pnp',
    enableTelemetry: false,
    enableImmutableInstalls: false,
    npmRegistryServer: registry,
    unsafeHttpWhitelist: [new URL(registry).hostname],
  };
  project.write({
    ...smallProject(runner),
    'yarn.lock': '',
    '.yarnrc.yml': settings,
  });
  // Under Plug'n'Play, what a package uses without declaring it must be a direct dependency.
  const packages =
    runner === 'jest'
      ? ['jest@30.5', '@jest/globals@30.5', 'jest-util@30', 'expect@30.5', ...VERSIONS.tsJest]
      : ['vitest@4.1', 'vite@7'];
  await project.succeed([...yarn, 'add', '--dev', `@matchwise/${runner}@file:${tarball(runner)}`, ...packages]);
  const { output } = await project.succeed([...yarn, ...(runner === 'jest' ? ['jest'] : ['vitest', 'run'])]);
  expect(output).toMatch(/Tests:? +1 passed/);
});
