import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectAllPassed } from '../harness/consumer-checks.js';
import { checkExplain } from '../harness/explain.js';
import { NATIVE_NAMES, neighbourTest, NEIGHBOURS } from '../harness/neighbours.js';
import { Project, tarball, VERSIONS } from '../harness/project.js';
import { runJest } from '../harness/runners.js';
import { checkSuiteRun, writeSuite } from '../harness/suite.js';

const adapter = '@matchwise/jest';
const SETUP = `${adapter}/setup`;
/** These take the longest and do not depend on the configuration, so one run for each version is enough. */
const ONCE = ['differential.test.js'];
const TRANSFORMERS = [
  '@babel/core@7',
  '@babel/preset-env@7',
  '@babel/preset-typescript@7',
  '@swc/core@1',
  '@swc/jest@0.2',
];

describe.each([
  ['29', 'npm'],
  ['30', 'pnpm'],
])('Jest %s, installed by %s', (major, installer) => {
  let project;
  beforeAll(async () => {
    const packages = [
      tarball('jest'),
      ...VERSIONS[`jest${major}`],
      `expect@${major}`,
      ...VERSIONS.tsJest,
      ...VERSIONS.suite,
      ...NEIGHBOURS,
      `babel-jest@${major}`,
      ...TRANSFORMERS,
    ];
    project = await Project.create(packages, { installer });
  });
  afterAll(() => project?.remove());

  const run = (folder, config, options) =>
    runJest(project, { roots: [folder], transform: {}, setupFilesAfterEnv: [SETUP], ...config }, options);

  test('ts-jest, in two workers', async () => {
    project.write({
      'tsconfig.json': { compilerOptions: { target: 'es2022', module: 'node16', isolatedModules: true } },
    });
    writeSuite(project, 'ts', { link: 'jestGlobals', adapter, format: 'ts' });
    // Without a cache Jest knows no timings, and so does not fall back to running in band.
    checkSuiteRun(
      await run('ts', { preset: 'ts-jest', transform: undefined }, { args: ['--maxWorkers=2', '--no-cache'] }),
    );
  });

  test('plain JavaScript, with injectGlobals: false and colour', async () => {
    writeSuite(project, 'cjs', { link: 'jest', adapter, format: 'cjs', without: ONCE });
    const result = await run('cjs', { injectGlobals: false }, { args: ['--runInBand'], env: { FORCE_COLOR: '1' } });
    checkSuiteRun(result);
    expect(result.raw).toContain('Expected: \u001b[32ma number greater than 0\u001b[39;49m');
  });

  test('native ESM', async () => {
    writeSuite(project, 'esm', { link: 'jest', adapter, without: ONCE });
    checkSuiteRun(await run('esm', {}, { nodeOptions: ['--experimental-vm-modules'], args: ['--runInBand'] }));
  });

  test('jsdom', async () => {
    writeSuite(project, 'jsdom', { link: 'jestGlobals', adapter, format: 'cjs', without: ONCE });
    checkSuiteRun(await run('jsdom', { testEnvironment: 'jsdom' }, { args: ['--runInBand'] }));
  });

  test.each([
    ['babel-jest', { presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'] }],
    ['@swc/jest', { jsc: { target: 'es2022' } }],
  ])('%s', async (transformer, options) => {
    writeSuite(project, 'compiled', { link: 'jestGlobals', adapter, format: 'ts', without: ONCE });
    checkSuiteRun(
      await run('compiled', { transform: { '\\.ts$': [transformer, options] } }, { args: ['--runInBand'] }),
    );
  });

  test('the explain entry', () =>
    checkExplain(
      project,
      'jest',
      (folder, setupFilesAfterEnv) => run(folder, { setupFilesAfterEnv }, { args: ['--runInBand'] }),
      { format: 'cjs' },
    ));

  test('automock, with the remedy that the docs give, and a mock of node:fs', async () => {
    project.write({
      'auto/auto.test.js': `const { gt } = require('${adapter}');
test('matchers', () => {
  expect({ a: 1 }).toMatchFields({ a: gt(0) });
  expect(() => expect({ a: 0 }).toMatchFields({ a: gt(0) })).toThrow('a number greater than 0');
});`,
      'auto/fs.test.js': `jest.mock('node:fs');
const { file } = require('${adapter}/fs');
test('files', () => expect(() => expect('package.json').not.toMatchPattern(file())).toThrow('node:fs is mocked'));`,
    });
    expectAllPassed(
      await run('auto', { automock: true, unmockedModulePathPatterns: ['/node_modules/@matchwise/'] }),
      2,
    );
  });

  test('setupFiles', async () => {
    project.write({
      'early/early.test.js': `const { List } = require('immutable');
const { assertMatch, fields, gt } = require('${adapter}');
test('native forms', () => {
  expect({ a: 1 }).toMatchFields({ a: gt(0) });
  expect(() => expect({ a: 1 }).toMatchFields({ a: 2 })).toThrow('received.a');
});
test('imported matchers', () => expect([{ a: 1 }]).toEqual([fields({ a: 1 })]));
test.concurrent('ends first', async () => {});
test.concurrent('assertMatch after another concurrent test has ended', async () => {
  await new Promise((resolve) => setTimeout(resolve, 50));
  assertMatch([List([1]), 2], [List([1]), expect.any(Number)]);
  expect(() => assertMatch(List([1]), List([2]))).toThrow('1 mismatch');
  expect(() => assertMatch(1, 2)).toThrow('Expected: \\u001b[32m2');
});`,
    });
    const config = { setupFiles: [SETUP], setupFilesAfterEnv: [] };
    expectAllPassed(await run('early', config, { args: ['--colors'], env: { FORCE_COLOR: '1' } }), 4);
  });

  test('the setup entry loads no other package', async () => {
    project.write({
      'lean/lean.test.js': `test('lean', () => {
  const packages = Object.keys(require.cache).filter((path) => path.includes('node_modules'));
  expect(new Set(packages.map((path) => path.includes('@matchwise/jest/dist')))).toEqual(new Set([true]));
});`,
    });
    expectAllPassed(await run('lean', {}));
  });

  test('settings stay in their test file, and no code is made from text', async () => {
    const file = `Function.prototype.constructor = function () { throw new EvalError(); };
require('${SETUP}');
const { configure, gt } = require('${adapter}');
test('loads', () => {
  expect(() => expect([0, 0]).toMatchEvery(gt(0))).toThrow('received[1]');
  // No other file may see this.
  configure({ maxMismatches: 1 });
});`;
    project.write({ 'apart/first.test.js': file, 'apart/second.test.js': file });
    expectAllPassed(await run('apart', { setupFilesAfterEnv: [] }, { args: ['--runInBand'] }), 2);
  });

  test.each(['before', 'after'])('jest-extended and jest-dom, loaded %s us', async (order) => {
    const others = ['jest-extended/all', '@testing-library/jest-dom'];
    project.write({ 'neighbours/neighbours.test.js': `const m = require('${adapter}');\n${neighbourTest}` });
    expectAllPassed(
      await run('neighbours', {
        testEnvironment: 'jsdom',
        setupFilesAfterEnv: order === 'before' ? [...others, SETUP] : [SETUP, ...others],
      }),
    );
  });

  test('register on the standalone expect, under node:test', async () => {
    project.write({
      'standalone.mjs': `import assert from 'node:assert';
import { test } from 'node:test';
import { expect } from 'expect';
import { between, extend, gt, register } from '${adapter}';

test('importing registers nothing, and only limits what register adds', () => {
  assert.equal(expect(1).toMatchFields, undefined);
  register(expect, { only: ['toMatchFields'] });
  extend({ toBeBetween: between });
  assert.equal(expect(1).toConsistOf, undefined);
  expect({ a: 1 }).toMatchFields({ a: gt(0) });
  expect([{ a: 1 }, 2]).toEqual([expect.toMatchFields({ a: 1 }), expect.toBeBetween(1, 3)]);
  assert.throws(() => expect({ a: 1 }).toMatchFields({ a: 2 }), /received\\.a\\n {2}Expected: 2/);
});`,
    });
    expect(
      (await project.succeed([...project.node, '--test', '--test-reporter=tap', 'standalone.mjs'])).output,
    ).toContain('# pass 1');
  });

  test('no name clashes with a matcher of Jest, jest-extended or jest-dom', async () => {
    const script = `const taken = { ...require('expect').expect(0), ...require('jest-extended'), ...require('@testing-library/jest-dom/matchers') };
const ours = Object.keys(require('${adapter}')).filter((name) => /^to[A-Z]/.test(name));
JSON.stringify([ours.sort(), ours.filter((name) => name in taken)])`;
    expect(JSON.parse((await project.succeed([...project.node, '-p', script])).output)).toEqual([NATIVE_NAMES, []]);
  });
});
