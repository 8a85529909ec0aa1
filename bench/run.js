// Times matchwise against its peers inside both real runners, installed from the tarballs, and prints Markdown tables.
import { cpus } from 'node:os';
import { libraries, Project, tarball, VERSIONS } from '../e2e/harness/project.js';
import { runJest, runVitest } from '../e2e/harness/runners.js';
import { writeLinked } from '../e2e/harness/linked-files.js';
import { SHAPES } from './in-runner/data.js';
import { median } from './in-runner/measure.js';
import { AUDIT_PACKAGES, auditTime } from './audit-time.js';
import { loadTime } from './load-time.js';
import { typeTime } from './type-time.js';

const figure = (value) =>
  Number(value.toPrecision(value < 0.01 ? 1 : value < 10 ? 2 : 3)).toLocaleString('en', { maximumFractionDigits: 5 });

function cell(row) {
  if (!row) return '–';
  if (row.peer === undefined) return `${figure(row.ours)} ${row.unit}`;
  const ratio = row.ours / row.peer;
  return `${figure(ratio)}×${ratio > row.target ? ' **missed**' : ''} (${figure(row.ours)} / ${figure(row.peer)} ${row.unit})`;
}

async function rowsFrom(project, runSpeedTests) {
  project.write({ 'rows.jsonl': '' });
  const { status, output } = await runSpeedTests();
  if (status !== 0) throw new Error(output);
  return project
    .read('rows.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

const RUNNERS = {
  jest: (folder) =>
    runJest(
      project,
      { roots: [folder], transform: {}, setupFilesAfterEnv: ['@matchwise/jest/setup'] },
      { args: ['--runInBand'] },
    ),
  vitest: (dir) => runVitest(project, { dir, fileParallelism: false, setupFiles: ['@matchwise/vitest/setup'] }),
};

function writeFor(runner, folder, without) {
  const format = runner === 'jest' ? 'cjs' : 'esm';
  writeLinked(project, 'bench/in-runner', folder, { link: runner, adapter: `@matchwise/${runner}`, format, without });
}

function warm(runner) {
  writeFor(runner, runner);
  return rowsFrom(project, () => RUNNERS[runner](runner));
}

async function first(runner) {
  const folder = `first-${runner}`;
  writeFor(runner, folder, ['speed.test.js']);
  const loading =
    runner === 'jest'
      ? "const { timeFirstAssertion } = require('./first.js');"
      : "import { timeFirstAssertion } from './first.js';";
  for (const [number, shape] of Object.keys(SHAPES).entries())
    for (let index = 0; index < 9; index++)
      project.write({
        [`${folder}/${index}-${number}.test.js`]: `${loading}\ntimeFirstAssertion('${shape}', ${index % 2 === 0});`,
      });
  const times = await rowsFrom(project, () => RUNNERS[runner](folder));
  return Object.keys(SHAPES).map((shape) => {
    const ofShape = times.filter((each) => each.shape === shape);
    const [ours, peer] = ['ours', 'peer'].map((side) => median(ofShape.map((each) => each[side])));
    const work = `A file's first \`toConsistOf\`, 2,000 ${shape}`;
    return { work, against: 'the first sort and `toEqual`', target: 0.6, unit: 'ms', ours, peer };
  });
}

const IN_RUNNERS = {
  first,
  warm,
  audit: (runner) => auditTime(project, runner),
  load: (runner) => loadTime(project, runner),
  types: (runner) => typeTime(project, runner === 'jest' ? '@jest/globals' : 'vitest'),
};

async function inNode(...part) {
  const { output } = await project.succeed([...project.node, 'plain/in-node/run.js', ...part]);
  return [JSON.parse(output)].flat().map((row) => ({ unit: 'ms', ...row }));
}

function printTable(headings, rows) {
  if (rows.length > 0)
    console.log(
      ['', headings, headings.map(() => '---'), ...rows].map((cells) => cells && `| ${cells.join(' | ')} |`).join('\n'),
    );
}

// `node bench/run.js first load` runs only those parts.
const isWanted = (part) => process.argv.length === 2 || process.argv.includes(part);
const peers = ['jest-extended@7', 'fast-equals@6', 'dequal@2', 'expect@30.5', 'typescript@6.0.3'];
const project = await Project.create([
  ...['core', 'jest', 'vitest'].map(tarball),
  ...VERSIONS.jest30,
  ...VERSIONS.vitest4,
  ...libraries('@octokit/webhooks-examples', '@vue/compiler-core', 'bson', 'decimal.js', 'luxon'),
  ...peers,
  ...AUDIT_PACKAGES,
]);
try {
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
  const [jest, vitest] = [[], []];
  for (const [, measure] of Object.entries(IN_RUNNERS).filter(([part]) => isWanted(part))) {
    jest.push(...[await measure('jest')].flat());
    vitest.push(...[await measure('vitest')].flat());
  }
  const cells = (row) => [cell(row), cell(vitest.find(({ work }) => work === row.work))];
  printTable(
    ['Work', 'Against', 'Target', 'Jest', 'Vitest'],
    jest.filter(({ against }) => against).map((row) => [row.work, row.against, `${row.target}×`, ...cells(row)]),
  );
  printTable(
    ['Slow case', 'Jest', 'Vitest'],
    jest.filter(({ against }) => !against).map((row) => [row.work, ...cells(row)]),
  );

  if (isWanted('node')) {
    for (const folder of ['in-node', 'in-runner'])
      writeLinked(project, `bench/${folder}`, `plain/${folder}`, { link: 'vitest', adapter: '@matchwise/vitest' });
    const rows = await inNode('equality');
    for (const shape of Object.keys(SHAPES)) rows.push(...(await inNode('pairing', shape)));
    printTable(
      ['Work', 'Against', 'Target', 'Plain Node'],
      rows.map((row) => [row.work, row.against, `${row.target}×`, cell(row)]),
    );
    printTable(
      ['Elements or patterns', 'Against plain records'],
      (await inNode('elements')).map((row) => [row.work, cell(row)]),
    );
    printTable(
      ['Patterns without a literal', '200, at most 50 ms', '2,000'],
      (await inNode('quadratic')).map(({ work, few, many }) => [
        work,
        ...[few, many].map((ms) => `${Math.ceil(ms).toLocaleString('en')} ms`),
      ]),
    );
  }
} finally {
  project.remove();
}
