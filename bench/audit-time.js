// Times a real suite with the audit and without it. These are the tests of Zod 3, whose files are small and quick, so
// that loading the audit weighs more than in most suites.
import { runJest } from '../e2e/harness/runners.js';
import { copyZod, runZodInVitest, ZOD } from '../e2e/harness/zod.js';
import { median } from './in-runner/measure.js';

export const AUDIT_PACKAGES = [ZOD, '@swc/core@1', '@swc/jest@0.2'];

const ROUNDS = 3;
const FOLDER = 'zod/v3';

function runInJest(project, setupFilesAfterEnv) {
  project.write({ 'as-vitest.cjs': 'module.exports = { describe, expect, test };' });
  const config = {
    roots: [FOLDER],
    transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
    moduleNameMapper: {
      '^vitest$': '<rootDir>/as-vitest.cjs',
      '^zod/v3$': `<rootDir>/${FOLDER}/index.ts`,
      '^(\\..*)\\.js$': '$1',
    },
    setupFilesAfterEnv,
  };
  return runJest(project, config, { args: ['--runInBand'] });
}

export async function auditTime(project, runner) {
  copyZod(project);
  async function seconds(setupFiles) {
    const start = performance.now();
    const { passed, output } = await (runner === 'jest'
      ? runInJest(project, setupFiles)
      : runZodInVitest(project, FOLDER, setupFiles, ['--no-file-parallelism']));
    const isAudited = output.includes('doubtful pass');
    if (passed.length < 500 || isAudited !== setupFiles.length > 0) throw new Error(output);
    return (performance.now() - start) / 1000;
  }
  const audit = [`@matchwise/${runner}/audit`];
  // Only Jest keeps what it has compiled, so its first run is slower.
  if (runner === 'jest') await seconds(audit);
  const [ours, peer] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    peer.push(await seconds([]));
    ours.push(await seconds(audit));
  }
  return {
    work: "Zod 3's own tests, with the audit",
    against: 'the same without it',
    target: 1.1,
    unit: 's',
    ours: median(ours),
    peer: median(peer),
  };
}
