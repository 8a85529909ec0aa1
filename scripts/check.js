// Runs the checks that need no test runner. ESLint takes as long as the others together, so they run beside it.
import { ROOT, run } from '../e2e/harness/project.js';

async function inTurn(...commands) {
  for (const command of commands) {
    const { status, raw } = await run(command.split(' '), ROOT);
    console.log(status === 0 ? `✓ ${command}` : `✗ ${command}\n${raw}`);
    if (status !== 0) process.exitCode = 1;
  }
}

await Promise.all([
  inTurn('npx --no-install eslint .'),
  inTurn(
    'npx --no-install prettier --check .',
    'npx --no-install tsc',
    'npx --no-install knip',
    'node scripts/generate.js --check',
  ),
]);
