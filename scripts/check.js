// Runs the checks that need no test runner, in two lanes for two cores. With --pack it builds and packs as it goes.
import { ROOT, run } from '../e2e/harness/project.js';

async function inTurn(...commands) {
  for (const command of commands) {
    const { status, raw } = await run(command.split(' '), ROOT);
    console.log(status === 0 ? `✓ ${command}` : `✗ ${command}\n${raw}`);
    if (status !== 0) process.exitCode = 1;
  }
}

const PACK = process.argv.includes('--pack') ? ['npx --no-install tsdown', 'node scripts/pack.js'] : [];

await Promise.all([
  inTurn('npx --no-install eslint .'),
  inTurn(
    ...PACK,
    'node scripts/generate.js --check',
    'npx --no-install prettier --check --cache --cache-strategy=content .',
    'npx --no-install tsc --incremental --tsBuildInfoFile node_modules/.cache/tsc.json',
    'npx --no-install knip',
  ),
]);
