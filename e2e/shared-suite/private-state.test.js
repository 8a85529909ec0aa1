// Each test fails if a runner moves what an adapter's private-state.ts reads.
import { failureOf } from './helpers.js';
import { expect, m, test } from './runner.js';

expect.addEqualityTesters([(a, b) => (a === 'one' && b === 1 ? true : undefined)]);

test("outside a native form, matchers find the runner's testers", () => {
  expect([m.match('one', 1).pass, m.match('two', 1).pass]).toEqual([true, false]);
});

test("and the runner's own equality", () => {
  let ofRunner;
  expect.extend({
    toLendItsEquality() {
      ofRunner = this.equals;
      return { pass: true, message: () => '' };
    },
  });
  expect(0).toLendItsEquality();
  let ofTester;
  expect.addEqualityTesters([
    function (a) {
      if (a === 'ask') ofTester = this.equals;
    },
  ]);
  m.match('ask', 0);
  expect(ofTester).toBe(ofRunner);
});

test('a chain counts its checks', () => {
  expect.assertions(3);
  m.expectThat(1).to(1).toNot(2);
  expect(failureOf(() => m.match(1, 1))).toBeUndefined();
});
