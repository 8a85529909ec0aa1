import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

function statementsOf(path) {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  return file.statements.map((node) => ({ node, text: printer.printNode(ts.EmitHint.Unspecified, node, file) }));
}

function exportedNames(path) {
  const lists = statementsOf(path).filter(({ node }) => ts.isExportDeclaration(node));
  return lists.flatMap(({ node }) => (node.exportClause?.elements ?? []).map(({ name }) => name.text)).sort();
}

/** Each entry's exports, then every declaration that the build ships, in an order that a move of code does not change. */
export function publicApi(root) {
  const sections = [
    '# The public API, from the build. `npm run generate` writes this file, and `npm test` compares it.',
  ];
  const declarations = new Set();
  for (const folder of ['', ...['core', 'jest', 'vitest', 'bun', 'playwright'].map((name) => `packages/${name}/`)]) {
    const { name, exports } = JSON.parse(readFileSync(`${root}${folder}package.json`, 'utf8'));
    for (const [subpath, target] of Object.entries(exports).filter(([key]) => key !== './package.json')) {
      const { types } = target.import ?? target;
      const formats = target.require ? 'ESM and CommonJS' : 'ESM';
      sections.push(
        `## ${name}${subpath.slice(1)} (${formats})\n${folder ? exportedNames(`${root}${folder}${types}`).join('\n') : `as ${types}`}`.trim(),
      );
    }
    for (const file of folder ? readdirSync(`${root}${folder}dist`).filter((each) => each.endsWith('.d.mts')) : []) {
      for (const { node, text } of statementsOf(`${root}${folder}dist/${file}`)) {
        if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) declarations.add(text);
      }
    }
  }
  return `${[...sections, '## Declarations', ...[...declarations].sort()].join('\n\n')}\n`;
}
