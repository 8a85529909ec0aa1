// Other people's matchers keep their reasons inside ours.
import { failureOf } from './helpers.js';
import { expect, m, test } from './runner.js';

const pathsOf = (value, pattern) =>
  m.match(value, pattern).mismatches.flatMap(function innermost({ path, nested }) {
    return nested.length > 0 ? nested.flatMap(innermost) : [path.join('.')];
  });

test('objectContaining is explained down to the path', () => {
  const pattern = expect.objectContaining({
    id: 1,
    owner: expect.objectContaining({ address: { zip: '2' } }),
    lost: 1,
  });
  expect(pathsOf({ user: { id: 1, extra: 1, owner: { address: { zip: '1' } } } }, { user: pattern })).toEqual([
    'user.owner.address.zip',
    'user.lost',
  ]);
});

test("by the runner's rules, and not by ours", () => {
  class Money {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
  }
  expect({ total: new Money(1) }).toMatchPattern(expect.objectContaining({ total: new Money(2) }));
  expect(pathsOf({ total: new Money(1), n: 1 }, expect.objectContaining({ total: new Money(2), n: 2 }))).toEqual(['n']);
});

test('arrayContaining shows the closest element', () => {
  const rows = [
    { id: 1, n: 1 },
    { id: 2, n: 2 },
  ];
  expect(
    pathsOf(
      { rows },
      {
        rows: expect.arrayContaining([
          { id: 1, n: 1 },
          { id: 2, n: 3 },
        ]),
      },
    ),
  ).toEqual(['rows.1.n']);
  expect(pathsOf(rows, m.containsEach([expect.objectContaining({ id: 2, n: 3 })]))).toEqual(['1.n']);
});

if ('arrayOf' in expect) {
  test('arrayOf names each element', () => {
    expect(
      pathsOf([{ n: 1 }, { n: 'x' }, {}], expect.arrayOf(expect.objectContaining({ n: expect.any(Number) }))),
    ).toEqual(['1.n', '2.n']);
  });
}

test('a negated one, or one on the wrong kind of value, keeps its description', () => {
  expect(failureOf(() => expect({ a: 1 }).toMatchPattern(expect.not.objectContaining({ a: 1 })))).toContain(
    'Expected: ObjectNotContaining',
  );
  expect(failureOf(() => expect(1).toMatchPattern(expect.arrayContaining([1])))).toContain(
    'Expected: ArrayContaining [1]',
  );
});

expect.extend({
  toBeDivisibleBy(value, divisor) {
    const pass = value % divisor === 0;
    return { pass, message: () => `\u001b[31m${value}\u001b[39m leaves ${value % divisor}` };
  },
});

test('a matcher from expect.extend shows its message, and counts as no assertion', () => {
  // Playwright counts none.
  expect.assertions?.(4);
  expect(failureOf(() => expect({ n: 7 }).toMatchFields({ n: expect.toBeDivisibleBy(4) }))).toContain(
    'Received: 7\n  It says: 7 leaves 3',
  );
  expect(failureOf(() => expect({ n: 8 }).toMatchFields({ n: expect.not.toBeDivisibleBy(4) }))).toContain(
    'It says: 8 leaves 0',
  );
});
