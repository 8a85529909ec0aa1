import { TYPE_SOURCES, typeCheck } from '../e2e/harness/types.js';
import { median } from './in-runner/measure.js';

const ASSERTIONS = 500;
const TYPES = 25;

function source(runner, matcher) {
  const types = Array.from(
    { length: TYPES },
    (_, n) =>
      `declare const order${n}: { id${n}: number; status: 'open' | 'paid'; customer: { name: string; address: { zip: string } }; lines: { sku: string; quantity: number }[] };`,
  );
  const assertions = Array.from({ length: ASSERTIONS }, (_, index) => {
    const n = index % TYPES;
    return `expect(order${n}).${matcher}({ id${n}: ${index}, status: 'paid', customer: { address: { zip: '${index}' } }, lines: [{ sku: 'A${index}' }] });`;
  });
  return [`import { expect } from '${runner}';`, ...types, ...assertions].join('\n');
}

/** The whole run of `tsc` on one file, which is what a user waits for. Only our file loads our types. */
export async function typeTime(project, runner) {
  const sides = { toMatchFields: [`${TYPE_SOURCES[runner].adapter}/setup`], toMatchObject: [] };
  const samples = { toMatchFields: [], toMatchObject: [] };
  for (let round = 0; round < 5; round++) {
    for (const [matcher, types] of Object.entries(sides)) {
      const compilerOptions = {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        module: 'nodenext',
        target: 'es2022',
        types: ['node', ...types],
      };
      project.write({ 'typing/file.mts': source(runner, matcher), 'typing/tsconfig.json': { compilerOptions } });
      const start = performance.now();
      const { status, output } = await typeCheck(project, 'typing');
      if (status !== 0) throw new Error(output);
      samples[matcher].push(performance.now() - start);
    }
  }
  return {
    work: '`tsc` on a file of 500 assertions',
    against: '`toMatchObject`',
    target: 2,
    unit: 'ms',
    ours: median(samples.toMatchFields),
    peer: median(samples.toMatchObject),
  };
}
