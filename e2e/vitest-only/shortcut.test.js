// The setup entry lets a passing assertion skip Vitest's handling of custom matchers. Nothing else may change.
import { failureOf } from '../suite/helpers.js';
import { expect, m, test } from '../suite/runner.js';
import { chai } from 'vitest';

function thrownBy(assertion) {
  try {
    assertion();
  } catch (error) {
    return error;
  }
}

const topFrame = (error) => error.stack.split('\n').find((line) => /^\s+at /.test(line));

test('only a failing, soft or waiting assertion has Vitest build a context', async () => {
  let contexts = 0;
  expect.setState({
    get spied() {
      return contexts++;
    },
  });
  const counts = [];
  for (const assertion of [
    () => expect({ a: 1 }).toMatchFields({ a: 1 }),
    () => expect({ a: 1 }).not.toMatchFields({ a: 2 }),
    () => thrownBy(() => expect({ a: 1 }).toMatchFields({ a: 2 })),
    () => expect.soft({ a: 1 }).toMatchFields({ a: 1 }),
    () => expect(Promise.resolve({ a: 1 })).resolves.toMatchFields({ a: 1 }),
    () => expect.poll(() => ({ a: 1 })).toMatchFields({ a: 1 }),
  ]) {
    contexts = 0;
    await assertion();
    counts.push(contexts);
  }
  expect(counts).toEqual([0, 0, 1, 1, 1, 1]);
});

test('a failure matches once, and is the error that Vitest makes for any custom matcher', () => {
  expect.extend({ toFail: () => ({ pass: false, message: () => 'report' }) });
  let calls = 0;
  const ours = thrownBy(() => expect(1, 'label').toMatchPattern(m.predicate('flaky', () => calls++ > 0)));
  const theirs = thrownBy(() => expect(1, 'label').toFail());
  expect(calls).toBe(1);
  expect(ours.constructor).toBe(theirs.constructor);
  expect(ours.message).toContain(theirs.message.replace('report', 'expect(received).toMatchPattern(pattern)'));
});

test('failures, misuse and limits have the test as their top frame', () => {
  let deep = [];
  for (let level = 0; level < 1100; level++) deep = [deep];
  for (const assertion of [
    () => expect({ a: 1 }).toMatchFields({ a: 2 }),
    () => expect({ a: 1 }).not.toMatchFields({ a: 1 }),
    () => expect({ a: 1 }).toMatchFields(5),
    () => expect([deep]).toMatchPattern(deep),
  ])
    expect(topFrame(thrownBy(assertion))).toContain('shortcut.test.js');
});

test("Chai's chains go on after a native form, and its flags count", () => {
  expect({ a: { b: 1 } })
    .toMatchFields({ a: {} })
    .and.to.have.property('a')
    .toMatchFields({ b: 1 });
  expect(failureOf(() => expect({ a: 1 }).toMatchFields({ a: 1 }).and.not.toMatchFields({ a: 1 }))).toContain(
    '.not.toMatchFields',
  );
});

test('a native form can be wrapped or replaced, and registered again', () => {
  const calls = [];
  chai.Assertion.overwriteMethod(
    'toMatchEvery',
    (original) =>
      function (...args) {
        calls.push('wrapped');
        return original.apply(this, args);
      },
  );
  expect.extend({ toMatchSome: () => ({ pass: calls.push('replaced') > 0 }) });
  expect(failureOf(() => expect([1]).toMatchEvery(2))).toContain('received[0]');
  expect([1]).toMatchSome(2);
  m.register(expect);
  expect([1]).not.toMatchSome(2);
  expect(calls).toEqual(['wrapped', 'replaced']);
  expect(Object.hasOwn(chai.Assertion.prototype, '__flags')).toBe(false);
});
