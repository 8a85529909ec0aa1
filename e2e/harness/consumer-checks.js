import { expect, test } from 'vitest';
import { docTests, refusedExamples } from './doc-examples.js';
import { expectPasses, smallProject } from './readme.js';
import { typeCheck, writeTypeTests } from './types.js';

export const TYPESCRIPT_7 = 'typescript-7@npm:typescript@7.1';

export function expectAllPassed({ status, output, failed, passed }, atLeast = 1) {
  expect({ status, failed }, output).toEqual({ status: 0, failed: [] });
  expect(passed.length).toBeGreaterThanOrEqual(atLeast);
}

export async function expectCompiles(project, folder, compiler) {
  const { status, output } = await typeCheck(project, folder, compiler);
  expect({ status, output }).toEqual({ status: 0, output: '' });
}

const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

const LIBRARY = `const { defineMatcher, fields, gt } = require('@matchwise/core');
exports.inStock = () => fields({ stock: gt(0) });
exports.priced = defineMatcher({
  name: 'priced',
  describe: () => 'a priced item',
  match(item, pattern) {
    return 'price' in item ? this.at('price', this.check(item.price, pattern)) : this.fail({ data: 'no price tag' });
  },
  format: (failure, writer) => (failure.data ? writer.line(failure.data) : writer.mismatches()),
});`;

const libraryTest = (runner) => `import { expect, test } from '${runner === 'jest' ? '@jest/globals' : 'vitest'}';
import { fields as coreFields } from '@matchwise/core';
import { allOf, every, extend, fields, lt } from '@matchwise/${runner}';
import { inStock, priced } from 'shop-matchers';

test('a matcher of another copy of core nests with its explanation', () => {
  expect(coreFields).not.toBe(fields);
  const assertion = () => expect({ items: [{ stock: 0, price: 9 }, { stock: 1 }] }).toMatchFields({ items: every(allOf(inStock(), priced(lt(5)))) });
  expect(assertion).toThrow('received.items[0].stock\\n  Expected: a number greater than 0\\n  Received: 0');
  expect(assertion).toThrow('received.items[0].price\\n    Expected: a number less than 5\\n    Received: 9');
  expect(assertion).toThrow('received.items[1]\\n  no price tag');
  extend({ toBePriced: priced });
  expect({ price: 1 }).toBePriced(lt(5));
  expect(() => expect({}).toMatchFields({ item: priced })).toThrow('the pattern holds priced');
});`;

/** The checks that are the same for both runners. `run(folder)` runs the TypeScript tests in a folder. */
export function consumerChecks(runner, getProject, run) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'nodenext',
    types: ['node', `@matchwise/${runner}/setup`],
  };

  async function exportedNames(project) {
    const { output } = await project.succeed([
      ...project.node,
      '-p',
      `Object.keys(require('@matchwise/${runner}')).join()`,
    ]);
    return output.trim().split(',');
  }

  test('the examples in the docs and the TSDoc compile, pass, and fail with the reports shown', async () => {
    const project = getProject();
    project.write({
      ...docTests(runner, await exportedNames(project)),
      'docs/tsconfig.json': { compilerOptions },
      'docs/package.json': { type: runner === 'jest' ? 'commonjs' : 'module' },
    });
    await expectCompiles(project, 'docs', 'typescript-7');
    const result = await run('docs');
    expectAllPassed(result, 100);
    expect(result.output).not.toContain('matchwise: doubtful pass');
  });

  test("the compiler's errors in the docs are real", async () => {
    const project = getProject();
    const examples = refusedExamples(runner, await exportedNames(project));
    expect(examples).not.toEqual([]);
    for (const { source, error } of examples) {
      project.write({ 'refused/example.ts': source, 'refused/tsconfig.json': { compilerOptions } });
      const { output } = await typeCheck(project, 'refused', 'typescript-7');
      expect(oneLine(output.replace(/^refused\/example\S+ /, ''))).toBe(oneLine(error));
    }
  });

  test('a library of matchers, built on @matchwise/core alone', async () => {
    getProject().write({
      'node_modules/shop-matchers/index.js': LIBRARY,
      'node_modules/shop-matchers/package.json': { name: 'shop-matchers' },
      'library/library.test.ts': libraryTest(runner),
    });
    expectAllPassed(await run('library'));
  });

  test.each(runner === 'jest' ? ['@types/jest', '@jest/globals'] : ['vitest'])(
    'the type tests with %s',
    async (source) => {
      await expectCompiles(getProject(), writeTypeTests(getProject(), source), 'typescript-7');
    },
  );

  test("the README's configuration and first test", async () => {
    await expectReadmeWorks(getProject(), runner, 'newcomer');
  });
}

/** Follows the README in a folder of the project, and runs and type-checks the result. */
export async function expectReadmeWorks(project, runner, folder, rename = (text) => text) {
  for (const [name, text] of Object.entries(smallProject(runner)))
    project.write({ [`${folder}/${name}`]: rename(text) });
  const command =
    runner === 'jest' ? ['jest', `--config=${folder}/jest.config.js`] : ['vitest', 'run', `--root=${folder}`];
  await expectPasses(project, ['npx', ...command], 1);
  await expectCompiles(project, folder);
}
