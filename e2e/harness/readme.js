// Follows the README's "Install" in a project. Every command, file and edit comes from the README's own code blocks.
import { expect } from 'vitest';
import { blocksOf, filesIn } from './doc-examples.js';
import { ROOT } from './project.js';

export const SETUP_FILE = 'src/test-setup.ts';
export const FIRST_TEST = 'src/order.spec.ts';

const blocks = (wanted) => blocksOf('README.md').flatMap(({ kind, code }) => (kind === wanted ? [code] : []));

/** The packages in the README's install command for a runner. */
export function packagesFor(runner) {
  const [, list] = new RegExp(`^npm i -D (.*matchwise-${runner}-\\S+)`, 'm').exec(blocks('sh').join(''));
  return list.split(' ').map((name) => name.replace('<clone>/', ROOT));
}

/** The setup file and the first test. With `globals`, the test does not import `expect`. */
export function filesFor(runner, { globals = false } = {}) {
  const forRunner = (text) =>
    text.replaceAll('@matchwise/vitest', `@matchwise/${runner}`).replace(/^(.* from )'vitest';.*\n/m, (line, start) => {
      if (globals) return '';
      return runner === 'jest' ? `${start}'@jest/globals';\n` : line;
    });
  return Object.fromEntries([SETUP_FILE, FIRST_TEST].map((name) => [name, forRunner(filesIn('README.md')[name])]));
}

/** Applies the README's `diff` block for `tool` to a configuration file. Lines are found whatever their indentation. */
export function edited(text, tool) {
  const [, ...diff] = blocks('diff')
    .find((code) => code.startsWith(`# ${tool}:`))
    .trimEnd()
    .split('\n');
  const lines = text.split('\n');
  const find = (change, from) => {
    const index = lines.findIndex((line, at) => at >= from && line.trim() === change.slice(1).trim());
    if (index === -1) throw new Error(`The README's edit for ${tool} needs the line "${change}" in:\n${text}`);
    return index;
  };
  const isAdded = (change) => change.startsWith('+');
  const firstOldLine = diff.find((change) => !isAdded(change));
  let cursor = find(firstOldLine, 0);
  for (const change of diff) {
    if (isAdded(change)) lines.splice(cursor++, 0, change.slice(1));
    else if (change.startsWith('-')) lines.splice((cursor = find(change, cursor)), 1);
    else cursor = find(change, cursor) + 1;
  }
  return lines.join('\n');
}

/** The smallest TypeScript project for a runner, after the README's steps. */
export function smallProject(runner) {
  const compilerOptions = { module: 'preserve', esModuleInterop: true, strict: true, skipLibCheck: true, noEmit: true };
  const configuration =
    runner === 'jest'
      ? { 'jest.config.js': edited("module.exports = {\n  preset: 'ts-jest',\n};", 'Jest') }
      : {
          'vite.config.mts': edited("import { defineConfig } from 'vite'\nexport default defineConfig({\n})", 'Vitest'),
        };
  return { 'tsconfig.json': JSON.stringify({ compilerOptions }), ...configuration, ...filesFor(runner) };
}

export async function expectPasses(project, command, count) {
  // npm's own warnings are about the machine. npm 11.13, for one, warns of settings in `.npmrc` that it does not know.
  const { output } = await project.succeed(command, { npm_config_loglevel: 'error' });
  expect(output).toMatch(new RegExp(`Tests:? +${count} passed`));
  expect(output).not.toMatch(/warn|deprecat/i);
}
