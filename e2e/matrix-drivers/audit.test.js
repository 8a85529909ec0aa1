// The audit entries in the versions that drivers/ leaves out. The rules that read the test's source depend
// on the source maps, so each version of Jest has another compiler.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { auditChecks } from '../harness/audit.js';
import { expectAllPassed } from '../harness/consumer-checks.js';
import { Project, tarball, VERSIONS } from '../harness/project.js';
import { runJest, runVitest } from '../harness/runners.js';

const presets = [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'];

describe.each([
  ['jest', 29, ['@babel/preset-env@7', '@babel/preset-typescript@7'], ['babel-jest', { presets }]],
  ['jest', 30, ['@swc/core@1', '@swc/jest@0.2'], ['@swc/jest', { jsc: { target: 'es2022' } }]],
  ['vitest', 3, []],
  ['vitest', 5, []],
])('%s %i', (runner, major, packages, compiler) => {
  let project;
  beforeAll(async () => {
    const nodeVersion = major === 5 ? 24 : undefined;
    project = await Project.create([tarball(runner), ...VERSIONS[runner + major], ...packages], { nodeVersion });
  });
  afterAll(() => project?.remove());

  auditChecks(runner, () => project, { '\\.ts$': compiler });
});

test.each([
  ['jest', 'jest@28', (project, setupFilesAfterEnv) => runJest(project, { transform: {}, setupFilesAfterEnv })],
  ['vitest', 'vitest@0.34', (project, setupFiles) => runVitest(project, { globals: true, setupFiles })],
])('in a %s that it cannot serve, %s, the audit says so once and changes no result', async (runner, version, run) => {
  const source = `test('weak', () => expect(null).toBeDefined());`;
  const files = { '.npmrc': 'legacy-peer-deps=true', 'a.test.js': source, 'b.test.js': source, 'c.test.js': source };
  const project = await Project.create([tarball(runner), version], { files });
  try {
    const result = await run(project, [`@matchwise/${runner}/audit`]);
    expectAllPassed(result, 3);
    expect(result.output.match(/matchwise: .*/g)).toEqual([expect.stringContaining('the audit is off')]);
  } finally {
    project.remove();
  }
});
