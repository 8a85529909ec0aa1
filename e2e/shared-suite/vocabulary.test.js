import { failureOf, passes } from './helpers.js';
import { describe, expect, m, test } from './runner.js';
import { vocabulary } from './vocabulary.js';

const rows = vocabulary(m);

test('the table holds every matcher and every native form', () => {
  const notMatchers = [
    'assertMatch',
    'callLog',
    'configure',
    'contentsOf',
    'defineMatcher',
    'describePattern',
    'expectThat',
    'extend',
    'masked',
    'match',
    'misuse',
    'register',
    'requestsOf',
  ];
  const testedApart = ['absent', 'anyRest', 'anything', 'toMatchPattern'];
  const listed = new Set([
    ...rows.flatMap((row) => [row.name, row.native ?? row.name]),
    ...notMatchers,
    ...testedApart,
  ]);
  expect(
    Object.keys(m)
      .filter((name) => name !== 'default' && name !== 'expect')
      .sort(),
  ).toEqual([...listed].sort());
});

for (const {
  name,
  native,
  args,
  good,
  bad,
  reads,
  says = `Expected: ${reads}\n`,
  negated = `Expected: not ${reads}\n`,
} of rows) {
  describe(`${name}: ${reads}`, () => {
    const matcher = m[name](...args);

    test('nested', () => {
      expect(m.describePattern(matcher)).toBe(reads);
      expect({ x: good }).toMatchFields({ x: matcher });
      expect({ x: bad }).toMatchFields({ x: m.not(matcher) });
      expect(failureOf(() => expect({ x: bad }).toMatchFields({ x: matcher }))).toContain(says);
      expect(failureOf(() => expect({ x: good }).toMatchFields({ x: m.not(matcher) }))).toContain(negated);
    });

    test('asymmetric', () => {
      for (const form of [matcher, expect.toMatchPattern(matcher), expect.not.toMatchPattern(m.not(matcher))]) {
        expect({ x: good }).toEqual({ x: form });
        expect({ x: bad }).not.toEqual({ x: form });
      }
    });

    test('through toMatchPattern', () => {
      expect(good).toMatchPattern(matcher);
      expect(bad).not.toMatchPattern(matcher);
      expect(failureOf(() => expect(bad).toMatchPattern(matcher))).toContain(says);
      expect(failureOf(() => expect(good).not.toMatchPattern(matcher))).toContain(negated);
    });

    if (!native) return;

    test(native, async () => {
      const call = `${native}(${args.length > 0 ? 'pattern' : ''})`;
      expect(good)[native](...args);
      expect(bad).not[native](...args);
      expect(failureOf(() => expect(bad)[native](...args))).toContain(`expect(received).${call}\n`);
      expect(failureOf(() => expect(bad)[native](...args))).toContain(says);
      expect(failureOf(() => expect(good).not[native](...args))).toContain(`expect(received).not.${call}\n`);
      expect(failureOf(() => expect(good).not[native](...args))).toContain(negated);
      await expect(Promise.resolve(good)).resolves[native](...args);
      await expect(Promise.reject(bad)).rejects.not[native](...args);
      // Bun waits for the promise itself, and throws at once.
      const rejecting = async () => expect(Promise.reject(bad)).rejects[native](...args);
      await expect(rejecting()).rejects.toThrow(`.rejects.${native}(`);
    });

    test(`expect.${native}`, () => {
      expect([good, bad]).toEqual([expect[native](...args), expect.not[native](...args)]);
      expect(passes(() => expect(bad).toEqual(expect[native](...args)))).toBe(false);
      expect(passes(() => expect(good).toEqual(expect.not[native](...args)))).toBe(false);
      expect(failureOf(() => expect([bad]).toMatchElements([expect[native](...args)]))).toContain(says);
      expect(failureOf(() => expect([good]).toMatchElements([expect.not[native](...args)]))).toContain(negated);
    });
  });
}

test('absent, which only a missing key passes', () => {
  expect({}).toMatchFields({ a: m.absent() });
  expect({ a: undefined }).toMatchFields({ a: m.not(m.absent()) });
  expect([{}]).toEqual([m.fields({ a: m.absent() })]);
  expect({ a: 1 }).not.toEqual({ a: m.absent() });
  expect(failureOf(() => expect({ a: undefined }).toMatchFields({ a: m.absent() }))).toContain(
    'received.a\n  Expected: no such key\n  Received: undefined',
  );
  expect(failureOf(() => expect({}).toMatchFields({ a: m.not(m.absent()) }))).toContain(
    'Expected: a key that exists\n  Received: missing',
  );
});

test('anything, which only a missing key fails', () => {
  expect({ a: null }).toMatchFields({ a: m.anything() });
  expect({ a: null }).toEqual({ a: m.anything() });
  expect({}).not.toMatchFields({ a: m.anything() });
  expect(failureOf(() => expect({}).toMatchFields({ a: m.anything() }))).toContain(
    'Expected: anything\n  Received: missing',
  );
  expect(failureOf(() => expect(1).not.toMatchPattern(m.anything()))).toContain('Expected: nothing\n  Received: 1');
});
