import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { readRepositoryFile, ROOT } from './project.js';

const LINKS = {
  jest: `export { describe, expect, test } from '@jest/globals';\nimport { jest as mocks } from '@jest/globals';\nexport { mocks };`,
  jestGlobals: `const { describe, expect, test } = globalThis;\nconst mocks = jest;\nexport { describe, expect, mocks, test };`,
  vitest: `export { describe, expect, test, vi as mocks } from 'vitest';`,
  bun: `export { describe, expect, jest as mocks, test } from 'bun:test';`,
  // Playwright has no mocks of its own.
  playwright: `import { mock } from 'node:test';
import { test } from '@playwright/test';
const { describe } = test;
const { expect } = m;
const mocks = { fn: () => mock.fn(), spyOn: (object, name) => mock.method(object, name) };
export { describe, expect, mocks, test };`,
  vitestGlobals: `export const { describe, expect, test, vi: mocks } = globalThis;`,
};

const FORMATS = {
  esm: (name, source) => [name, source],
  ts: (name, source) => [name.replace(/\.js$/, '.ts'), source.replaceAll(/(from '\.[^']*)\.js'/g, "$1'")],
  cjs: (name, source) => [
    name,
    // Jest reads a docblock only at the very top, where the compiler puts its own lines.
    (/^\/\*\*[^]*?\*\/\n/.exec(source)?.[0] ?? '') +
      ts.transpileModule(source, { compilerOptions: { module: 'commonjs', target: 'es2022', esModuleInterop: true } })
        .outputText,
  ],
};

/** Copies a folder of tests into the project, with a `runner.js` that links them to a runner and an adapter. */
export function writeLinked(project, origin, folder, { link, adapter, format = 'esm', without = [] }) {
  const names = readdirSync(join(ROOT, origin)).filter((name) => /\.(js|md)$/.test(name) && !without.includes(name));
  const sources = {
    ...Object.fromEntries(names.map((name) => [name, readRepositoryFile(`${origin}/${name}`)])),
    'runner.js': `import * as m from '${adapter}';\nexport { m };\n${LINKS[link]}\n`,
    'runner-fs.js': `import * as files from '${adapter}/fs';\nexport { files };\n`,
  };
  const files = Object.entries(sources).map(([name, source]) => FORMATS[format](`${folder}/${name}`, source));
  project.write({
    ...Object.fromEntries(files),
    [`${folder}/package.json`]: { type: format === 'esm' ? 'module' : 'commonjs' },
  });
}
