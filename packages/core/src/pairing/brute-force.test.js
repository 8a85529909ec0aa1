import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Secret } from '../../test-support/awkward-values.js';
import { boom, nest, outcome, range, throwingAt, withTesters } from '../../test-support/helpers.js';
import * as m from '../index.ts';
import { align } from './alignment.ts';
import { EdgeMemo } from './attempts.ts';

/** Mutation testing runs these tests thousands of times, so it takes a share of the samples. */
const SHARE = Number(process.env.SAMPLE_SHARE ?? 1);
const samples = (count) => ({ seed: 20261220, numRuns: Math.ceil(count * SHARE) });

/** The size of a maximum matching, by trying every assignment. */
function mostPairs(edges, row = 0, used = new Set()) {
  if (row === edges.length) return 0;
  let best = mostPairs(edges, row + 1, used);
  edges[row].forEach((isEdge, column) => {
    if (isEdge && !used.has(column)) best = Math.max(best, 1 + mostPairs(edges, row + 1, new Set([...used, column])));
  });
  return best;
}

function expectedVerdicts(edges, elementCount) {
  const pairs = mostPairs(edges);
  return {
    consistsOf: pairs === edges.length && pairs === elementCount,
    containsEach: pairs === edges.length,
    containedIn: pairs === elementCount,
  };
}

const graphs = fc.tuple(fc.nat(6), fc.integer({ min: -1, max: 1 })).chain(([rows, extra]) => {
  const columns = Math.max(0, rows + extra);
  return fc.tuple(
    fc.constant(columns),
    fc.array(fc.array(fc.boolean(), { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows }),
  );
});

test('the order-free matchers agree with brute force, and try each pair at most once', () => {
  fc.assert(
    fc.property(graphs, ([columns, edges]) => {
      const tried = [];
      const patterns = edges.map((row, index) =>
        m.predicate('in its row', (column) => tried.push(`${index} ${column}`) && row[column]),
      );
      for (const [name, verdict] of Object.entries(expectedVerdicts(edges, columns))) {
        const pattern = m[name](patterns);
        expect(m.match([range(columns)], m.some(pattern)).pass).toBe(verdict);
        for (const isNot of [true, false]) {
          tried.length = 0;
          const { pass, mismatches } = m.match(range(columns), isNot ? m.not(pattern) : pattern);
          expect(pass).toBe(verdict !== isNot);
          expect(new Set(tried).size).toBe(tried.length);
          if (!isNot && !pass)
            expect(mismatches[0].data.unpairedPatterns).toHaveLength(edges.length - mostPairs(edges));
        }
      }
    }),
    samples(1500),
  );
});

test('on larger graphs the matching is as large as that of a plain augmenting search', () => {
  const plainSize = (edges) => {
    const owners = new Map();
    const augment = (row, seen) =>
      edges[row].some(
        (column) =>
          !seen.has(column) &&
          seen.add(column) &&
          (!owners.has(column) || augment(owners.get(column), seen)) &&
          owners.set(column, row),
      );
    return edges.filter((_, row) => augment(row, new Set())).length;
  };
  fc.assert(
    fc.property(
      fc.array(fc.uniqueArray(fc.nat(39), { minLength: 1, maxLength: 4 }), { minLength: 41, maxLength: 45 }),
      (edges) => {
        const tried = [];
        const patterns = edges.map((row, index) =>
          m.predicate('in its row', (column) => tried.push(index * 40 + column) && row.includes(column)),
        );
        const { unpairedPatterns } = m.match(range(40), m.containsEach(patterns)).mismatches[0].data;
        expect(edges.length - unpairedPatterns.length).toBe(plainSize(edges));
        expect(new Set(tried).size).toBe(tried.length);
      },
    ),
    samples(300),
  );
});

class Row {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

const scalar = fc.constantFrom(0, -0, 1, 1.05, 2, NaN, 'a', 'A', null, undefined);
const part = fc.oneof(
  { arbitrary: scalar, weight: 5 },
  fc.nat(1).map((time) => new Date(time)),
  fc.array(scalar, { maxLength: 2 }),
  fc.constantFrom('a', 'b').map((text) => new Error(text)),
  fc.constantFrom('a', 'b').map((text) => new URL(`https://${text}.test/`)),
);
const element = fc.oneof(
  part,
  fc.record({ a: part, b: part }, { requiredKeys: [] }),
  fc.record({ a: part }).map((fields) => new Row(fields)),
);

function copy(value) {
  if (value instanceof URL) return new URL(value);
  const hasNoPrototype = typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === null;
  if (value?.constructor !== Object && !hasNoPrototype && !(value instanceof Row)) return structuredClone(value);
  const clone = Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [name, name === 'self' ? undefined : copy(inner)]),
  );
  return 'self' in value ? Object.assign(clone, { self: clone }) : clone;
}

