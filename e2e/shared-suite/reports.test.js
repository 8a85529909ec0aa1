// A report tells which row is meant, and gives one cause one entry.
import { failureOf } from './helpers.js';
import { describe, expect, m, mocks, test } from './runner.js';

const { fields, some } = m;
const reportOf = (value, pattern) => failureOf(() => expect(value).toMatchPattern(pattern));
const rowsOf = (value, pattern) => reportOf(value, pattern).match(/In: .*/g);
const countIn = (report, text) => report.split(text).length - 1;

const uuid = (digit) => `f47ac10b-58cc-4372-a567-0e02b2c3d47${digit}`;
const lines = ['TEA', 'MUG', 'JAM'].map((item, index) => ({
  id: uuid(index),
  orderId: uuid(9),
  createdAt: '2026-01-01T00:00:00.000Z',
  item,
  qty: index + 1,
}));
const HINT = 'a plain object must list every key; fields(…) ignores other keys';

describe('the closest row is shown by the keys that the pattern names and that match', () => {
  const tea = fields({ item: 'TEA', qty: 7 });
  const others = [fields({ item: 'JAM' }), fields({ item: 'MUG' })];

  for (const [name, value, pattern] of [
    ['consistsOf', lines, m.consistsOf([...others, tea])],
    ['containsEach', lines, m.containsEach([tea])],
    ['containedIn', [lines[0]], m.containedIn([tea])],
    ['a Set', new Set(lines), some(tea)],
    ["a Map's values", new Map(lines.map((line) => [line.id, line])), m.values(some(tea))],
    ['a JSON text', JSON.stringify(lines), m.json(some(tea))],
    ['a list in order', lines, m.elements([tea, m.anyRest()])],
  ])
    test(name, () => expect(rowsOf(value, pattern)).toEqual(['In: {"item": "TEA", "qty": 1, …}']));

  test('a key that is nested, a getter, or tested by a matcher', () => {
    class Line {
      id = uuid(0);
      qty = 1;
      get item() {
        return 'TEA';
      }
    }
    const nested = lines.map(({ id, item, qty }) => ({ id, product: { item }, qty }));
    expect(rowsOf(nested, some(fields({ product: { item: 'TEA' }, qty: 7 })))[0]).toContain(
      '{"product": { item: "TEA" }',
    );
    expect(rowsOf([new Line()], some(tea))[0]).toContain('{"item": "TEA"');
    expect(rowsOf(lines, some(fields({ id: m.aUuid(), item: m.startsWith('TE'), qty: 7 })))[0]).toContain('"TEA"');
  });

  test('a row in a row shows both', () => {
    const orders = [{ id: uuid(5), number: 'A-1', lines }];
    const [inner, outer] = rowsOf(orders, some(fields({ number: 'A-1', lines: some(tea) })));
    expect([inner.includes('"TEA"'), outer.includes('"A-1"')]).toEqual([true, true]);
  });
});

test('a plain object that lacks only keys is one entry, with one hint', () => {
  const send = mocks.fn();
  send(lines[0]);
  for (const [value, pattern] of [
    [lines, m.every({ qty: m.gt(0) })],
    [lines, some({ item: 'TEA' })],
    [{ byId: new Map([['a', lines[0]]]) }, fields({ byId: new Map([['a', { qty: 1 }]]) })],
    [send, m.calledWith({ qty: 1 })],
  ]) {
    const report = reportOf(value, pattern);
    expect([countIn(report, 'Unexpected key'), countIn(report, HINT)]).toEqual([1, 1]);
    expect(report).toContain('Unexpected keys: "id", "orderId", "createdAt"');
  }
  expect(reportOf({ a: 1, b: 2, c: 3 }, { a: 1 })).toContain('Unexpected keys: {"b": 2, "c": 3}');
  expect(m.match(lines, m.every({ qty: m.gt(0) })).mismatches).toHaveLength(12);
  expect(reportOf(lines, m.every({ qty: m.gt(1) }))).toContain(HINT);
});

test('there is no hint where the test has asked for every key, or where a field differs', () => {
  const row = { a: 1, b: 2, c: 3 };
  for (const pattern of [m.equalTo({ a: 1 }), fields({ a: 1 }, { exact: true }), { a: 2 }, {}])
    expect(reportOf(row, pattern)).toMatch(/Unexpected keys: .*$/);
});

test('toHaveCalls one bracket short', () => {
  const hints = (calls, pattern) => {
    const mock = mocks.fn();
    for (const args of calls) mock(...args);
    return /\n1 mismatch\n[^]*each call is an array of its arguments/.test(
      failureOf(() => expect(mock).toHaveCalls(pattern)),
    );
  };
  expect(hints([[{ to: 'a' }]], [{ to: 'b' }])).toBe(true);
  expect(hints([['info', 'x']], ['info', m.aString()])).toBe(true);
  expect(hints([[{ to: 'a' }], [{ to: 'b' }]], [fields({ to: 'a' }), fields({ to: 'b' })])).toBe(true);
  expect([hints([['a']], [['b']]), hints([['a']], [m.size(2)]), hints([['a']], [])]).toEqual([false, false, false]);
});

test('the keys that a body lacks are one entry, which keeps each suggestion', () => {
  const response = { status: 500, headers: {}, body: { error: 'db down' } };
  expect(reportOf(response, fields({ status: 201, body: { id: m.aNumber(), name: 'Ada' } }))).toMatch(
    /2 mismatches[^]*Body: [^]*received\.body\n {2}Missing keys: "id", "name" \(the object has "error"\)$/,
  );
  expect(reportOf({ userName: 'a', n: 1 }, fields({ n: 1, id: 1, age: 1, username: 'a' }))).toContain(
    'Missing keys: "id", "age" (the object has "userName", "n")\n  Missing key: "username" (did you mean "userName"?)',
  );
});

test('an empty list is said to be empty, once', () => {
  expect(failureOf(() => expect([]).toMatchElements([{ id: 1 }]))).toContain(
    'The list is empty. Missing element: {"id": 1}',
  );
  for (const pattern of [[1, 2], m.consistsOf([1, 2]), m.containsEach([1, 2])])
    expect(reportOf([], pattern)).toMatch(/1 mismatch\n\nreceived\n {2}The list is empty\. Missing elements: 1, 2$/);
});

test('two Unicode forms of a text are told apart by escapes', () => {
  const [composed, decomposed] = ['Z\u00fcrich', 'Zu\u0308rich'];
  const long = `${'x '.repeat(200)}${decomposed}${' y'.repeat(200)}`;
  for (const [value, pattern] of [
    [decomposed, m.includes(composed)],
    [composed, m.startsWith(decomposed)],
    [long, m.includes(composed.slice(0, 2))],
    [decomposed, m.includesInOrder([composed])],
    [decomposed, m.isIn([composed])],
    [{ [decomposed]: 1 }, fields({ [composed]: 1 })],
    [new Map([[decomposed, 1]]), m.entries({ [composed]: 1 })],
  ]) {
    const report = reportOf(value, pattern);
    expect([report.includes('Z\\u00fc'), report.includes('Zu\\u0308')]).toEqual([true, true]);
  }
  expect(reportOf('\u1112\u1161\u11ab', m.includes('\ud55c'))).toContain('"\\u1112\\u1161\\u11ab"');
  expect(reportOf(decomposed, m.includes('Gen\u00e8ve'))).toContain(`"Gen\u00e8ve"\n  Received: "${decomposed}"`);
});
