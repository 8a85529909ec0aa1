// Runs the converter's tests on a converter with a planted bug, under both runners.
// It exits with 0 only if exactly the planted failures occur.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual, stripVTControlCharacters } from 'node:util';

const RUNNERS = {
  Jest: ['node_modules/jest/bin/jest.js', '--testMatch=**/demo/*.spec.ts', '--json'],
  Vitest: [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--root=.',
    '--config=demo/vitest.config.mjs',
    '--reporter=default',
    '--reporter=json',
  ],
};

/** Each test that must fail, with the paths that head its report. */
const PLANTED = {
  'carries over address, balance and contacts': ['received.address.zip', 'received.balance', 'received.contacts'],
  "works inside the runner's own toEqual": [],
};

function failuresUnder(command) {
  const folder = mkdtempSync(join(tmpdir(), 'matchwise-demo-'));
  const results = join(folder, 'results.json');
  try {
    const cwd = fileURLToPath(new URL('..', import.meta.url));
    spawnSync(process.execPath, [...command, `--outputFile=${results}`], { cwd, stdio: 'inherit' });
    const tests = JSON.parse(readFileSync(results, 'utf8')).testResults.flatMap((file) => file.assertionResults);
    const pathsIn = (messages) => stripVTControlCharacters(messages.join('\n')).match(/^received\S*$/gm) ?? [];
    return Object.fromEntries(
      tests.filter(({ status }) => status !== 'passed').map((test) => [test.title, pathsIn(test.failureMessages)]),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const verdicts = Object.entries(RUNNERS).map(([name, command]) => {
  console.log(`\n━━━ ${name}: a customer converter with a planted bug ━━━\n`);
  const asPlanted = isDeepStrictEqual(failuresUnder(command), PLANTED);
  if (!asPlanted) process.exitCode = 1;
  return `${name}: ${asPlanted ? 'exactly the planted failures occurred.' : 'the failures were not the planted ones.'}`;
});
console.log(`\n${verdicts.join('\n')}`);
