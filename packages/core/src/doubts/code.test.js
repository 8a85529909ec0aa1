// e2e/shared-suite/slips.test.js runs the code that doubts advise. This file has the compiler check it.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { under } from '../../../../e2e/shared-suite/helpers.js';
import { SLIPS, withAdvice } from '../../../../e2e/shared-suite/slips.js';
import * as m from '../index.ts';

const PRELUDE = `class Ghost { name = 'ghost'; }
function thrower() { throw Object.assign(new Error('no'), { code: 7 }); }
function mockWith(...calls) { return Object.assign(() => undefined, { mock: { calls } }); }`;
const NAMES = Object.keys(m).join(', ');

function errorsIn(source) {
  const file = fileURLToPath(new URL('pasted.ts', import.meta.url)).replaceAll('\\', '/');
  const options = { strict: true, noEmit: true, skipLibCheck: true, allowImportingTsExtensions: true, types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? source : readFile(name));
  const program = ts.createProgram([file], { ...options, module: ts.ModuleKind.NodeNext }, host);
  const pasted = program.getSourceFile(file);
  return [...program.getSyntacticDiagnostics(pasted), ...program.getSemanticDiagnostics(pasted)].map(
    ({ start }) => source.split('\n')[pasted.getLineAndCharacterOfPosition(start).line],
  );
}

test('the advice compiles against the type of the value that raised the doubt', () => {
  const run = (source) => new Function('m', `const { ${NAMES} } = m; ${PRELUDE}; return ${source};`)(m);
  const checks = Object.values(SLIPS)
    .flatMap(({ guilty }) => guilty.filter(([, , clean, followedByHand]) => clean && !followedByHand))
    .map(([value, pattern]) => {
      const doubt = under(m, 'fail', () => run(`match(${value}, ${pattern})`).message());
      return `{ const value = ${value}; match(value, ${withAdvice(pattern, doubt)}); }`;
    });
  expect(checks.length).toBeGreaterThan(20);
  const wrong = '{ const value = { id: 7 }; match(value, not(fields({ id: "7" }))); }';
  const prelude = PRELUDE.replace('...calls', '...calls: unknown[][]');
  expect(errorsIn([`import { ${NAMES} } from '../index.ts';`, prelude, ...checks, wrong].join('\n'))).toEqual([wrong]);
});
