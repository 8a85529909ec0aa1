import { expect, test } from 'vitest';
import { callerIn, currentStack, placeIn, sourceAround } from './call-site.ts';

const OURS = 'Error\n    at warnOf (/app/node_modules/@matchwise/jest/dist/register.cjs:1:20)\n';

test.each([
  ['at Object.<anonymous> (/app/src/a.test.ts:3:7)', 'src/a.test.ts:3:7'],
  ['at async /app/src/a.test.ts:3:7', 'src/a.test.ts:3:7'],
  ['at /app/old (copy)/a.test.ts:3:7', 'old (copy)/a.test.ts:3:7'],
  ['at check (/app/old (copy)/(auth)/helper.ts:3:7)', 'old (copy)/(auth)/helper.ts:3:7'],
  ['at file:///app/my%20tests/a.spec.js?v=1:3:7', 'my tests/a.spec.js:3:7'],
  ['at file:///C:/app/a.spec.js:3:7', 'C:/app/a.spec.js:3:7'],
  ['at /application/a.test.ts:3:7', '/application/a.test.ts:3:7'],
  ['at process.processTicksAndRejections (node:internal/process/task_queues:95:5)', undefined],
])('the place of the frame "%s"', (frame, place) => {
  expect(placeIn(`${OURS}    at Array.map (<anonymous>)\n    ${frame}`, '/app')).toBe(place);
});

test('without a working folder, the place keeps its whole path', () => {
  expect(placeIn(`${OURS}    at /app/a.test.ts:3:7`)).toBe('/app/a.test.ts:3:7');
});

test('the source is cut where the call names its method', () => {
  const tools = { stackHere: currentStack };
  const { before, after } = sourceAround(callerIn(tools.stackHere()));
  expect([before.slice(-15), after.slice(0, 11)]).toEqual(['callerIn(tools.', 'stackHere()']);
  expect(sourceAround({ file: '/no/such/file.js', line: 1, column: 1 })).toBeUndefined();
});
