// Times a real suite with the audit and without it. These are the tests of Zod 3, whose files are small and quick, so
// that loading the audit weighs more than in most suites.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Project } from '../e2e/harness/project.js';
import { runJest } from '../e2e/harness/runners.js';
import { copyZod, runZodInVitest, ZOD } from '../e2e/harness/zod.js';

export const AUDIT_PACKAGES = [ZOD, '@swc/core@1', '@swc/jest@0.2'];

const ROUNDS = 5;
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

/** A project of its own for one side, with the packages of the benchmark. */
function sideOf(project, name) {
  const side = new Project(join(project.directory, name));
  side.write({ 'package.json': { name, private: true } });
  symlinkSync(join(project.directory, 'node_modules'), join(side.directory, 'node_modules'), 'junction');
  copyZod(side);
  return side;
}

export async function auditTime(project, runner) {
  async function seconds(side, setupFiles) {
    const start = performance.now();
    const { passed, output } = await (runner === 'jest'
      ? runInJest(side, setupFiles)
      : runZodInVitest(side, FOLDER, setupFiles, { fileParallelism: false }));
    const isAudited = output.includes('doubtful pass');
    if (passed.length < 500 || isAudited !== setupFiles.length > 0) throw new Error(output);
    return (performance.now() - start) / 1000;
  }
  const [audited, plain] = ['audited', 'plain'].map((name) => sideOf(project, `${name}-${runner}`));
  // The machine's speed drifts by more than the audit costs, so the two sides run at the same time.
  async function round() {
    const [ours, peer] = await Promise.all([seconds(audited, [`@matchwise/${runner}/audit`]), seconds(plain, [])]);
    return { ours, peer };
  }
  // Only Jest keeps what it has compiled, so its first run is slower.
  if (runner === 'jest') await round();
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await round());
  rounds.sort((a, b) => a.ours / a.peer - b.ours / b.peer);
  return {
    work: "Zod 3's own tests, with the audit",
    against: 'the same without it',
    target: 1.1,
    unit: 's',
    ...rounds[ROUNDS >> 1],
  };
}
