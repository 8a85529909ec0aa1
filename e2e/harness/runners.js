import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const RESULTS = 'results.json';

/** Runs a runner, and returns what it printed along with the tests from its JSON report. */
async function runWithResults(project, command, env, mayBreak = false) {
  rmSync(join(project.directory, RESULTS), { force: true });
  const result = await project.run(command, env);
  if (!existsSync(join(project.directory, RESULTS))) throw new Error(`The runner wrote no results:\n${result.output}`);
  const { testResults } = JSON.parse(project.read(RESULTS));
  const broken = testResults.filter((file) => file.assertionResults.length === 0);
  if (broken.length > 0 && !mayBreak) throw new Error(`${broken[0].name} ran no test:\n${result.output}`);
  const tests = testResults.flatMap((file) => file.assertionResults.map((test) => ({ ...test, file: file.name })));
  const titles = (hasPassed) =>
    tests.filter(({ status }) => (status === 'passed') === hasPassed).map(({ title }) => title);
  return { ...result, tests, passed: titles(true), failed: titles(false) };
}

export function runJest(project, config, { args = [], nodeOptions = [], env } = {}) {
  project.write({ 'jest.config.json': config });
  const jest = ['node_modules/jest/bin/jest.js', '--config=jest.config.json', '--json', `--outputFile=${RESULTS}`];
  return runWithResults(project, [...project.node, ...nodeOptions, ...jest, ...args], env);
}

/** `config` is the `test` option, or the source of a whole configuration file. */
export function runVitest(project, config, { args = [], env, mayBreak } = {}) {
  project.write({
    'vitest.config.mjs': typeof config === 'string' ? config : `export default ${JSON.stringify({ test: config })};`,
  });
  const vitest = [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--reporter=default',
    '--reporter=json',
    `--outputFile=${RESULTS}`,
  ];
  return runWithResults(project, [...project.node, ...vitest, ...args], env, mayBreak);
}

export async function runBun(project, folder, { preload = ['@matchwise/bun/setup'], binary = 'bun' } = {}) {
  project.write({ 'bunfig.toml': `[test]\npreload = ${JSON.stringify(preload)}\n` });
  // One process for each file, as testers and settings would otherwise last from one to the next.
  const files = readdirSync(join(project.directory, folder)).filter((name) => /\.(test|spec)\.[jt]s$/.test(name));
  let output = '';
  for (const name of files)
    output += (await project.run(['npx', binary, 'test', '--timeout=60000', `./${folder}/${name}`], { NO_COLOR: '1' }))
      .output;
  if (/Unhandled error/.test(output)) throw new Error(output);
  const titles = (status) =>
    Array.from(
      output.matchAll(new RegExp(`^\\(${status}\\) (?:.* > )?(.*?)(?: \\[[\\d.]+m?s\\])?$`, 'gm')),
      ([, title]) => title,
    );
  return { output, passed: titles('pass'), failed: [...new Set(titles('fail'))] };
}

export async function runPlaywright(project, testDir) {
  const reporter = [['line'], ['json', { outputFile: RESULTS }]];
  project.write({
    'playwright.config.mjs': `export default ${JSON.stringify({ testDir, reporter, workers: 1, timeout: 60_000 })};`,
  });
  const result = await project.run(['npx', 'playwright', 'test'], { FORCE_COLOR: '0' });
  const { suites, errors } = JSON.parse(project.read(RESULTS));
  if (errors.length > 0) throw new Error(result.output);
  const specsIn = ({ specs = [], suites: inner = [] }) => [...specs, ...inner.flatMap(specsIn)];
  const specs = suites.flatMap(specsIn);
  const titles = (hasPassed) => specs.filter(({ ok }) => ok === hasPassed).map(({ title }) => title);
  return { ...result, specs, passed: titles(true), failed: titles(false) };
}

const HEADING = /^(?: {2}● | FAIL .*> )(.*)$/m;
const FRAME_LINE = /^\s*(>?)\s*(\d+) ?\|(.*)$|^\s*\|\s*\^/;

/** What the runner printed for a failed test: the message and diff, and the line that its code frame marks. */
export function printedFailure(output, title) {
  const sections = output.split(HEADING);
  const section = sections.find((_, index) => sections[index - 1]?.trimEnd() === title && index % 2 === 0);
  if (section === undefined) throw new Error(`No failure was printed for "${title}":\n${output}`);
  const lines = section.split('\n');
  const frameStart = lines.findIndex((line) => FRAME_LINE.test(line) || /^ ❯ /.test(line));
  const caret = lines.findIndex((line) => /^\s*\|\s*\^/.test(line));
  return {
    text: lines.slice(0, frameStart === -1 ? undefined : frameStart).join('\n'),
    markedLine: lines[caret - 1] ?? '',
  };
}
