import { TYPE_SOURCES, typeCheck } from '../e2e/harness/types.js';
import { median } from './in-runner/measure.js';

const range = (length, make) => Array.from({ length }, (_, index) => make(index));

const RECORD_TYPES = 25;

const records = (matcher) => [
  ...range(
    RECORD_TYPES,
    (n) =>
      `declare const order${n}: { id${n}: number; status: 'open' | 'paid'; customer: { name: string; address: { zip: string } }; lines: { sku: string; quantity: number }[] };`,
  ),
  ...range(500, (index) => {
    const n = index % RECORD_TYPES;
    return `expect(order${n}).${matcher}({ id${n}: ${index}, status: 'paid', customer: { address: { zip: '${index}' } }, lines: [{ sku: 'A${index}' }] });`;
  }),
];

/** A union of Vue's syntax nodes, and a shape such as a test of a compiler has for it. */
const NODES = [
  ['TemplateChildNode', (n) => `{ type: NodeTypes.TEXT, content: 'a${n}', loc: { start: { offset: ${n} } } }`],
  [
    'TemplateChildNode',
    (n) =>
      `{ type: NodeTypes.ELEMENT, tag: 'p${n}', props: [{ type: NodeTypes.DIRECTIVE, name: 'on', exp: { content: 'a' } }], children: [{ type: NodeTypes.INTERPOLATION, content: { content: 'b${n}' } }] }`,
  ],
  ['ExpressionNode', (n) => `{ type: NodeTypes.COMPOUND_EXPRESSION, children: ['(', { content: 'a${n}' }, ')'] }`],
  [
    'JSChildNode',
    (n) =>
      `{ type: NodeTypes.JS_OBJECT_EXPRESSION, properties: [{ key: { content: 'k${n}', isStatic: true }, value: { content: 'v' } }] }`,
  ],
  [
    'TemplateChildNode',
    (n) => `{ type: NodeTypes.IF, branches: [{ condition: { content: 'ok${n}' }, children: [{ tag: 'div' }] }] }`,
  ],
];

const unions = (matcher) => [
  "import { NodeTypes } from '@vue/compiler-core';",
  ...NODES.map(([type], n) => `declare const node${n}: import('@vue/compiler-core').${type};`),
  ...range(950, (index) => `expect(node${index % NODES.length}).${matcher}(${NODES[index % NODES.length][1](index)});`),
];

const FILES = {
  '`tsc` on a file of 500 assertions': records,
  '`tsc` on 950 assertions on large unions': unions,
};

/** The whole run of `tsc` on one file, which is what a user waits for. Only our file loads our types. */
async function timeFile(project, runner, work, lines) {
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
      const source = [`import { expect } from '${runner}';`, ...lines(matcher)].join('\n');
      project.write({ 'typing/file.mts': source, 'typing/tsconfig.json': { compilerOptions } });
      const start = performance.now();
      const { status, output } = await typeCheck(project, 'typing');
      if (status !== 0) throw new Error(output);
      samples[matcher].push(performance.now() - start);
    }
  }
  return {
    work,
    against: '`toMatchObject`',
    target: 2,
    unit: 'ms',
    ours: median(samples.toMatchFields),
    peer: median(samples.toMatchObject),
  };
}

export async function typeTime(project, runner) {
  const rows = [];
  for (const [work, lines] of Object.entries(FILES)) rows.push(await timeFile(project, runner, work, lines));
  return rows;
}
