import { failureOf, passes, plain } from './helpers.js';
import { describe, expect, m, test } from './runner.js';

const { anyRest, optional, gt } = m;
const mockWith = (...calls) => Object.assign(() => undefined, { mock: { calls } });
const MISPLACED = 'anyRest() can only be the last item';

/** Every list of up to three items out of 1 and 2. */
const LISTS = [[]];
for (const list of LISTS) if (list.length < 3) LISTS.push([...list, 1], [...list, 2]);

describe('it accepts exactly the lists that start with the items before it', () => {
  const forms = {
    'an array': (list, pattern) => [{ list }, { list: pattern }],
    fields: (list, pattern) => [{ list, more: 1 }, m.fields({ list: pattern })],
    'a strict equalTo': (list, pattern) => [list, m.equalTo(pattern, { strict: true })],
    elements: (list, pattern) => [list.values(), m.elements(pattern)],
    calledWith: (list, pattern) => [mockWith(list), m.calledWith(...pattern)],
    calls: (list, pattern) => [mockWith(list, [9]), m.calls([pattern, anyRest()])],
    some: (list, pattern) => [[list], m.some(pattern)],
    json: (list, pattern) => [JSON.stringify(list), m.json(pattern)],
  };
  for (const [name, form] of Object.entries(forms))
    test(`in ${name}`, () => {
      for (const list of LISTS)
        for (const start of LISTS) {
          const [value, pattern] = form(list, [...start, anyRest()]);
          const wanted = start.every((item, index) => list[index] === item);
          const verdicts = [pattern, m.not(pattern), m.anyOf(pattern)].map((each) => m.match(value, each).pass);
          expect({ list, start, verdicts }).toEqual({ list, start, verdicts: [wanted, !wanted, wanted] });
        }
    });

  test('or, under ignoreOrder, that hold them', () => {
    const count = (list, item) => list.filter((each) => each === item).length;
    for (const list of LISTS)
      for (const start of LISTS) {
        const { pass } = m.match([list], m.equalTo([[...start, anyRest()]], { ignoreOrder: true }));
        const wanted = [1, 2].every((item) => count(list, item) >= count(start, item));
        expect({ list, start, pass }).toEqual({ list, start, pass: wanted });
      }
  });
});

test('an optional item before it may be left out', () => {
  const pattern = ['a', optional(gt(0)), anyRest()];
  const lists = [['a'], ['a', 1], ['a', 1, 'more'], ['a', -1, 'more'], []];
  const wanted = [true, true, true, false, false];
  expect(lists.map((list) => m.match(list, pattern).pass)).toEqual(wanted);
  expect(lists.map((list) => passes(() => expect(mockWith(list)).toHaveCall(...pattern)))).toEqual(wanted);
});

test('pairing finds lists of any length', () => {
  const rows = Array.from({ length: 40 }, (_, id) => [id, ...Array(id % 4).fill('more')]);
  const patterns = rows.map(([id]) => [id, anyRest()]).reverse();
  const wrappers = [(list) => list, (list) => ({ list }), (list) => new Set([list]), (list) => new Map([['k', list]])];
  for (const wrap of wrappers) {
    const [values, wanted] = [rows.map(wrap), patterns.map(wrap)];
    expect(values).toConsistOf(wanted);
    expect(new Set(values)).toMatchPattern(new Set(wanted));
    expect(values).toMatchPattern(m.equalTo(wanted, { ignoreOrder: true }));
    expect(values).not.toConsistOf([wrap([-1, anyRest()]), ...wanted.slice(1)]);
    const absentees = Array.from({ length: 20 }, (_, id) => wrap([-1 - id, anyRest()]));
    expect(values).toContainNone(absentees);
    expect(passes(() => expect(values).toContainNone([...absentees, wrap([7, anyRest()])]))).toBe(false);
  }
  expect(rows).toConsistOf(patterns.map((pattern) => m.elements(pattern)));
});

test('a report names the item that differs or is missing, and none of the rest', () => {
  const { mismatches, message } = m.match({ a: [1, 5, 6, 7] }, { a: [1, 2, anyRest()] });
  expect(mismatches.map(({ path }) => path)).toEqual([['a', 1]]);
  expect(plain(message())).toContain('Expected: 2');
  expect(failureOf(() => expect([1]).toMatchElements([1, 2, anyRest()]))).toContain('the list has 1 element');
  expect(failureOf(() => expect(mockWith(['/delete', {}])).not.toHaveCall('/delete', anyRest()))).toContain(
    'never called with ("/delete", any further items)',
  );
  expect(String(m.elements([1, anyRest()]))).toBe('<a collection of [1, any further items] in this order>');
});

test('anywhere else it is misuse, even where matching would not reach it', () => {
  const misuses = [
    () => expect([]).not.toMatchPattern([anyRest(), 1]),
    () => expect(1).not.toMatchPattern({ a: anyRest() }),
    () => expect(1).not.toMatchPattern(anyRest()),
    () => m.match({}, { a: anyRest() }),
    () => m.match([1], [anyRest(), anyRest()]),
    () => m.fields({ a: new Set([1, anyRest()]) }),
    () => m.fields({ a: new Map([[1, anyRest()]]) }),
    () => m.calledWith(anyRest(), 1),
    () => m.elements([anyRest(), 1]),
    ...['not', 'optional', 'every', 'some', 'anyOf', 'allOf', 'pipe', 'calls'].map((name) => () => m[name](anyRest())),
    ...['consistsOf', 'containsEach', 'containedIn', 'containsNone', 'containsInOrder', 'containsSequence', 'isIn'].map(
      (name) => () => m[name]([1, anyRest()]),
    ),
    () => expect([1, 2]).toEqual([1, anyRest()]),
    () => expect([1, 2]).not.toEqual([1, anyRest()]),
    () => expect({ a: [1] }).not.toMatchPattern(expect.objectContaining({ a: [1, anyRest()] })),
  ];
  for (const misuse of misuses.slice(0, 'Bun' in globalThis ? -1 : undefined))
    expect([String(misuse), failureOf(misuse)]).toEqual([String(misuse), expect.stringContaining(MISPLACED)]);
  expect(() => anyRest(1)).toThrow('it takes no arguments');
});

test("a matcher of the user's that is called anyRest stays an ordinary one", () => {
  const own = m.defineMatcher({ name: 'anyRest', describe: () => 'two', match: (value) => value === 2 });
  expect([[1, 2], [1], [1, 2, 3]].map((list) => m.match(list, [1, own()]).pass)).toEqual([true, false, false]);
});
