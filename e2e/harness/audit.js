import { expect, test } from 'vitest';
import { expectAllPassed } from './consumer-checks.js';
import { writeLinked } from './linked-files.js';
import { printedFailure, runJest, runVitest } from './runners.js';

const SPECS = ['findings.spec.js', 'concurrent.spec.js', 'failures.spec.js', 'soft.spec.js'];

/** The file and line of each warning, in the order of their text. */
export function warnedPlaces(output) {
  return Array.from(
    output.matchAll(/matchwise: doubtful pass ?(?:at )?(.*?)(?::\d+)?$/gm),
    ([, place]) => place,
  ).sort();
}

/** Declares the tests of an `audit` entry. In Jest the files are TypeScript, and `transform` must compile them. */
export function auditChecks(runner, getProject, transform) {
  const adapter = `@matchwise/${runner}`;
  const [link, format, ending] = runner === 'jest' ? ['jestGlobals', 'ts', 'ts'] : ['vitest', 'esm', 'js'];

  function run(folder, entries, { setting = 'warn', args = [], ...config } = {}) {
    const files = entries.map((entry) => `${adapter}/${entry}`);
    const env = { NO_COLOR: '1', DOUBTFUL_PASSES: setting };
    return runner === 'jest'
      ? runJest(getProject(), { roots: [folder], transform, setupFilesAfterEnv: files }, { env, args: ['-i', ...args] })
      : runVitest(getProject(), { dir: folder, setupFiles: files, ...config }, { env, args });
  }

  /** Copies one file of e2e/audit-entry to a folder of its name, and gives the places that it marks. */
  function write(name, options) {
    const without = SPECS.filter((spec) => spec !== `${name}.spec.js`);
    writeLinked(getProject(), 'e2e/audit-entry', name, { link, adapter, format, without, ...options });
    const file = `${name}/${name}.spec.${ending}`;
    const lines = getProject().read(file).split('\n');
    return lines.flatMap((line, index) => (line.endsWith('// warns') ? `${file}:${index + 1}` : [])).sort();
  }

  test("each rule's weak and sound examples", async () => {
    writeLinked(getProject(), 'packages/core/src/audit/rules', 'rules', { link, adapter, format });
    expectAllPassed(await run('rules', ['audit']), 130);
  });

  test.each([[['audit']], [['audit', 'explain', 'setup']], [['setup', 'explain', 'audit']]])(
    'with %j, a finding warns once and changes no result, or fails at its line',
    async (entries) => {
      const marked = write('findings');
      const warned = await run('findings', entries);
      expectAllPassed(warned, 13);
      expect(warnedPlaces(warned.output)).toEqual(marked);

      const { output, passed, failed, tests } = await run('findings', entries, { setting: 'fail' });
      expect([failed.length, passed.length, warnedPlaces(output)], output).toEqual([9, 4, []]);
      for (const title of failed) {
        const { text, markedLine } = printedFailure(output, title);
        expect(text.match(/^ *received\b/gm), text).toHaveLength(1);
        expect(markedLine, title).toMatch(/\/\/ warns$|…$/);
        expect(tests.find((each) => each.title === title).failureMessages).toHaveLength(1);
      }
    },
  );

  test('explain alone finds only the negation', async () => {
    write('findings');
    expect((await run('findings', ['explain'], { setting: 'fail' })).failed).toEqual(['weak: a negation']);
  });

  test('concurrent tests never blame each other', async () => {
    const marked = write('concurrent');
    const warned = await run('concurrent', ['audit']);
    expectAllPassed(warned, 4);
    expect(warnedPlaces(warned.output)).toEqual(marked);

    // Where the runner cannot tell which test lacks its matcher, the file fails.
    const { output, failed } = await run('concurrent', ['audit'], { setting: 'fail' });
    expect(failed.filter((title) => !title.startsWith('may be'))).toEqual(['weak: a missing value, concurrently']);
    expect(output).toContain('no matcher follows');
  });

  test("the runner's own failures stay as they are", async () => {
    write('failures');
    const printed = async (entries) => {
      const { output, failed } = await run('failures', entries);
      return failed.map((title) => printedFailure(output, title));
    };
    const alone = await printed([]);
    expect(alone).toHaveLength(7);
    expect(await printed(['audit'])).toEqual(alone);
  });

  test('an inline snapshot is written to its place', async () => {
    const file = `inline/inline.test.${ending}`;
    const header = runner === 'jest' ? '' : "import { expect, test } from 'vitest';\n";
    getProject().write({ [file]: `${header}test('inline', () => {\n  expect(7).toMatchInlineSnapshot();\n});\n` });
    expectAllPassed(await run('inline', ['audit'], { args: ['--update' + (runner === 'jest' ? 'Snapshot' : '')] }));
    expect(getProject().read(file)).toContain('expect(7).toMatchInlineSnapshot(`7`)');
  });

  if (runner === 'jest') {
    test('under @jest/globals, all but a missing matcher is found', async () => {
      write('findings', { link: 'jest' });
      const { passed } = await run('findings', ['audit'], { setting: 'fail', args: ['--injectGlobals=false'] });
      expect(passed.filter((title) => title.startsWith('weak'))).toEqual(['weak: no matcher']);
    });

    test('the engine loads late, whatever the test file does to its modules', async () => {
      const weak = 'expect(null).toBeDefined();';
      const sources = {
        automock: ['jest.enableAutomock();', `test('weak', () => { ${weak} });`],
        concurrent: [
          "test.concurrent('quick', async () => {});",
          `it.concurrent('weak', () => new Promise((done) => setTimeout(done, 50)).then(() => { ${weak} }));`,
        ],
        // The spy must see neither the engine load nor our reading of the test. Jest 29 reads each file of a stack
        // once for its source map, so the test has it read this one first.
        files: [
          "new Error().stack.length; const spy = jest.spyOn(require('fs'), 'readFileSync'); afterAll(() => spy.mockRestore());",
          "test('weak', () => { expect([{ a: 1 }]).not.toContain({ a: 1 }); expect(spy.mock.calls.join()).not.toMatch(/audit-engine|files.test.js/); });",
        ],
        reset: [
          'jest.resetModules(); jest.useFakeTimers();',
          `test('weak', () => void jest.isolateModules(() => { ${weak} }));`,
        ],
      };
      const files = Object.entries(sources).map(([name, lines]) => [`late/${name}.test.js`, lines.join('\n')]);
      // This check runs after its file has ended, when Jest fails the run for any `require`.
      const ended = `const late = expect(null);
test('late', () => void require('timers').setTimeout(() => late.toBeDefined(), 200));`;
      getProject().write({ ...Object.fromEntries(files), 'late/ended.test.js': ended });
      const result = await run('late', ['audit']);
      expectAllPassed(result, 6);
      expect([result.status, warnedPlaces(result.output)]).toEqual([0, files.map(([file]) => `${file}:2`)]);
    });

    test('the audit works in native ES modules', async () => {
      getProject().write({
        'native/weak.test.mjs': "test('null', () => expect(null).toBeDefined());",
        'native/setup.mjs': `import '${adapter}/audit';`,
      });
      const config = {
        roots: ['native'],
        testMatch: ['**/*.test.mjs'],
        transform: {},
        setupFilesAfterEnv: ['./native/setup.mjs'],
      };
      const result = await runJest(getProject(), config, { nodeOptions: ['--experimental-vm-modules'] });
      expectAllPassed(result);
      expect(warnedPlaces(result.output)).toEqual(['native/weak.test.mjs:1']);
    });

    test('a file that imports the package expect is audited too', async () => {
      const source = `const { expect: own } = require('expect');\ntest('null', () => own(null).toBeDefined());`;
      getProject().write({ 'imported/imported.test.js': source });
      expect(warnedPlaces((await run('imported', ['audit'])).output)).toEqual(['imported/imported.test.js:2']);
    });
  } else {
    test.each([
      ['explain', ['first', 'third']],
      ['audit', ['first', 'second', 'third']],
    ])('under %s, a doubt stays soft and keeps its label', async (entry, labels) => {
      write('soft');
      const { output, passed, tests } = await run('soft', [entry]);
      const labelsOf = ({ failureMessages }) => failureMessages.map((message) => /Error: (\w+): /.exec(message)?.[1]);
      expect([passed, ...tests.slice(0, 2).map(labelsOf)], output).toEqual([['poll'], labels, ['first']]);
      for (const title of ['soft', 'hard']) expect(printedFailure(output, title).markedLine).toMatch(/\/\/ here$|…$/);
    });

    test('in a worker thread, no warning is lost', async () => {
      const lines = Array.from({ length: 20 }, () => 'expect(1);');
      getProject().write({ 'thread/a.test.js': `test('weak', () => {\n${lines.join('\n')}\n});` });
      expect(warnedPlaces((await run('thread', ['audit'], { pool: 'threads', globals: true })).output)).toHaveLength(
        20,
      );
    });

    test('without isolation, each file is audited once', async () => {
      const source = `import { expect, test } from 'vitest';
test('no matcher', () => void expect(1));
test('null', () => expect(null).toBeDefined());`;
      getProject().write({ 'shared/a.test.js': source, 'shared/b.test.js': source });
      const { output } = await run('shared', ['audit'], { isolate: false, fileParallelism: false });
      expect(warnedPlaces(output)).toEqual(
        ['a', 'b'].flatMap((name) => [2, 3].map((line) => `shared/${name}.test.js:${line}`)),
      );
    });
  }
}

/** Declares the tests of what the audit and the other entries load, for the files with these endings. */
export function auditLoadingChecks(runner, getProject, endings) {
  test.each(endings)('no other .%s entry loads code of the audit', (ending) => {
    function loadedBy(file) {
      const source = getProject().read(`node_modules/@matchwise/${runner}/dist/${file}`);
      const chunks = Array.from(
        source.matchAll(/(?:from|import|require\() ?["'`]\.\/([\w-]+\.[cm]js)/g),
        ([, name]) => name,
      );
      return source + chunks.map(loadedBy).join('');
    }
    const words = /the audit is off|does not see private state|no matcher follows|always equals itself/g;
    expect(new Set(loadedBy(`audit.${ending}`).match(words)).size).toBe(4);
    if (runner === 'jest') expect(loadedBy(`audit.${ending}`)).not.toContain('a collection containing none of');
    for (const entry of ['index', 'setup', 'explain']) {
      expect(loadedBy(`${entry}.${ending}`)).toContain('a collection containing none of');
      expect(loadedBy(`${entry}.${ending}`).match(words)).toBeNull();
    }
  });
}
