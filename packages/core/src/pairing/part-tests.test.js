import { expect, test } from 'vitest';
import { casesOf, randomFrom } from '../../test-support/graphs.js';
import { boom, range, throwingAt } from '../../test-support/helpers.js';
import { Row } from '../../test-support/pairing-cases.js';
import { evaluate } from '../engine/evaluate.ts';
import * as m from '../index.ts';

function verdictOf(value, pattern) {
  let isDoubted = false;
  const { pass, errored } = evaluate(value, pattern, { warn: () => (isDoubted = true) });
  return errored ? 'error' : !pass ? 'mismatch' : isDoubted ? 'doubt' : 'match';
}

const WORST_FIRST = ['error', 'mismatch', 'doubt', 'match'];

/** The same check on each pair alone, where no shortcut applies. */
function verdictOfPairs(elements, patterns) {
  const verdicts = elements.flatMap((element) => patterns.map((each) => verdictOf([element], m.containsNone([each]))));
  return WORST_FIRST.find((verdict) => verdicts.includes(verdict));
}

function* cases(count, matcherFor) {
  for (let index = 0; index < casesOf(count); index++) {
    const random = randomFrom(53 * index + 11);
    const pick = (choices) => choices[random(choices.length)];
    const wrap = pick([(part) => ({ name: part }), (part) => ({ user: { name: part } })]);
    const holders = [
      (n) => ({ ...wrap(`user ${n}`), more: 1 }),
      (n) => wrap(n),
      (n) => wrap([`user ${n}`]),
      (n) => wrap(Promise.resolve(`user ${n}`)),
      (n) => wrap(new Date(n).toISOString()),
      (n) => ({ Name: `user ${n}` }),
      (n) => [wrap(`user ${n}`)],
      (n) => Object.assign(new Row(), wrap(`user ${n}`)),
      () => wrap(pick([null, undefined, m.anything()])),
      () => pick([null, 'user', {}, throwingAt('name'), throwingAt('user')]),
    ];
    const elements = range(8).map((n) => (random(5) ? wrap(`user ${n}`) : pick(holders)(n)));
    const around = pick([(shape) => shape, m.fields, (shape) => m.allOf(m.fields(shape), m.anything())]);
    yield { elements, patterns: range(4).map((n) => around(matcherFor(wrap, random, n))), index };
  }
}

function compareWithPairs(allCases, expectedVerdicts) {
  const seen = new Set();
  for (const { elements, patterns, index } of allCases) {
    const found = verdictOf(elements, m.containsNone(patterns));
    expect(found, `case ${index}`).toBe(verdictOfPairs(elements, patterns));
    seen.add(found);
  }
  expect(seen).toEqual(new Set(expectedVerdicts));
}

test('sifting by a text or a bound loses no match, error or doubt', () => {
  const tests = [
    (n) => m.endsWith(` ${n}`),
    (n) => m.between(n, n + 0.5),
    (n) => m.gte(`user ${n}`),
    (n) => m.lte(new Date(n - 20)),
  ];
  compareWithPairs(
    cases(600, (wrap, random) => wrap(tests[random(tests.length)](random(40)))),
    WORST_FIRST,
  );
});

test('a predicate of its own in each pattern meets each error, though an id rules the pair out', () => {
  const throwsFor = (n) => m.predicate('test', (part) => (String(part).endsWith(`${n}`) ? boom() : n % 2 === 0));
  const wrappers = [(each) => each, m.not, m.optional, (each) => m.some(each)];
  compareWithPairs(
    cases(600, (wrap, random, n) => ({ id: n, ...wrap(wrappers[random(8) % 4](throwsFor(random(40)))) })),
    ['error', 'match'],
  );
});

test('a negation runs such a predicate on its part alone, and a shared one once for each element', () => {
  const [count, reads, calls] = [60, [], []];
  const elements = range(count).map((id) => ({
    id,
    name: 'a',
    get other() {
      return reads.push(id);
    },
  }));
  const own = () => m.predicate('test', () => calls.push(1) < 0);
  const holds = (predicateOf) =>
    m.match(
      elements,
      m.not(m.containsEach(range(count).map((n) => m.fields({ id: -1 - n, name: predicateOf(), other: 0 })))),
    ).pass;
  expect([holds(own), calls.splice(0).length]).toEqual([true, count * count]);
  expect(reads.length).toBeLessThan(4 * count);
  const shared = own();
  expect([holds(() => shared), calls.length]).toEqual([true, count]);
});
