import { expect, test } from 'vitest';
import { range, throwingAt } from '../../../test-support/helpers.js';
import * as m from '../../index.ts';

const valid = { name: 'x', describe: () => 'x', match: () => true };
const uncalled = (name, factory = 'aNumber') =>
  `${name}: the pattern holds ${factory}, a function that makes matchers. Call it: ${factory}(…).`;
const state = { a: 1 };

const MISUSES = [
  [() => m.between(5, 1), 'between: low (5) is above high (1). Swap them.'],
  [() => m.between(1, 'a'), 'between: 1 and "a" cannot be compared. Pass bounds of one kind.'],
  [
    () => m.gt(NaN),
    'gt: the bound is NaN. Pass a number other than NaN, a bigint, a decimal, a valid date, a Temporal value or a string.',
  ],
  [() => m.near(1), 'near: the tolerance is undefined. Pass a number that is 0 or more.'],
  [() => m.near(1, -1), 'near: the tolerance is -1. Pass a number that is 0 or more.'],
  [() => m.near(1, '1'), 'near: the tolerance is "1". Pass a number that is 0 or more.'],
  [
    () => m.near('1', 1),
    'near: the target is "1". Pass a number other than NaN, a decimal, a valid date or a Temporal value.',
  ],
  [() => m.containsEach('x'), 'containsEach: the patterns are "x". Pass them in an array.'],
  [() => m.consistsOf([1], [2]), 'consistsOf: it takes one argument, but got 2. Put the patterns in one array.'],
  [() => m.isIn(1), 'isIn: the patterns are 1. Pass them in an array.'],
  [() => m.allOf(), 'allOf: there are no patterns. Pass at least one.'],
  [() => m.properties(), 'properties: there are no patterns. Pass at least one.'],
  [
    () => m.properties('a'),
    'properties: a spec is "a". Pass a record of paths and patterns, an array of paths, or a matcher.',
  ],
  [() => m.not(), 'not: the pattern is missing. Pass one.'],
  [() => m.match(1), 'match: the pattern is missing. Pass one.'],
  [() => m.assertMatch(1), 'assertMatch: the pattern is missing. Pass one.'],
  [() => m.every(1, 2), 'every: it takes one argument, but got 2. Combine patterns with allOf or anyOf.'],
  ...[
    [1, 0, [2]],
    [1, '0', [1]],
    [1, 0, { 0: 1 }],
    [1, 0, [1], 1],
  ].map((given) => [() => m.gt(...given), `gt: it takes one argument, but got ${given.length}. Remove the rest.`]),
  [() => m.aString('x'), 'aString: it takes no arguments, but got 1. Remove the rest.'],
  [() => m.fields({}, {}, {}), 'fields: it takes 2 arguments, but got 3. Remove the rest.'],
  [() => m.fields({}, { exakt: true }), 'fields: the option "exakt" is unknown (did you mean "exact"?). Use exact.'],
  [() => m.sorted({ z: 1 }), 'sorted: the option "z" is unknown. Use by, compare, descending.'],
  [() => m.fields({}, { exact: 1 }), 'fields: the option exact is 1. Pass true or false.'],
  [() => m.sorted('age'), 'sorted: the options are "age". Pass an object with by, compare, descending.'],
  [
    () => m.some(1, { asymmetricMatch: () => true }),
    'some: the options are a value that an asymmetric matcher accepts. Pass an object with times.',
  ],
  [
    () => m.some(1, { times: -1 }),
    'some: the option times is -1. Pass a whole number that is 0 or more, or a matcher.',
  ],
  [() => m.size(1.5), 'size: the size is 1.5. Pass a whole number that is 0 or more, or a matcher.'],
  [() => m.fields(m.gt(1)), 'fields: the shape is a matcher. Use that matcher on its own, or in toMatchPattern.'],
  [
    () => m.fields(/a/),
    'fields: the shape is /a/. Pass a plain object of keys and patterns; to compare a whole value, use equalTo or toMatchPattern.',
  ],
  [() => m.anyField({}), 'anyField: the shape has no keys, so nothing could match. List at least one.'],
  [() => m.entries([]), 'entries: the shape is []. Pass a record or a Map of keys and patterns.'],
  [
    () => m.equalTo(1, { ignore: ['a..b'] }),
    'equalTo: the option ignore is ["a..b"]. Pass an array of paths, such as ["id", "lines.*.createdAt"].',
  ],
  [() => m.startsWith(1), 'startsWith: the text is 1. Pass a string.'],
  [
    () => m.matchesRegex('a'),
    'matchesRegex: the argument is "a". Pass a regular expression; for plain text, use includes.',
  ],
  [() => m.instanceOf(undefined), 'instanceOf: the class is undefined. Pass a class.'],
  [() => m.predicate('x'), 'predicate: the test is undefined. Pass a function.'],
  [() => m.sameAs(), 'sameAs: the reference is missing. Pass one.'],
  [() => m.conformsTo({}), 'conformsTo: the schema is {}. Pass a Standard Schema, such as one of Zod or Valibot.'],
  [
    () =>
      m.match(
        1,
        m.predicate('x', () => m.gt(1)),
      ),
    'predicate: the test returned a matcher, which is always truthy. Use that matcher itself.',
  ],
  [
    () =>
      m.match(
        1,
        m.anyOf(
          m.predicate('x', () => Promise.resolve()),
          1,
        ),
      ),
    'predicate: the test returned a promise, but matching is synchronous. Await the work first, and match its result.',
  ],
  [
    () =>
      m.match(
        1,
        m.property('x', async () => 1, m.anything()),
      ),
    'property: the accessor returned a promise, but matching is synchronous. Await the work first, and match its result.',
  ],
  [
    () => m.match(async () => 1, m.not(m.throws())),
    'throws: the function returned a promise, which rejects and does not throw. Use `await expect(promise).rejects`.',
  ],
  [
    () => m.match([1, 2], m.sorted({ compare: (a, b) => a > b })),
    'sorted: compare returned false. Return a number, as for Array.prototype.sort.',
  ],
  [
    () => m.match(state, m.not(m.changedFrom(state, { a: 1 }))),
    'changedFrom: the received value is `before` itself, so it was changed in place. Take a copy before the change, such as structuredClone(value).',
  ],
  [() => m.not(m.aNumber), uncalled('not')],
  [() => m.anyOf(1, m.aNumber), uncalled('anyOf')],
  [() => m.fields({ a: [{ b: m.aNumber }] }), uncalled('fields')],
  [() => m.elements([new Set([m.aNumber])]), uncalled('elements')],
  [() => m.entries(new Map([[1, m.aNumber]])), uncalled('entries')],
  [() => m.match({ [Symbol.species]: 1 }, { [Symbol.species]: m.aNumber }), uncalled('aNumber')],
  [() => m.some(1, { times: m.aNumber }), uncalled('some')],
  [() => m.every([m.aNumber, ...range(100).map(() => ({})), throwingAt('a')]), uncalled('every')],
  [() => m.json({ a: m.property('total', (order) => order.total) }), uncalled('json', 'total')],
  [() => m.defineMatcher(), 'defineMatcher: the definition has no name. Pass { name, describe, match }.'],
  [
    () => m.defineMatcher({ ...valid, name: '' }),
    'defineMatcher: the definition has no name. Pass { name, describe, match }.',
  ],
  [
    () => m.defineMatcher({ ...valid, name: 1 }),
    'defineMatcher: the definition has no name. Pass { name, describe, match }.',
  ],
  [() => m.defineMatcher({ ...valid, match: undefined }), 'defineMatcher: match in x is not a function. Make it one.'],
  [() => m.defineMatcher({ ...valid, format: 'x' }), 'defineMatcher: format in x is not a function. Make it one.'],
  [
    () => m.defineMatcher({ ...valid, test: 1 }),
    'defineMatcher: "test" in x is unknown. Use name, needs, describe, match, prepare, describeNegated, matchMissing, unwraps, format, implies.',
  ],
  [
    () => m.configure({ maxMismatches: 0 }),
    'configure: the option maxMismatches is 0. Pass a whole number that is 1 or more, or Infinity.',
  ],
  [
    () => m.configure({ maxMismatches: 1.5 }),
    'configure: the option maxMismatches is 1.5. Pass a whole number that is 1 or more, or Infinity.',
  ],
  [
    () => m.configure({ printers: [String, 1] }),
    'configure: the option printers is [[Function String], 1]. Pass an array of functions.',
  ],
];

test.each(MISUSES.map(([misuse, message]) => [message, misuse]))('%s', (message, misuse) => {
  expect(misuse).toThrow(expect.objectContaining({ name: 'MatchwiseUsageError', message }));
});

test('what is close to misuse and is not', () => {
  expect(m.match([2, 3], m.allOf([1, 2].map(m.gt), [3, 2].map(m.not))).pass).toBe(true);
  const instance = Object.assign(new (class Registry {})(), { factory: m.aNumber });
  expect(m.match(instance, instance).pass).toBe(true);
  expect(m.match(m.aNumber, m.sameAs(m.aNumber)).pass).toBe(true);
  expect(m.match(1, { asymmetricMatch: () => true, factory: m.aNumber }).pass).toBe(true);
  expect(m.match([], m.allOf(m.some(1, { times: 0 }), m.sorted({ by: undefined }), m.size(0))).pass).toBe(true);
  expect(m.match(1, m.allOf(m.near(1, 0), m.between(1, 1))).pass).toBe(true);
});
