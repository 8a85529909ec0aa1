import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardValues, hostileValues } from '../../../test-support/awkward-values.js';
import { boom, outcome } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

const options = { seed: 20261220, numRuns: 3000 };
const made = (makers) => fc.constantFrom(...makers).map((make) => make());
const key = fc.constantFrom('a', 'b');

function wrapped(leaves) {
  return fc.oneof({ arbitrary: leaves, weight: 2 }, fc.array(leaves, { maxLength: 6 }), fc.dictionary(key, leaves));
}

function patterns(extraLeaves = []) {
  const leaves = [
    m.anything(),
    m.absent(),
    m.nullish(),
    m.aNumber(),
    m.aString(),
    m.anObject(),
    m.empty(),
    m.size(1),
    m.gt(0),
    m.includes('a'),
    m.instanceOf(Error),
    expect.any(Number),
    ...extraLeaves,
  ];
  return fc.letrec((tie) => {
    const list = fc.array(tie('pattern'), { maxLength: 3 });
    const shape = fc.dictionary(key, tie('pattern'), { minKeys: 1 });
    const applied = (factories, argument) =>
      fc.tuple(fc.constantFrom(...factories), argument).map(([factory, given]) => factory(given));
    return {
      pattern: fc.oneof(
        { maxDepth: 3, depthSize: 'small' },
        fc.constantFrom(...leaves),
        made(awkwardValues),
        list,
        shape,
        applied(
          [
            m.not,
            m.optional,
            m.present,
            m.every,
            m.some,
            m.keys,
            m.values,
            m.json,
            m.ok,
            m.equalTo,
            (p) => m.because('x', p),
            (p) => m.some(p, { times: 1 }),
          ],
          tie('pattern'),
        ),
        applied(
          [m.elements, m.consistsOf, m.containsEach, m.containedIn, m.containsInOrder, m.containsNone, m.isIn],
          list,
        ),
        applied([m.fields, m.anyField, m.properties, m.entries, (s) => m.fields(s, { exact: true })], shape),
        applied(
          [m.allOf, m.anyOf, m.pipe].map((factory) => (parts) => factory(...parts)),
          fc.tuple(tie('pattern'), tie('pattern')),
        ),
      ),
    };
  }).pattern;
}

// Makers and not values, as fast-check looks into what it generates.
const maker = fc.constantFrom(...awkwardValues, ...hostileValues, ...hostileValues);
const anyValueMaker = fc.oneof(
  maker,
  fc.array(maker, { maxLength: 6 }).map((makers) => () => makers.map((make) => make())),
  fc.tuple(maker, maker).map(([a, b]) => () => ({ a: a(), b: b() })),
);
const anyPattern = patterns([m.predicate('sound', boom), m.sorted(), m.distinct()]);

function passes(assertion) {
  try {
    assertion();
    return true;
  } catch {
    return false;
  }
}

test('the native, nested and asymmetric verdicts agree', () => {
  let passed = 0;
  fc.assert(
    fc.property(wrapped(made(awkwardValues)), anyPattern, (value, pattern) => {
      const { pass } = m.match(value, pattern);
      passed += Number(pass);
      expect(m.toMatchPattern(value, pattern).pass).toBe(pass);
      expect(m.match([value], m.some(pattern)).pass).toBe(pass);
      expect(m.match({ x: value }, m.properties({ x: pattern })).pass).toBe(pass);
      expect(passes(() => expect(value).toEqual(expect.toMatchPattern(pattern)))).toBe(pass);
    }),
    { ...options, numRuns: 4000 },
  );
  expect(passed).toBeGreaterThan(200);
});

test('not(p) is the complement of p where nothing throws', () => {
  fc.assert(
    fc.property(wrapped(made(awkwardValues)), patterns(), (value, pattern) => {
      const errorsIn = (mismatches) =>
        mismatches.flatMap(({ error, nested }) => [error ?? [], errorsIn(nested)].flat());
      const result = outcome(value, pattern);
      // The one error without a throw: the pattern asks a Map or the like for an entry as if it were a property.
      const errors = result === 'error' ? errorsIn(m.match(value, m.not(pattern)).mismatches) : [];
      expect(result).toMatch(errors.length > 0 ? 'error' : /^(mis)?match$/);
      for (const error of errors) expect(error.message).toContain('Match it with entries');
    }),
    options,
  );
});

