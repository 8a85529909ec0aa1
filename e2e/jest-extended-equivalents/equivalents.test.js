// Runs each row of the page, as it is written there, against the matcher that it replaces.
import { readFileSync } from 'node:fs';
import * as extended from 'jest-extended';
import { expect, m, mocks, test } from './runner.js';

const withoutDefault = (module) => Object.fromEntries(Object.entries(module).filter(([name]) => name !== 'default'));
const extendedMatchers = withoutDefault(extended);
expect.extend(extendedMatchers);

const ROW = /^\| `((?:rejects\.)?\w+)(\(.*?\))` +\| `(.*?)` +\|(.*)\|$/gm;
const page = readFileSync('equivalents/page.md', 'utf8');
const rows = Array.from(page.matchAll(ROW), ([, name, parameters, ours, note]) => ({
  name,
  parameters,
  ours,
  note: note.trim(),
}));

const values = [
  ...[undefined, null, true, false, 0, 1, 2, -1, 1.5, NaN, Infinity, -Infinity, BigInt(2), BigInt(-3), Symbol('a')],
  ...[
    { a: { x: 1, y: 2 } },
    { a: { x: 1, y: 2 }, b: 2 },
    { a: { x: 1 }, b: 2 },
    [{ a: { x: 1 } }],
    [{ a: { x: 1, y: 2 } }],
    { a: 1, b: 1 },
    { a: 1, b: undefined },
  ],
  ...['', '2', 'ab', 'AB', 'a b', 'abab', '#fff', '2026-01-01', new String('ab'), new Boolean(true)],
  ...[new Date(0), new Date(10), new Date(20), new Date(NaN), /a/, new Set(), new Set([1, 2]), new Map(), () => {}],
  ...[[], [1], [2, 1], [1, 1], [1, 2, 3], ['ab'], [{ a: 1, b: 2 }], [{ a: 1 }, { b: 2 }], [{ a: 1 }, { a: 1, b: 2 }]],
  ...[
    {},
    { a: 1 },
    { a: 1, b: 2 },
    { a: 2, b: 1 },
    { a: 1, b: 2, c: 3 },
    { a: undefined },
    { a: { x: 1 } },
    Object.create({ a: 1 }),
    Object.freeze({}),
  ],
  () => {
    throw new TypeError('bad');
  },
];

function mock(...calls) {
  const spy = mocks.fn();
  for (const args of calls) spy(...args);
  return spy;
}

let counter = 0;
const [calledFirst, calledAround, other, calledLast] = [mock([1]), mock([1]), mock([1]), mock([1])];
calledAround(1);
const rejections = () =>
  [new TypeError('bad'), new TypeError('other'), new RangeError('bad')].map((error) => Promise.reject(error));
const specialValues = [
  [/^rejects/, () => rejections().map((promise) => (promise.catch(() => {}), promise))],
  [/^toThrow/, () => [...values, new TypeError('bad')]],
  [/Called/, () => [calledFirst, calledAround, calledLast, mock(), mock([2]), mock([1], [1])]],
  [
    /Resolve|Reject/,
    () => [Promise.resolve(), Promise.reject(new Error('no'))].map((promise) => (promise.catch(() => {}), promise)),
  ],
  [/Change/, () => [0, 1, 2].map((step) => () => (counter += step))],
];

/** The samples for each parameter that the page names. */
const samples = {
  date: [new Date(10)],
  start: [new Date(10)],
  end: [new Date(20)],
  n: [1, 2],
  min: [1],
  max: [2, 3],
  text: ['ab'],
  texts: [['a', 'b']],
  members: [
    [1, 2],
    [1, 1],
  ],
  shape: [{ a: 1 }, { a: { x: 1 } }],
  shapes: [[{ a: 1 }], [{ a: { x: 1 } }], [{ a: 1 }, { b: 2 }], [{ a: 1 }, { a: 1 }]],
  key: ['a'],
  names: [
    ['a', 'b'],
    ['a', 'a'],
  ],
  item: [1],
  items: [
    [1, 2],
    [1, 1],
  ],
  pair: [
    ['a', 1],
    ['a', { x: 1 }],
  ],
  pairs: [
    [
      ['a', 1],
      ['b', 2],
    ],
    [
      ['a', { x: 1 }],
      ['b', 2],
    ],
  ],
  test: [(each) => each === 1],
  type: [TypeError],
  message: ['bad', 'ba'],
  regex: [/ba/, /^a/],
  other: [other, calledAround, mock()],
  args: [[1]],
  read: [() => counter],
};

const whole = new Function('equalTo', `return ${/^const whole = (.*);$/m.exec(page)[1].replace(': object', '')}`)(
  m.equalTo,
);

const AsyncFunction = (async () => {}).constructor;

function statementOf(code) {
  if (code.startsWith('.')) return `expect(value)${code}`;
  return /^(expect\(|await |const |throw )/.test(code) ? code : `expect(value).toMatchPattern(${code})`;
}

async function passes(code, scope) {
  const assertion = new AsyncFunction(...Object.keys(scope), code);
  counter = 0;
  try {
    await assertion(...Object.values(scope));
    return true;
  } catch (error) {
    if (error instanceof ReferenceError) throw error;
    return false;
  }
}

test('the page has a row for each matcher of jest-extended', () => {
  expect(rows.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(extendedMatchers)));
});

for (const { name, parameters, ours, note } of rows) {
  test(`${name}${parameters}`, async () => {
    const theirs = name.endsWith('Containing')
      ? `expect(value).toEqual(expect.${name}${parameters})`
      : `await expect(value).${name}${parameters}`;
    const scopes = (parameters.match(/\w+/g) ?? []).reduce(
      (all, each) => all.flatMap((scope) => samples[each].map((sample) => ({ ...scope, [each]: sample }))),
      [{}],
    );
    const verdicts = new Set();
    const differences = [];
    for (const scope of scopes) {
      for (const value of specialValues.find(([names]) => names.test(name))?.[1]() ?? values) {
        const all = { ...withoutDefault(m), expect, whole, value, ...scope };
        const [before, after] = [await passes(theirs, all), await passes(statementOf(ours), all)];
        if (before === after) verdicts.add(before);
        else
          differences.push(
            `${m.describePattern(value)} with ${m.describePattern(scope)} ${after ? 'now passes' : 'now fails'}`,
          );
      }
    }
    expect(verdicts.size).toBe(['pass', 'fail'].includes(name) ? 1 : 2);
    if (note === '') expect(differences.join('; ')).toBe('');
    else expect(differences).not.toEqual([]);
  });
}
