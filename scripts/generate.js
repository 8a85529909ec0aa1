// Writes the generated files, and builds. With --check it fails if they are stale, and the build must be fresh.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { publicApi } from './generated/public-api.js';
import { matcherReference } from './generated/reference.js';
import { formExports, vitestForms } from './generated/native-forms.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const isCheck = process.argv.includes('--check');

function generate(path, textFor) {
  const text = textFor(root);
  if (!isCheck) {
    writeFileSync(root + path, text);
  } else if (readFileSync(root + path, 'utf8') !== text) {
    console.error(`${path} is stale. Run \`npm run generate\`, and read the change before you commit it.`);
    process.exitCode = 1;
  }
}

// The first two are source, and the list of the public API is read from the build of that source.
generate('packages/core/src/adapter/native-exports.ts', formExports);
generate('packages/vitest/src/vitest-5-forms.ts', vitestForms);
if (!isCheck) await (await import('tsdown')).build();
generate('docs/matchers.md', matcherReference);
generate('docs/public-api.txt', publicApi);