test('a reported error is never negated into a pass, and nothing throws', () => {
  const holdsError = (mismatches) => mismatches.some(({ kind, nested }) => kind === 'error' || holdsError(nested));
  let errors = 0;
  fc.assert(
    fc.property(anyValueMaker, anyPattern, (make, pattern) => {
      const value = make();
      const result = outcome(value, pattern);
      errors += Number(result === 'error');
      expect(result).not.toBe('inconsistent');
      if (holdsError(m.match(value, pattern).mismatches)) expect(result).toBe('error');
      if (result === 'error') expect(holdsError(m.match(value, m.not(pattern)).mismatches)).toBe(true);
    }),
    options,
  );
  expect(errors).toBeGreaterThan(100);
});

test('a failure has at least one mismatch, and a bounded report without control characters', () => {
  fc.assert(
    fc.property(anyValueMaker, anyPattern, (make, pattern) => {
      const value = make();
      const result = m.match(value, pattern);
      const message = result.message();
      expect(result.mismatches.length > 0).toBe(!result.pass);
      expect(message).toMatch(result.pass ? /^$/ : /\n\nreceived/);
      expect(message.length).toBeLessThan(10_000);
      expect(message).not.toMatch(/(?!\n)\p{Cc}|this text threw|description threw/u);
    }),
    options,
  );
});

test('each awkward value equals a fresh copy of itself, and no other', () => {
  // Node 26 marks a proxy when it prints one, and earlier versions do not.
  const show = (value) => inspect(value).replace(/^Proxy\((.*)\)$/, '$1');
  const equalPairs = awkwardValues.flatMap((a, i) =>
    awkwardValues.flatMap((b, j) => (i !== j && m.match(a(), b()).pass ? [`${show(a())} = ${show(b())}`] : [])),
  );
  for (const make of awkwardValues.filter((candidate) => !Object.hasOwn(Object(candidate()), Symbol.iterator)))
    expect(outcome(make(), make()), inspect(make())).toBe('match');
  // Prototypes and proxies do not count, as in toEqual.
  expect(new Set(equalPairs)).toEqual(
    new Set([
      '{} = {}',
      '{ a: 1 } = { a: 1 }',
      '{ a: 1 } = [Object: null prototype] { a: 1 }',
      '[Object: null prototype] { a: 1 } = { a: 1 }',
    ]),
  );
});

test('inputs are left as they were', () => {
  const snapshot = (value) => inspect(value, { depth: 6, showHidden: false });
  fc.assert(
    fc.property(
      wrapped(made(awkwardValues)),
      fc.array(made(awkwardValues), { maxLength: 6 }),
      anyPattern,
      (value, list, pattern) => {
        const before = snapshot([value, list, pattern]);
        for (const each of [pattern, m.consistsOf(list), m.sorted(), m.equalTo(list, { ignoreOrder: true })])
          m.match(value, each).message();
        expect(snapshot([value, list, pattern])).toBe(before);
        expect([
          Object.isExtensible(list),
          typeof value !== 'object' || value === null || Object.isExtensible(value),
        ]).toEqual([true, true]);
      },
    ),
    { ...options, numRuns: 600 },
  );
});

test('altering k leaves reports exactly those k paths', () => {
  const leavesOf = (value, path = []) =>
    typeof value === 'object' && value !== null
      ? Object.keys(value).flatMap((name) =>
          leavesOf(value[name], [...path, Array.isArray(value) ? Number(name) : name]),
        )
      : [path];
  const tree = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      fc.nat(2),
      fc.array(tie('node'), { maxLength: 7 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'c d'), tie('node')),
    ),
  })).node;
  fc.assert(
    fc.property(tree, fc.array(fc.nat(), { minLength: 1, maxLength: 8 }), (node, picks) => {
      const pattern = { root: node, last: 0 };
      const value = structuredClone(pattern);
      const leaves = leavesOf(value);
      const altered = [...new Set(picks.map((pick) => leaves[pick % leaves.length]))];
      for (const path of altered)
        path.slice(0, -1).reduce((holder, name) => holder[name], value)[path.at(-1)] = 'altered';
      for (const each of [pattern, m.fields(pattern)])
        expect(
          m
            .match(value, each)
            .mismatches.map(({ path }) => path)
            .sort(),
        ).toEqual(altered.sort());
    }),
    { ...options, numRuns: 1000 },
  );
});
