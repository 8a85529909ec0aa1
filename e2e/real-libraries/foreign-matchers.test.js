// Matchers of others that used to be taken for plain values, or to give no verdict, and so passed under a negation.
import sinon from 'sinon';
import { expect, m, test } from './runner.js';
import { outcome, reportOf } from './verdicts.js';

test("Sinon's matchers run as matchers", () => {
  const spy = sinon.spy();
  spy('abc', { id: 7, name: 'a' });
  for (const args of [
    [sinon.match.string, sinon.match({ id: 7 })],
    [sinon.match(/b/).or(sinon.match.number), sinon.match.any],
    [sinon.match.number, sinon.match.any],
    ['abc', sinon.match.has('id', 8)],
  ])
    expect(outcome(spy, m.calledWith(...args))).toBe(spy.calledWith(...args) ? 'match' : 'mismatch');
  expect([1, 2, 3, 4, 5, 'a']).toContainEach([sinon.match.string]);
  expect(reportOf({ id: 1 }, { id: sinon.match.string })).toContain(`Expected: sinon's typeOf("string")`);
});

test('an async matcher from expect.extend is an error, negated too', () => {
  expect.extend({
    toBeLater: async (value) => ({ pass: value === 1, message: () => '' }),
    toBeNow: (value) => ({ pass: value === 1, message: () => '' }),
  });
  for (const matcher of [expect.toBeLater(), expect.not.toBeLater()])
    for (const pattern of [m.fields({ n: matcher }), m.not(m.fields({ n: matcher }))])
      expect(() => m.match({ n: 1 }, pattern)).toThrow('matching is synchronous');
  expect([1, 2].flatMap((n) => [outcome(n, expect.toBeNow()), outcome(n, expect.not.toBeNow())])).toEqual([
    'match',
    'mismatch',
    'mismatch',
    'match',
  ]);
});

test('a negated predicate that only asserts is doubtful', () => {
  const restore = m.configure({ doubtfulPasses: 'fail' });
  const tests = [
    (n) => {
      expect(n).toBe(1);
    },
    (n) => void expect(n).toBe(1),
    function (n) {
      expect(n).toBe(1);
    },
  ];
  const verdicts = tests.map((each) => m.match(1, m.not(m.predicate(each))).pass);
  restore();
  expect(verdicts).toEqual([false, false, false]);
});
