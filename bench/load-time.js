import { runJest } from '../e2e/harness/runners.js';
import { median } from './in-runner/measure.js';

const ENTRIES = { ours: '@matchwise/jest/setup', peer: 'jest-extended/all' };
const FILES_EACH = 60;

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
  const { passed } = await runJest(project, { roots: ['load'], transform: {} }, { args: ['--runInBand'] });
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
