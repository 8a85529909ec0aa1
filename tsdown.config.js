import { fileURLToPath } from 'node:url';
import { defineConfig } from 'tsdown';

const sourcePath = (path) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

// Each adapter bundles core, so that its tarball, or a git install of the root, needs no other package of ours.
// From git, npm installs only the root package and cannot resolve `workspace:`. So the root's `exports` point into
// packages/*/dist, and its `prepare` script runs this build. The root has no `packageManager` field, because one breaks
// git installs for users of other pnpm versions.
function build(name, entries, format = ['esm', 'cjs']) {
  return {
    cwd: `packages/${name}`,
    entry: entries.map((entry) => `src/${entry}.ts`),
    format,
    platform: 'node',
    target: 'es2022',
    tsconfig: '../../tsconfig.json',
    dts: true,
    hash: false,
    outputOptions: { strict: true },
    logLevel: 'warn',
    checks: { pluginTimings: false },
    deps: { neverBundle: [/^@jest\//, 'expect', 'vitest'] },
  };
}

/** Vitest's browser mode does not convert a CommonJS package that only a setup file imports, so it goes in the bundle. */
function withEquality(config, runner) {
  return {
    ...config,
    deps: { neverBundle: [runner], onlyBundle: ['@jest/expect-utils', '@jest/get-type'] },
    copy: { from: '../../node_modules/@jest/expect-utils/LICENSE', rename: 'LICENSE-jest.txt' },
  };
}

// Each read of a global crosses Jest's sandbox, and the bundler's own code reads `Object` once for each export.
const LOCAL_GLOBALS = 'const { Array, Object, Symbol } = globalThis;';

// Node reads a file of pure ASCII faster. This runs after the minifier, which would undo it.
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_, bundle) {
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const chunk of Object.values(bundle)) {
      if (/\.[cm]js$/.test(chunk.fileName)) chunk.code = chunk.code.replace(/[\x80-\uffff]/g, escape);
    }
  },
};

const withOwnEquality = (name) => ({ alias: { './expect-utils.ts': sourcePath(`${name}/src/expect-utils.ts`) } });

// Jest and Vitest load the setup entry anew for each test file, so its size is time.
export default defineConfig([
  build('core', ['index', 'fs']),
  {
    ...build('jest', ['index', 'setup', 'explain', 'audit', 'fs', 'register'], {
      esm: {},
      cjs: { minify: true, plugins: [asciiOnly], outputOptions: { strict: true, intro: LOCAL_GLOBALS } },
    }),
    ...withOwnEquality('jest'),
    // The shared code joins the `register` entry, which exports by assignment. A chunk would define a getter for each name.
    inputOptions: { preserveEntrySignatures: 'allow-extension' },
  },
  {
    ...withEquality(
      build('vitest', ['index', 'setup', 'explain', 'audit', 'fs'], {
        esm: { minify: true, plugins: [asciiOnly] },
        cjs: {},
      }),
      'vitest',
    ),
    ...withOwnEquality('vitest'),
  },
  withEquality(build('bun', ['index', 'setup', 'fs'], ['esm']), 'bun:test'),
  withEquality(build('playwright', ['index', 'fs']), '@playwright/test'),
]);
