import { runJest } from '../e2e/harness/runners.js';
import { median } from './in-runner/measure.js';

const ENTRIES = { ours: '@matchwise/jest/setup', peer: 'jest-extended/all' };
const FILES_EACH = 60;

// Jest orders files by size, which would run all of one side before the other.
const BY_NAME = `module.exports = class {
  sort(tests) { return tests.toSorted((a, b) => a.path.localeCompare(b.path)); }
  cacheResults() {}
};`;

/** Each test file loads one of the two entries into a fresh module registry, as `setupFilesAfterEnv` does. */
export async function loadTime(project) {
  for (let index = 0; index < FILES_EACH; index++) {
    for (const [side, entry] of Object.entries(ENTRIES)) {
      project.write({
        [`load/${index}-${side}.test.js`]: `const start = performance.now();
require('${entry}');
test('${side} ' + (performance.now() - start), () => {});`,
      });
    }
  }
  project.write({ 'by-name.cjs': BY_NAME });
  const config = { roots: ['load'], transform: {}, testSequencer: './by-name.cjs' };
  const { passed } = await runJest(project, config, { args: ['--runInBand'] });
  const medianOf = (side) =>
    median(passed.filter((title) => title.startsWith(side)).map((title) => Number(title.split(' ')[1])));
  return {
    work: 'Loading the setup entry, per test file',
    against: '`jest-extended/all`',
    target: 0.25,
    unit: 'ms',
    ours: medianOf('ours'),
    peer: medianOf('peer'),
  };
}
