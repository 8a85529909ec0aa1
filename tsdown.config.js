import { defineConfig } from 'tsdown';

// Each adapter bundles core, so that its tarball, or a git install of the root, needs no other package of ours.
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
    logLevel: 'warn',
    checks: { pluginTimings: false },
    deps: { neverBundle: [/^@jest\//, 'expect', 'jest-matcher-utils', 'vitest'] },
  };
}

export default defineConfig([
  build('core', ['index', 'fs']),
  // Jest parses the setup entry anew for each test file, so its size is time.
  build('jest', ['index', 'setup', 'fs'], { esm: {}, cjs: { minify: true } }),
  {
    ...build('vitest', ['index', 'setup', 'fs']),
    // Browser mode does not convert a CommonJS package that only a setup file imports, so it goes in the bundle.
    deps: { neverBundle: ['vitest'], onlyBundle: ['@jest/expect-utils', '@jest/get-type'] },
    copy: { from: '../../node_modules/@jest/expect-utils/LICENSE', rename: 'LICENSE-jest.txt' },
  },
]);
