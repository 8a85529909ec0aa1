// The shared suite and the type tests in Bun and Playwright.
import { expect } from 'vitest';
import { failures } from '../shared-suite/failures.js';
import { writeLinked } from './linked-files.js';
import { readRepositoryFile, VERSIONS } from './project.js';
import { runBun, runPlaywright } from './runners.js';
import { checkWarnings, writeSuite } from './suite.js';
import { typeCheck, writeTypeTests } from './types.js';

export const HOST_PACKAGES = {
  bun: ['bun@1.5', '@types/bun@1'],
  playwright: VERSIONS.playwright,
};

/** What a host cannot do, as docs/setup.md lists it: whole files, and single tests, which must fail. */
const BEYOND = {
  bun: {
    files: ['dom.test.js', 'private-state.test.js'],
    tests: [
      // Its matchers do not show their arguments.
      ...[
        'objectContaining is explained down to the path',
        "by the runner's rules, and not by ours",
        'arrayContaining shows the closest element',
      ],
      ...[
        'a negated one, or one on the wrong kind of value, keeps its description',
        "the runner's matchers work inside ours",
      ],
      'a matcher from expect.extend shows its message, and counts as no assertion',
      // These take the runner as their judge, and Bun's rules differ from those of Jest and Vitest.
      ...['Immutable.js compares as in toEqual', 'fields agrees with toMatchObject, but for the listed differences'],
    ],
  },
  playwright: {
    files: ['dom.test.js', 'testers.test.js', 'private-state.test.js'],
    tests: [
      'a matcher prints in a snapshot by its description alone, whatever it saw before',
      'each check of a chain counts toward expect.assertions',
      'fake timers',
      'toHaveBeenCalledWith',
    ],
  },
};

const RUN = {
  bun: (project, folder, rename) => runBun(project, folder, { preload: [rename('@matchwise/bun/setup')] }),
  playwright: runPlaywright,
};

/** The failures up to this one are those of our own forms. The rest are about the diffs of Jest and Vitest. */
const OWN_FAILURES = failures.slice(0, failures.findIndex(({ name }) => name === 'a limit') + 1);

export async function checkSuiteIn(host, project, rename = (text) => text) {
  const adapter = rename(`@matchwise/${host}`);
  writeSuite(project, host, { link: host, adapter, without: BEYOND[host].files });
  writeLinked(project, `e2e/${host}-only`, host, { link: host, adapter });
  project.write({
    [`${host}/runner-fs.js`]: `export * as files from '${adapter.startsWith('@') ? `${adapter}/fs` : 'matchwise/fs'}';`,
  });
  const { output, passed, failed } = await RUN[host](project, host, rename);
  const planted = failures.map(({ name }) => `fails: ${name}`);
  expect(failed.toSorted(), output).toEqual([...planted, ...BEYOND[host].tests].toSorted());
  expect(passed.length).toBeGreaterThan(250);
  checkWarnings(output, `${project.directory}/${host}/warnings.spec.js`, { knowsTailCalls: host !== 'bun' });
  const flat = output.replace(/\s+/g, ' ');
  for (const { name, shows } of OWN_FAILURES) for (const part of shows) expect.soft(flat, name).toContain(part);
}

/** Bun's `.not` forgets the received type, its `.resolves` returns nothing, and its `toEqual` wants every key. */
const TYPE_ERRORS = {
  bun: ['accepted.ts(193)', 'outputs.ts(121)', 'outputs.ts(121)', 'refused.ts(20)'],
  playwright: [],
};

export async function checkTypesIn(host, project, rename) {
  const folder = writeTypeTests(project, host === 'bun' ? 'bun:test' : '@playwright/test', {}, rename);
  if (host === 'playwright')
    project.write({
      [`${folder}/merged.ts`]: (rename ?? String)(readRepositoryFile('e2e/playwright-only/types/merged.ts')),
    });
  const { output } = await typeCheck(project, folder, 'typescript-7');
  const errors = output.split('\n').filter((line) => line.includes('error TS'));
  expect(
    errors.map((line) => line.replace(/^.*?\/([\w-]+\.ts\(\d+),.*/, '$1)')),
    output,
  ).toEqual(TYPE_ERRORS[host]);
}
