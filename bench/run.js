// Times matchwise against its peers inside both real runners, installed from the tarballs, and prints Markdown tables.
import { cpus } from 'node:os';
import { Project, tarball, VERSIONS } from '../e2e/harness/project.js';
import { runJest, runVitest } from '../e2e/harness/runners.js';
import { writeLinked } from '../e2e/harness/linked-files.js';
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

const peers = ['jest-extended@7', '@octokit/webhooks-examples@7', 'typescript@6.0.3'];
const project = await Project.create([
  tarball('jest'),
  tarball('vitest'),
  ...VERSIONS.jest30,
  ...VERSIONS.vitest4,
  ...peers,
]);
try {
  writeLinked(project, 'bench/in-runner', 'jest', { link: 'jest', adapter: '@matchwise/jest', format: 'cjs' });
  writeLinked(project, 'bench/in-runner', 'vitest', { link: 'vitest', adapter: '@matchwise/vitest' });
  const jest = [
    ...(await rowsFrom(project, () =>
      runJest(project, { roots: ['jest'], transform: {}, setupFilesAfterEnv: ['@matchwise/jest/setup'] }),
    )),
    await loadTime(project),
    await typeTime(project, '@jest/globals'),
  ];
  const vitest = [
    ...(await rowsFrom(project, () => runVitest(project, { dir: 'vitest', setupFiles: ['@matchwise/vitest/setup'] }))),
    await typeTime(project, 'vitest'),
  ];

  const cells = (row) => `${cell(row)} | ${cell(vitest.find(({ work }) => work === row.work))}`;
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  console.log('| Work | Against | Target | Jest | Vitest |\n|---|---|---|---|---|');
  for (const row of jest.filter(({ against }) => against))
    console.log(`| ${row.work} | ${row.against} | ${row.target ? `${row.target}×` : '–'} | ${cells(row)} |`);
  console.log('\n| Bad case | Jest | Vitest |\n|---|---|---|');
  for (const row of jest.filter(({ against }) => !against)) console.log(`| ${row.work} | ${cells(row)} |`);
} finally {
  project.remove();
}
