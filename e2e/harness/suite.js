import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { failures } from '../shared-suite/failures.js';
import { writeLinked } from './linked-files.js';
import { printedFailure } from './runners.js';

/** Vitest cuts a long line short, and the comment with it. */
const ASSERTION_LINE = /\/\/ here$|\|\s+(await expect|expect|m\.assertMatch|chain\.project)\(.*…$/;

export function writeSuite(project, folder, options) {
  writeLinked(project, 'e2e/shared-suite', folder, options);
}

/** The run warned once of each marked line of `file`, which is its copy of warnings.spec.js, and of nothing else. */
export function checkWarnings(output, file, { knowsAwaitedLines = true, knowsTailCalls = true } = {}) {
  const name = file.split(/[\\/]/).slice(-2).join('/');
  const expected = readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((line, index) => {
      if (!line.endsWith('// warns')) return [];
      if (!knowsTailCalls && line.startsWith('test(')) return '';
      return knowsAwaitedLines || !line.includes('await')
        ? `at ${name}:${index + 1}`
        : `in ${name} > warns: after a promise`;
    });
  const warnings = Array.from(output.matchAll(/matchwise: doubtful pass ?(.*?)(?::\d+)?$/gm), ([, place]) =>
    place.replaceAll('\\', '/'),
  );
  expect(warnings.toSorted()).toEqual(
    expected.filter((place, index) => place === '' || expected.indexOf(place) === index).toSorted(),
  );
}

/** Exactly the planted tests failed, and the runner printed the right report and code frame for each. */
export function checkSuiteRun({ output, passed, failed, tests }, withoutFrame = []) {
  expect(failed.toSorted(), output).toEqual(failures.map(({ name }) => `fails: ${name}`).toSorted());
  expect(passed.length).toBeGreaterThan(200);
  const warning = tests.find(({ title }) => title.startsWith('warns: '));
  if (warning) checkWarnings(output, warning.file, { knowsAwaitedLines: !withoutFrame.includes('under resolves') });
  for (const { name, shows, hides = [] } of failures) {
    const { text, markedLine } = printedFailure(output, `fails: ${name}`);
    const flat = text.replace(/\s+/g, ' ');
    for (const part of shows) expect.soft(flat, name).toContain(part);
    for (const part of hides) expect.soft(flat, name).not.toContain(part);
    if (!withoutFrame.includes(name)) expect.soft(markedLine, name).toMatch(ASSERTION_LINE);
  }
}
