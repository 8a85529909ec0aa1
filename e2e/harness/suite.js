import { expect } from 'vitest';
import { failures } from '../suite/failures.js';
import { writeLinked } from './linked-files.js';
import { printedFailure } from './runners.js';

/** Vitest cuts a long line short, and the comment with it. */
const ASSERTION_LINE = /\/\/ here$|\|\s+(await expect|expect|m\.assertMatch|chain\.project)\(.*…$/;

export function writeSuite(project, folder, options) {
  writeLinked(project, 'e2e/suite', folder, options);
}

/** Exactly the planted tests failed, and the runner printed the right report and code frame for each. */
export function checkSuiteRun({ output, passed, failed }, withoutFrame = []) {
  expect(failed.toSorted(), output).toEqual(failures.map(({ name }) => `fails: ${name}`).toSorted());
  expect(passed.length).toBeGreaterThan(200);
  for (const { name, shows, hides = [] } of failures) {
    const { text, markedLine } = printedFailure(output, `fails: ${name}`);
    const flat = text.replace(/\s+/g, ' ');
    for (const part of shows) expect.soft(flat, name).toContain(part);
    for (const part of hides) expect.soft(flat, name).not.toContain(part);
    if (!withoutFrame.includes(name)) expect.soft(markedLine, name).toMatch(ASSERTION_LINE);
  }
}