const isRecord = (value) => value?.constructor === Object;
const loosenings = [
  (value) => value,
  (value) => value,
  (value) => (isRecord(value) ? m.fields('a' in value ? { a: value.a } : {}) : value),
  (value) => (isRecord(value) && 'a' in value ? m.properties({ a: value.a }) : value),
  (value) => m.equalTo(value),
  (value) => m.equalTo(value, { tolerance: 0.1, ignoreOrder: true, ignore: ['b'] }),
  (value) => m.allOf(m.anything(), m.because('x', value)),
  (value) => m.anyOf(value, 1),
  (value) => m.optional(value),
  (value) => (typeof value === 'string' ? value.toUpperCase() : value),
];

/** Elements with duplicates and cycles, and patterns that mostly come from them. */
const lists = fc
  .tuple(
    fc.array(fc.tuple(element, fc.nat(9)), { minLength: 5, maxLength: 6 }),
    fc.array(fc.tuple(fc.nat(12), fc.constantFrom(...loosenings)), { minLength: 6, maxLength: 6 }),
    fc.integer({ min: 1, max: 7 }),
  )
  .map(([seeds, recipes, count]) => {
    const elements = seeds.map(([value, twist], index) =>
      twist === 0 && index > 0
        ? copy(seeds[0][0])
        : twist === 1 && isRecord(value)
          ? copy({ ...value, self: 0 })
          : value,
    );
    const patterns = recipes
      .slice(0, Math.min(count, elements.length))
      .map(([pick, loosen], index) => loosen(copy(elements[pick > 10 ? 0 : index])));
    return { elements, patterns: patterns.reverse() };
  });

const ignoringCase = (a, b) =>
  typeof a === 'string' && typeof b === 'string' ? a.toLowerCase() === b.toLowerCase() : undefined;

