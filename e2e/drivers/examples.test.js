import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, run } from '../harness/project.js';

test.each([
  ['pass under Jest', ['node_modules/jest/bin/jest.js', '--runInBand'], /Tests: +14 passed/],
  ['pass under Vitest', ['node_modules/vitest/vitest.mjs', 'run'], /Tests +14 passed/],
  ['compile', ['node_modules/typescript/bin/tsc'], /^$/],
])('the examples %s', async (_, command, summary) => {
  const { status, output } = await run([process.execPath, ...command], join(ROOT, 'examples'));
  expect({ status, output }).toEqual({ status: 0, output: expect.stringMatching(summary) });
  expect(output).not.toContain('doubtful pass');
});
