// The README's set-up, in the projects that Vite's and Nest's own generators make.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blocksOf } from '../harness/doc-examples.js';
import { Project } from '../harness/project.js';
import { edited, expectPasses, filesFor, FIRST_TEST, packagesFor, SETUP_FILE } from '../harness/readme.js';

/** A project from a generator, which makes the folder `app`, with the README's packages installed. */
async function generated({ onTestFinished }, generator, packages) {
  const parent = new Project();
  onTestFinished(() => parent.remove());
  await parent.succeed(['npx', '-y', ...generator]);
  const project = new Project(join(parent.directory, 'app'));
  await project.install(packages);
  return project;
}

/** What the manual has users add to their setup file for a native form of their own, with a use of it. */
function withCustomForm(files, runner) {
  const blocks = blocksOf('docs/custom-matchers.md').filter(({ kind }) => kind === 'ts module');
  const imports = `import { defineMatcher, extend } from '@matchwise/${runner}';\n`;
  return {
    [SETUP_FILE]: [imports, files[SETUP_FILE], ...blocks.map(({ code }) => code)].join('\n'),
    [FIRST_TEST]: files[FIRST_TEST].replace(/\}\);\n$/, '  expect(order.total).toBeMultipleOf(6);\n$&'),
  };
}

/** The compiler must know our types, and not merely be silent. */
async function expectTypoIsFound(project, command) {
  project.write({ 'src/typo.spec.ts': project.read(FIRST_TEST).replace('{ total: m.gt', '{ totl: m.gt') });
  const { output } = await project.run(command);
  rmSync(join(project.directory, 'src/typo.spec.ts'));
  expect(output.match(/^\S+: error .*/gm), output).toEqual([
    expect.stringMatching(/^src\/typo\.spec\.ts.*Did you mean to write 'total'\?$/),
  ]);
}

test('create-vite, with React and TypeScript', async (context) => {
  const project = await generated(
    context,
    ['create-vite@9.4.1', 'app', '--template=react-ts', '--no-interactive'],
    packagesFor('vitest').map((name) => (name === 'vitest' ? 'vitest@4.1' : name)),
  );
  const files = filesFor('vitest');
  project.write({ ...files, 'vite.config.ts': edited(project.read('vite.config.ts'), 'Vitest') });

  await expectPasses(project, ['npx', 'vitest', 'run'], 1);
  await project.succeed(['npm', 'run', 'build']);
  await project.succeed(['npm', 'run', 'lint', '--', '--deny-warnings']);

  project.write(withCustomForm(files, 'vitest'));
  await expectPasses(project, ['npx', 'vitest', 'run'], 1);
  await expectTypoIsFound(project, ['npx', 'tsc', '-b']);
});

test("Nest's schematics, with both configurations of Jest", async (context) => {
  const generator = ['-p', '@nestjs/cli@11.0.24', '-p', '@nestjs/schematics@11.1.0', 'nest', 'new', 'app'];
  const project = await generated(
    context,
    [...generator, '--package-manager=npm', '--skip-install', '--skip-git'],
    packagesFor('jest'),
  );
  const files = filesFor('jest', { globals: true });
  project.write({ ...files, 'test/order.e2e-spec.ts': files[FIRST_TEST] });
  for (const name of ['package.json', 'test/jest-e2e.json'])
    project.write({ [name]: edited(project.read(name), 'Nest with Jest') });

  // Each run has the test that Nest wrote, and the README's.
  await expectPasses(project, ['npx', 'jest'], 2);
  await expectPasses(project, ['npm', 'run', 'test:e2e'], 2);

  project.write(withCustomForm(files, 'jest'));
  await expectTypoIsFound(project, ['npx', 'tsc', '--noEmit']);
  // Nest's own main.ts has a warning. Its lint script also formats, so the README's test must come out as it went in.
  const { output } = await project.succeed(['npm', 'run', 'lint']);
  expect(output.match(/^\/.*\.ts$/gm), output).toEqual([join(project.directory, 'src/main.ts')]);
  expect(project.read('test/order.e2e-spec.ts')).toBe(files[FIRST_TEST]);
  expect(project.read(SETUP_FILE)).toContain(files[SETUP_FILE]);
});
