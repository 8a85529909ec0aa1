import { runJest, runVitest } from '../e2e/harness/runners.js';
import { median } from './in-runner/measure.js';

const FILES_EACH = 60;

/** What each runner's set-up for the side does. */
const LOADING = {
  jest: { ours: "require('@matchwise/jest/setup');", peer: "require('jest-extended/all');" },
  vitest: {
    ours: "await import('@matchwise/vitest/setup');",
    peer: "expect.extend((await import('jest-extended')).default);",
  },
};

// Jest orders files by size, which would run all of one side before the other.
const BY_NAME = `module.exports = class {
  sort(tests) { return tests.toSorted((a, b) => a.path.localeCompare(b.path)); }
  cacheResults() {}
};`;

/**
 * Each test file loads one side, or nothing, into a fresh module registry, and then makes five small assertions.
 * Returns a function for the milliseconds that a side adds.
 */
async function timeSides(project, runner, folder, sides) {
  for (let index = 0; index < FILES_EACH; index++) {
    for (const [side, loading] of Object.entries({ none: '', ...sides })) {
      project.write({
        [`${folder}/${index}-${side}.test.${runner === 'jest' ? 'js' : 'mjs'}`]: `const start = performance.now();
${loading}
for (let count = 0; count < 5; count++) expect(count).toBe(count);
test('${side} ' + (performance.now() - start), () => {});`,
      });
    }
  }
  project.write({ 'by-name.cjs': BY_NAME });
  const { passed } = await (runner === 'jest'
    ? runJest(project, { roots: [folder], transform: {}, testSequencer: './by-name.cjs' }, { args: ['--runInBand'] })
    : runVitest(project, {
        dir: folder,
        globals: true,
        fileParallelism: false,
        sequence: { shuffle: { files: true }, seed: 1 },
      }));
  const medianOf = (side) =>
    median(passed.filter((title) => title.startsWith(side)).map((title) => Number(title.split(' ')[1])));
  return (side) => medianOf(side) - medianOf('none');
}

export async function loadTime(project, runner) {
  const addedBy = await timeSides(project, runner, `load-${runner}`, LOADING[runner]);
  return {
    work: 'What the setup entry adds to a small test file',
    against: 'what jest-extended adds',
    target: 0.6,
    unit: 'ms',
    ours: addedBy('ours'),
    peer: addedBy('peer'),
  };
}
