import { fileURLToPath } from 'node:url';
import { decode, encode } from '@jridgewell/sourcemap-codec';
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
    dts: false,
    sourcemap: true,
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
    // pnpm leaves our own licence out of a tarball if any packed file has that word in its name.
    copy: { from: '../../node_modules/@jest/expect-utils/LICENSE', rename: 'NOTICE-jest.txt' },
  };
}

// Each read of a global crosses Jest's sandbox, and the bundler's own code reads `Object` once for each export.
const LOCAL_GLOBALS = 'const { Array, Object, Symbol } = globalThis;';

const NOT_ASCII = /[\x80-\uffff]/g;
const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Each escape is five columns wider than its character, and moves the rest of its line. */
function mappingsAfterEscaping(mappings, code) {
  const lines = code.split('\n');
  return encode(
    decode(mappings).map((segments, line) => {
      const escaped = Array.from(lines[line]?.matchAll(NOT_ASCII) ?? [], ({ index }) => index);
      return segments.map(([column, ...origin]) => [
        column + 5 * escaped.filter((at) => at < column).length,
        ...origin,
      ]);
    }),
  );
}

// Node reads a file of pure ASCII faster. This runs after the minifier, which would undo it.
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ fileName }) => /\.[cm]js$/.test(fileName))) {
      const mapFile = bundle[`${chunk.fileName}.map`];
      if (mapFile) {
        const map = JSON.parse(mapFile.source);
        mapFile.source = JSON.stringify({ ...map, mappings: mappingsAfterEscaping(map.mappings, chunk.code) });
      }
      chunk.code = chunk.code.replace(NOT_ASCII, escape);
    }
  },
};

const FORMATS_OF_JEST = {
  esm: {},
  cjs: { minify: true, plugins: [asciiOnly], outputOptions: { strict: true, intro: LOCAL_GLOBALS } },
};

const withOwnEquality = (name) => ({ alias: { './expect-utils.ts': sourcePath(`${name}/src/expect-utils.ts`) } });

// Jest and Vitest load the setup entry anew for each test file, so its size is time.
const BUILDS = [
  build('core', ['index', 'fs']),
  {
    ...build('jest', ['index', 'setup', 'explain', 'audit', 'fs', 'register'], FORMATS_OF_JEST),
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
];

// The declarations for CommonJS differ only in the names that they import, so the compiler need not write them again.
const copiesForCommonJs = {
  name: 'copies-for-commonjs',
  generateBundle(_, bundle) {
    for (const { fileName, code } of Object.values(bundle).filter((chunk) => chunk.fileName.endsWith('.d.mts')))
      this.emitFile({
        type: 'asset',
        fileName: fileName.replace(/mts$/, 'cts'),
        source: code.replaceAll(/("\.\/[\w-]+)\.mjs"/g, '$1.cjs"'),
      });
  },
};

const declarationsOf = (config) => ({
  ...config,
  format: 'esm',
  // With `eager`, one program of the compiler serves all packages.
  dts: { emitDtsOnly: true, eager: true },
  sourcemap: false,
  copy: undefined,
  plugins: config.cwd === 'packages/bun' ? [] : [copiesForCommonJs],
});

// The audit's code is split into files that are no entries of a package, and so need no declarations.
function codeOf(config) {
  const { cwd, entry } = config;
  if (cwd === 'packages/vitest') return { ...config, entry: [...entry, 'src/start-audit.ts'] };
  if (cwd !== 'packages/jest') return config;
  // Built beside the others, Jest's audit would take its few helpers from their shared chunk, and so load all of it.
  return [
    { ...config, entry: entry.map((file) => file.replace('audit', 'audit-engine')) },
    build('jest', ['audit'], FORMATS_OF_JEST),
  ];
}

export default defineConfig([...BUILDS.flatMap(codeOf), ...BUILDS.map(declarationsOf)]);
