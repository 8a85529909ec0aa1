// The audit entries in Jest 30 and Vitest 4. matrix-drivers/audit.test.js has the other versions.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { auditChecks } from '../harness/audit.js';
import { Project, tarball, VERSIONS } from '../harness/project.js';

const files = { 'tsconfig.json': { compilerOptions: { target: 'es2022', module: 'node16', isolatedModules: true } } };

describe.each([
  ['jest', [...VERSIONS.jest30, ...VERSIONS.tsJest], ['cjs', 'mjs']],
  ['vitest', VERSIONS.vitest4, ['mjs']],
])('%s', (runner, packages, endings) => {
  let project;
  beforeAll(async () => {
    project = await Project.create([tarball(runner), ...packages], { files });
  });
  afterAll(() => project?.remove());

  auditChecks(runner, () => project, { '\\.ts$': 'ts-jest' });

  test.each(endings)('no other .%s entry loads code of the audit', (ending) => {
    function loadedBy(file) {
      const source = project.read(`node_modules/@matchwise/${runner}/dist/${file}`);
      const chunks = Array.from(
        source.matchAll(/(?:from|import|require\() ?["'`]\.\/([\w-]+\.[cm]js)/g),
        ([, name]) => name,
      );
      return source + chunks.map(loadedBy).join('');
    }
    const words = /the audit is off|does not see private state|no matcher follows|always equals itself/g;
    expect(new Set(loadedBy(`audit.${ending}`).match(words)).size).toBe(4);
    if (runner === 'jest') expect(loadedBy(`audit.${ending}`)).not.toContain('a collection containing none of');
    for (const entry of ['index', 'setup', 'explain']) {
      expect(loadedBy(`${entry}.${ending}`)).toContain('a collection containing none of');
      expect(loadedBy(`${entry}.${ending}`).match(words)).toBeNull();
    }
  });
});