test.each([
  ['without testers', []],
  ['with a tester', [ignoringCase]],
])('the index changes no verdict, %s', (_, testers) => {
  const seen = { true: 0, false: 0 };
  withTesters(testers, () =>
    fc.assert(
      fc.property(lists, ({ elements, patterns }) => {
        const edges = patterns.map((pattern) => elements.map((value) => m.match(value, pattern).pass));
        const inOrder =
          edges.reduce((last, row) => (last === Infinity ? last : row.indexOf(true, last) + 1 || Infinity), 0) !==
          Infinity;
        const verdicts = {
          ...expectedVerdicts(edges, elements.length),
          containsInOrder: inOrder,
          containsNone: !edges.flat().includes(true),
        };
        seen[verdicts.consistsOf]++;
        for (const [name, verdict] of Object.entries(verdicts))
          expect([name, outcome(elements, m[name](patterns))]).toEqual([name, verdict ? 'match' : 'mismatch']);
        const hasTwins = elements.some((a, i) => elements.some((b, j) => i < j && m.match(a, b).pass));
        expect(m.match(elements, m.distinct()).pass).toBe(!hasTwins);
      }),
      samples(700),
    ),
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(50 * SHARE);
});

test('the index changes no verdict under the options of equalTo', () => {
  const pairs = fc.array(fc.tuple(element, fc.option(part, { nil: 'same', freq: 2 })), { minLength: 5, maxLength: 6 });
  const seen = { true: 0, false: 0 };
  fc.assert(
    fc.property(pairs, fc.subarray(['tolerance', 'ignore']), (seeds, chosen) => {
      const elements = seeds.map(([value]) => value);
      const patterns = seeds
        .map(([value, other]) =>
          value === 1
            ? 1.05
            : Array.isArray(value)
              ? value.toReversed()
              : isRecord(value) && other !== 'same'
                ? { ...copy(value), b: other }
                : copy(value),
        )
        .reverse();
      const optionsAt = (prefix) => ({
        ignoreOrder: true,
        tolerance: chosen.includes('tolerance') ? 0.1 : undefined,
        ignore: chosen.includes('ignore') ? [`${prefix}b`] : undefined,
      });
      const edges = patterns.map((pattern) =>
        elements.map((value) => m.match(value, m.equalTo(pattern, optionsAt(''))).pass),
      );
      const verdict = mostPairs(edges) === elements.length;
      seen[verdict]++;
      expect(m.match(elements, m.equalTo(patterns, optionsAt('*.'))).pass).toBe(verdict);
    }),
    samples(700),
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(50 * SHARE);
});

test('whether a failure is an error depends on neither order nor index', () => {
  const values = fc.array(
    fc
      .constantFrom(
        () => ({ a: 1, b: 1 }),
        () => ({ a: 2, b: 2 }),
        () => ({ a: 3 }),
        () => 4,
        () => throwingAt('b', { a: 1 }),
      )
      .map((make) => make()),
    { minLength: 1, maxLength: 6 },
  );
  const patterns = fc.array(
    fc.constantFrom(
      { a: 1, b: 1 },
      { a: 2, b: 2 },
      { a: 3 },
      4,
      m.fields({ a: 2 }),
      m.fields({ a: 9, b: 9 }),
      m.fields({ a: 8, b: m.aNumber() }),
      m.fields({ a: 9, b: m.aNumber() }),
      m.fields({ a: 8, c: m.aNumber() }),
      m.fields({ a: 9, c: m.predicate('x', boom) }),
    ),
    { minLength: 1, maxLength: 4 },
  );
  fc.assert(
    fc.property(values, patterns, (elements, list) => {
      const grid = list.map((pattern) => elements.map((value) => outcome(value, pattern)));
      const failure = grid.flat().includes('error') ? 'error' : 'mismatch';
      const verdicts = expectedVerdicts(
        grid.map((row) => row.map((result) => result === 'match')),
        elements.length,
      );
      for (const [name, verdict] of Object.entries(verdicts))
        expect(outcome(elements, m[name](list))).toBe(verdict ? 'match' : failure);
      expect(m.match(elements, m.containsNone(list)).pass).toBe(grid.flat().every((result) => result === 'mismatch'));
    }),
    samples(700),
  );
});

class Tagged extends Row {
  get [Symbol.toStringTag]() {
    return 'Tagged';
  }
}

const throwsFor = m.defineMatcher({
  name: 'throwsFor',
  describe: () => 'anything',
  match: (value, trigger) => Object.is(value, trigger) && boom(),
});
const foreignThrowingFor = (trigger) => ({ asymmetricMatch: (value) => value === trigger && boom() });
const keyedSet = (member) => Object.assign(new Set([member]), { key: 1 });
const inList = (value) => [value];
const [firstKey, secondKey] = [Symbol('key'), Symbol('key')];

// In each row, only the second part meets an error in the value.
test.each([
  ['arguments', 1, throwsFor(2), throwsFor(1)],
  ['the sign of zero', -0, throwsFor(0), throwsFor(-0)],
  ['objects as arguments', Row.prototype, throwsFor({}), throwsFor(Row.prototype)],
  ['definitions', 1, m.gt(1), throwsFor(1)],
  ['foreign matchers', 1, foreignThrowingFor(2), foreignThrowingFor(1)],
  ['literals that decide what runs', 1, m.pipe(2, throwsFor(1)), m.pipe(1, throwsFor(1))],
  ['exactness', throwingAt('b', { a: 1 }), m.fields({ a: 1 }), m.fields({ a: 1 }, { exact: true })],
  ['keys', throwingAt('b', { a: 1 }), m.fields({ a: 1 }), m.fields({ b: 1 })],
  ['symbol keys', throwingAt(secondKey), m.fields({ [firstKey]: 1 }), m.fields({ [secondKey]: 1 })],
  [
    'partial and whole objects',
    { c: throwingAt('b', { a: 1 }) },
    m.fields({ c: { a: 1 } }),
    m.fields({ c: new Row({ a: 1 }) }),
  ],
  ['tags', throwingAt('b'), new Tagged({ b: 1 }), new Row({ b: 1 })],
  ['lengths of sparse arrays', throwingAt(1, [1]), new Array(1), new Array(2)],
  ['a primitive and an object', throwingAt('b'), 1, { b: 1 }],
  ['a date and an object', throwingAt('b'), new Date(0), { b: 1 }],
  ['the members of sets', new Set([1]), new Set([throwsFor(2)]), new Set([throwsFor(1)])],
  ['the members of sets with keys', keyedSet(1), keyedSet(throwsFor(2)), keyedSet(throwsFor(1))],
  ['what getters give', new Secret(1), new Secret(throwsFor(2)), new Secret(throwsFor(1))],
  ['a getter of their own that throws', { b: 1 }, { b: 1 }, throwingAt('b')],
  ['what lies deep', nest(30, inList, 1), nest(30, inList, throwsFor(2)), nest(30, inList, throwsFor(1))],
])('an error is found though the index rules the pair out, when patterns differ in %s', (_, value, sound, erring) => {
  const elements = range(6).map((id) => ({ id, value }));
  const patterns = [sound, sound, erring].map((part, index) => ({ id: -1 - index, value: part }));
  for (const name of ['containsEach', 'containsInOrder']) {
    expect(outcome(elements, m[name](patterns.slice(0, 2)))).toBe('mismatch');
    expect(outcome(elements, m[name](patterns))).toBe('error');
  }
  expect([2, 3].map((count) => m.match(elements, m.containsNone(patterns.slice(0, count))).pass)).toEqual([
    true,
    false,
  ]);
});

test('an uncalled factory is misuse though the index rules its pattern out', () => {
  const elements = range(6).map((id) => new Row({ id, value: 1 }));
  const patterns = [boom, m.aNumber].map((value, index) => new Row({ id: -1 - index, value }));
  expect(() => m.match(elements, m.containsNone(patterns))).toThrow('Call it: aNumber(…)');
});

test('alignment finds the fewest edits, and its hunks turn one list into the other', () => {
  const list = fc.array(fc.nat(2), { maxLength: 9 });
  const common = (a, b) =>
    a
      .reduce(
        (above, x) => b.reduce((row, y, j) => [...row, x === y ? above[j] + 1 : Math.max(row[j], above[j + 1])], [0]),
        Array(b.length + 1).fill(0),
      )
      .at(-1);
  fc.assert(
    fc.property(list, list, (left, right) => {
      const fewest = left.length + right.length - 2 * common(left, right);
      const agree = (i, j) => {
        if (!(i in left && j in right)) throw new Error('out of range');
        return left[i] === right[j];
      };
      const hunks = align(left.length, right.length, agree, fewest);
      expect(hunks.reduce((edits, h) => edits + h.leftEnd - h.leftStart + h.rightEnd - h.rightStart, 0)).toBe(fewest);
      expect(
        hunks.reduceRight(
          (result, h) =>
            result.toSpliced(h.leftStart, h.leftEnd - h.leftStart, ...right.slice(h.rightStart, h.rightEnd)),
          left,
        ),
      ).toEqual(right);
      expect(hunks.every((h, index) => index === 0 || h.leftStart > hunks[index - 1].leftEnd)).toBe(true);
      expect(align(left.length, right.length, agree, fewest - 1)).toBeUndefined();
    }),
    samples(1500),
  );
});

test('the memo of tried pairs holds what a Map would, in each of its forms', () => {
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.tuple(fc.nat(1), fc.nat(40), fc.boolean()), {
        selector: ([row, column]) => `${row} ${column}`,
        maxLength: 60,
        size: 'max',
      }),
      (tries) => {
        const memo = new EdgeMemo(2, 41);
        for (const [row, column, answer] of tries) memo.set(row, column, answer);
        for (const row of range(2)) {
          expect(range(41).map((column) => memo.get(row, column))).toEqual(
            range(41).map((column) => tries.find(([r, c]) => r === row && c === column)?.[2]),
          );
        }
      },
    ),
    samples(200),
  );
});
