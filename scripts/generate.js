// Writes the generated files or, with --check, fails if they are stale. It reads the build, so that must be fresh.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { publicApi } from './generated/public-api.js';
import { matcherReference } from './generated/reference.js';
import { formExports, vitestForms } from './generated/native-forms.js';

const root = fileURLToPath(new URL('..', import.meta.url));

for (const [path, generate] of Object.entries({
  'packages/core/src/adapter/native-exports.ts': formExports,
  'packages/vitest/src/vitest-5-forms.ts': vitestForms,
  'docs/matchers.md': matcherReference,
  'docs/public-api.txt': publicApi,
})) {
  const text = generate(root);
  if (!process.argv.includes('--check')) {
    writeFileSync(root + path, text);
  } else if (readFileSync(root + path, 'utf8') !== text) {
    console.error(`${path} is stale. Run \`npm run generate\`, and read the change before you commit it.`);
    process.exitCode = 1;
  }
}
