import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectCompiles, TYPESCRIPT_7 } from '../harness/consumer-checks.js';
import { editorChecks } from '../harness/editor-checks.js';
import { Project, tarball, VERSIONS } from '../harness/project.js';
import { TYPE_SOURCES, TYPE_TEST_PACKAGES, typeCheck, writeTypeTests } from '../harness/types.js';

const COMPILERS = { 5.9: 'typescript-5', 6: 'typescript', 7: 'typescript-7' };

// Each project has one source of types for `expect`, and nothing else that could supply them.
describe.each([
  ['@types/jest', 29, ['@types/jest@29', '@types/node@20']],
  ['@types/jest', 30, ['@types/jest@30', '@types/node@20']],
  ['@jest/globals', 29, ['@jest/globals@29.7', '@types/node@20']],
  ['@jest/globals', 30, ['@jest/globals@30.5', '@types/node@20']],
  ['vitest', 3, VERSIONS.vitest3],
  ['vitest', '4.0', VERSIONS.vitest40],
  ['vitest', 4.1, VERSIONS.vitest4],
  ['vitest', 5, VERSIONS.vitest5],
])('%s %s', (source, version, packages) => {
  let project;
  const writeTests = (options) => {
    const folder = writeTypeTests(project, source, options);
    // docs/types.md names this limit.
    if (source === 'vitest' && version < 4.1) rmSync(join(project.directory, folder, 'to-throw.ts'));
    return folder;
  };
  beforeAll(async () => {
    const adapter = tarball(TYPE_SOURCES[source].adapter.split('/')[1]);
    project = await Project.create([
      adapter,
      ...packages,
      ...TYPE_TEST_PACKAGES,
      'typescript@6.0.3',
      'typescript-5@npm:typescript@5.9',
      TYPESCRIPT_7,
    ]);
  });
  afterAll(() => project?.remove());

  test.each(Object.keys(COMPILERS))('on TypeScript %s', async (version) => {
    await expectCompiles(project, writeTests(), COMPILERS[version]);
  });

  test('our declarations hold without skipLibCheck', async () => {
    const folder = writeTests({ skipLibCheck: false });
    const { output } = await typeCheck(project, folder, 'typescript-7');
    // The other packages' own errors are theirs, unless our augmentation causes them.
    expect(output.split('\n').filter((line) => /matchwise|^types-|TS2428|TS2320|TS2430/.test(line))).toEqual([]);
  });

  test('what an editor shows', () => editorChecks(project, source));
});
