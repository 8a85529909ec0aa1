// A hint may be left out, and copies of other releases read other hints. Neither may change a verdict.
import { describe, expect, test } from 'vitest';
import { first, second, third } from '../../../../e2e/harness/released-cores.js';
import { casesOf } from '../../test-support/graphs.js';
import { outcome, range } from '../../test-support/helpers.js';
import { equalityCases, hiddenBy, unwrappingCases } from '../../test-support/pairing-cases.js';
import * as m from '../index.ts';
import { specOf } from '../protocol/matcher.ts';

/** Every way to choose among the hints of a matcher. */
function subsetsOfHints(matcher) {
  const { definition } = specOf(matcher);
  const keys = ['implies', ...Object.getOwnPropertySymbols(definition)].filter((key) => definition[key]);
  return keys.reduce((subsets, key) => subsets.flatMap((hints) => [hints, { ...hints, [key]: definition[key] }]), [{}]);
}

test("a matcher that copies any of json's hints, and throws on invalid text, fails a negation", () => {
  const subsets = subsetsOfHints(m.json());
  expect(subsets).toHaveLength(8);
  for (const hints of subsets) {
    const strictJson = m.defineMatcher({
      name: 'strictJson',
      ...hints,
      prepare: (pattern) => [false, pattern],
      describe: () => 'strict JSON',
      match(text, _bigints, pattern) {
        return this.check(JSON.parse(text), pattern);
      },
    });
    const texts = range(20).map((id) => JSON.stringify({ id }));
    const absent = range(20).map((n) => strictJson({ id: -1 - n }));
    expect(outcome(texts, m.containsNone(absent))).toBe('match');
    expect(outcome([...texts, '{'], m.containsNone(absent))).toBe('error');
    expect(outcome([...texts, '{'], m.containsEach(absent))).toBe('error');
    expect(outcome(texts, m.containsNone([...absent, strictJson({ id: 19 })]))).toBe('mismatch');
  }
});

test('an error that only one pattern meets is found, whichever hints its matcher has', () => {
  const rows = range(20).map((id) => ({ id, parts: [new Map([['n', id]])], link: `https://a.test/?q=${id}` }));
  const cases = [
    [m.some(m.anything()), { parts: m.some(m.fields({ n: 1 })) }],
    [m.every(m.anything()), { parts: m.every(m.fields({ n: 1 })) }],
    [m.anyOf(1, 2), { parts: m.anyOf(1, [m.fields({ n: 1 })]) }],
    [m.aString(), { link: m.aUrl(m.fields({ searchParams: { q: '1' } })) }],
    [m.anArray(), { parts: m.calls([]) }],
  ];
  for (const [quiet, erring] of cases) {
    const patterns = range(20).map((n) => m.fields({ id: -1 - n, [Object.keys(erring)[0]]: quiet }));
    const verdicts = [patterns, [...patterns, m.fields({ id: -99, ...erring })]].map((list) =>
      outcome(rows, m.containsNone(list)),
    );
    expect(verdicts).toEqual(['match', 'error']);
  }
});

function outcomeIn(core, value, pattern) {
  return core.match(value, pattern).pass ? 'match' : core.match(value, core.not(pattern)).pass ? 'mismatch' : 'error';
}

/** Current matchers stand in where release 0.1 lacks a matcher or an option. */
const matchersOfFirst = {
  ...m,
  ...first,
  equalTo: (value, options) => (options?.strict || options?.tolerance?.ms ? m : first).equalTo(value, options),
  fields: (shape) => (shape.constructor === Object || Object.keys(shape).length > 0 ? first : m).fields(shape),
  json: (...given) => (given.length > 1 ? m : first).json(...given),
};

describe.each([
  ['the engine of 0.3 with current matchers', third, m],
  ['the current engine with matchers of 0.3', m, third],
  ['the engine of 0.2 with current matchers', second, m],
  ['the engine of 0.1 with current matchers', first, m],
  ['the current engine with matchers of 0.2', m, second],
  ['the current engine with matchers of 0.1', m, matchersOfFirst],
])('%s', (_, engine, matchers) => {
  const hide = hiddenBy(engine);

  test.each([
    ['values of every kind', equalityCases, 150],
    ['matchers that look into the elements', unwrappingCases, 60],
  ])('pairs %s as it does without hints', (_, casesFrom, count) => {
    const counts = { match: 0, mismatch: 0, error: 0 };
    for (const { elements, patterns, index } of casesFrom(matchers, count, 11)) {
      for (const factory of [engine.consistsOf, (list) => engine.containsNone(list.slice(0, 9))]) {
        const found = outcomeIn(engine, elements, factory(patterns));
        const wanted = outcomeIn(engine, elements, factory(patterns.map((pattern) => hide(pattern))));
        expect(found, `case ${index}`).toBe(wanted);
        counts[found]++;
      }
    }
    expect(Math.min(...Object.values(counts))).toBeGreaterThanOrEqual(Math.floor(casesOf(count) / 50));
  });
});
