// Turns the code in the docs into tests. The word after a fence's language says what to do with the block:
//   ts            runs as a test, with the library's names in scope
//   ts module     stands at the top of its page's test file, for declarations that later blocks use
//   ts types      is only type-checked
//   ts file       is a whole file, named in its first line, as are js and toml blocks; see `filesIn`.
//                 A page's `test-setup.ts` also applies to its other blocks.
//   diff          is an edit to a configuration file; see readme.js
//   text report   is the message that the block before it must throw; `text jest` is that in Jest only
//   text warning  is what the block before it must write to standard error, apart from the place
//   text compiler is the error that the block before it must get from the compiler, wrapped as you like
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readRepositoryFile, ROOT } from './project.js';

const FENCE = /^```(.*)\n([^]*?)^```$/gm;
const IMPORT = /^import \{([^}]*)\} from '(.*)';\n/gm;
const NAMESPACE_IMPORT = /^import \* as m from .*\n/m;
const PACKAGE = /@matchwise\/\w+/g;
const TSDOC_EXAMPLE = /@example\n([^]*?)\n *\*\//g;
const KINDS = [
  'ts',
  'ts module',
  'ts types',
  'ts file',
  'js file',
  'toml file',
  'text report',
  'text jest',
  'text warning',
  'text compiler',
  'diff',
  'sh',
];

function filesUnder(folder, ending) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);
}

export function blocksOf(page) {
  return Array.from(readRepositoryFile(page).matchAll(FENCE), ([, kind, code]) => {
    if (!KINDS.includes(kind)) throw new Error(`${page} has a block that nothing checks: \`\`\`${kind}`);
    return { kind, code };
  });
}

/** The whole files that a page shows, by the name in their first line. */
export function filesIn(page) {
  const blocks = blocksOf(page).filter(({ kind }) => kind.endsWith(' file'));
  return Object.fromEntries(blocks.map(({ code }) => [/^(?:\/\/|#) (\S+)/.exec(code)[1], code]));
}

function tsdocBlocks() {
  const sources = ['core', 'jest', 'vitest']
    .flatMap((name) => filesUnder(`packages/${name}/src`, '.ts'))
    .map(readRepositoryFile);
  return sources.flatMap((source) =>
    Array.from(source.matchAll(TSDOC_EXAMPLE), ([, code]) => ({ kind: 'ts', code: code.replace(/^ *\* ?/gm, '') })),
  );
}

function warningTest(title, body, warning) {
  const withoutPlace = `.replace(/ at \\S+:\\d+/, ' at')`;
  return `test(${title}, () => {
const written = vi.spyOn(process.stderr, 'write').mockImplementation(() => true);
try {\n${body}
expect(written.mock.calls.map(([text]) => String(text)${withoutPlace})).toEqual([${JSON.stringify(warning)}${withoutPlace}]);
} finally { written.mockRestore(); }
});`;
}

function testFile(page, blocks, runner, names) {
  const adapter = `@matchwise/${runner}`;
  const imports = new Map([
    [adapter, new Set([...names, 'type Pattern', 'type Shape'])],
    [`${adapter}/fs`, new Set(['file', 'directory', 'symlink'])],
  ]);
  const withoutImports = (code) =>
    code.replace(NAMESPACE_IMPORT, '').replace(IMPORT, (_, list, from) => {
      const source = from.replace(PACKAGE, adapter);
      imports.set(
        source,
        new Set([
          ...(imports.get(source) ?? []),
          ...list
            .split(',')
            .map((name) => name.trim())
            .filter(Boolean),
        ]),
      );
      return '';
    });

  const statements = blocks.map(({ kind, code }, index) => {
    if (/^\/\/ \S*test-setup\.ts\n/.test(code)) return withoutImports(code).replace(PACKAGE, adapter);
    if (!['ts', 'ts module', 'ts types'].includes(kind)) return '';
    const body = withoutImports(code);
    if (kind === 'ts module') return body;
    if (kind === 'ts types') return `export async function typesOnly${index}() {\n${body}\n}`;
    const next = blocks[index + 1];
    if (next?.kind === 'text compiler') return '';
    const title = JSON.stringify(`${page}, block ${index + 1}`);
    if (!next?.kind.startsWith('text ')) return `test(${title}, async () => {\n${body}\n});`;
    if (next.kind === 'text warning') return warningTest(title, body, next.code);
    const check =
      next.kind === 'text jest' && runner !== 'jest' ? 'toBeDefined()' : `toBe(${JSON.stringify(next.code.trimEnd())})`;
    return `test(${title}, async () => {\nconst failing = async () => {\n${body}\n};\nexpect(await failing().then(() => undefined, (error: Error) => error.message)).${check};\n});`;
  });
  const header = [...imports].map(([source, list]) => `import { ${[...list].join(', ')} } from '${source}';`);
  return [
    runner === 'jest'
      ? `import { expect, jest as vi, test } from '@jest/globals';`
      : `import { expect, test, vi } from 'vitest';`,
    `import * as m from '${adapter}';`,
    ...header,
    ...statements,
  ].join('\n');
}

/** Every page that is written by hand. The reference repeats the TSDoc. */
export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...['core', 'jest', 'vitest', 'bun', 'playwright'].map((name) => `packages/${name}/README.md`),
  ...filesUnder('docs', '.md').filter((page) => page !== 'docs/matchers.md'),
];

/** One test file for each page, and one for all TSDoc. `names` are the adapter's exports. */
export function docTests(runner, names) {
  const sources = [...PAGES.map((page) => [page, blocksOf(page)]), ['TSDoc', tsdocBlocks()]].filter(([, blocks]) =>
    blocks.some(({ kind }, index) => kind === 'ts' && blocks[index + 1]?.kind !== 'text compiler'),
  );
  return Object.fromEntries(
    sources.map(([page, blocks]) => [
      `docs/${page.replace(/\W/g, '-')}.test.ts`,
      testFile(page, blocks, runner, names),
    ]),
  );
}

/** The blocks that must not compile, each as a whole file with the error that its page shows. */
export function refusedExamples(runner, names) {
  return PAGES.flatMap((page) =>
    blocksOf(page).flatMap(({ kind, code }, index, blocks) =>
      kind === 'text compiler' ? [{ source: testFile(page, [blocks[index - 1]], runner, names), error: code }] : [],
    ),
  );
}
