import chaiAsPromised from 'chai-as-promised';
import { chai } from 'vitest';
import { failureOf } from '../shared-suite/helpers.js';
import { describe, expect, m, test } from '../shared-suite/runner.js';

const pause = () => new Promise((resolve) => setTimeout(resolve, 10));

m.extend({ toBeBetweenBounds: m.between });

test("the expect of a test's context", ({ expect }) => {
  expect.assertions(6);
  expect({ a: 1 }).toMatchFields({ a: 1 });
  expect([{ a: 1 }, 2]).toEqual([expect.not.toMatchFields({ a: 2 }), expect.toBeBetweenBounds(1, 3)]);
  expect(failureOf(() => expect([{ a: 1 }]).toMatchEvery(expect.toMatchFields({ a: 2 })))).toContain('received[0].a\n');
  m.expectThat(1).to(1).toNot(2);
});

test('expect.poll', async () => {
  const job = { attempts: 0 };
  await expect.poll(() => ({ attempts: ++job.attempts }), { interval: 1 }).toMatchFields({ attempts: m.gte(3) });
  await expect.poll(() => [++job.attempts], { interval: 1 }).not.toMatchSome(m.lt(6));
  expect(job.attempts).toBe(6);
  const error = await expect
    .poll(() => job, { interval: 1, timeout: 20 })
    .toMatchFields({ attempts: 0 })
    .then(undefined, (thrown) => thrown);
  // Vitest 3 gives the last failure as the cause of its timeout.
  expect(`${error.message} ${error.cause?.message}`).toContain('received.attempts');
});

test('a failure carries both sides for an editor, and no diff for the terminal', () => {
  const errorOf = (assertion) => {
    try {
      assertion();
    } catch (error) {
      return error;
    }
  };
  const order = { id: 7, note: 'a\nb', lines: [{ sku: 'A' }, 1] };
  const { actual, expected, showDiff } = errorOf(() =>
    expect(order).toMatchFields({ id: m.gt(0), note: 'a\nc', lines: [{ sku: 'B' }], lost: 1 }),
  );
  expect([actual, expected, showDiff]).toEqual([
    'received.note\n  a\n  b\nreceived.lines[0].sku\n  "A"\nreceived.lines[1]\n  1\nreceived.lost\n  (nothing)\n',
    'received.note\n  a\n  c\nreceived.lines[0].sku\n  "B"\nreceived.lines[1]\n  (nothing)\nreceived.lost\n  1\n',
    false,
  ]);
  const large = errorOf(() => expect(Array(50_000).fill('x'.repeat(5000))).toMatchEvery(''));
  expect(large.actual.length + large.expected.length).toBeLessThan(25_000);
});

test("the label of an assertion stands where Vitest's own custom matchers have it", () => {
  expect.extend({ toFail: () => ({ pass: false, message: () => 'no' }) });
  const hasLabel = (name) => failureOf(() => expect(1, 'the label')[name](2)).startsWith('the label: ');
  expect(hasLabel('toMatchPattern')).toBe(hasLabel('toFail'));
});

// Vitest 3 has no schemaMatching.
if (expect.schemaMatching)
  test("expect.schemaMatching shows the schema's messages", () => {
    const issues = [{ message: 'Invalid email address' }, { message: 'Too short', path: [{ key: 'name' }, 0] }];
    const schema = { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues }) } };
    expect(failureOf(() => expect({ to: 'x' }).toMatchFields({ to: expect.schemaMatching(schema) }))).toContain(
      'Expected: a value that conforms to the schema\n  Received: "x"\n  It says:\n    Invalid email address\n    .name[0]: Too short',
    );
  });

test('a Chai plugin that is added later breaks nothing', async () => {
  chai.use(chaiAsPromised);
  expect({ a: 1 }).toMatchFields({ a: 1 });
  expect(failureOf(() => expect({ a: 1 }).not.toMatchFields({ a: 1 }))).toContain('Expected: not { a: 1 }');
  await expect(Promise.resolve(1)).to.eventually.equal(1);
});

test('fails: expect.poll gives the reason of its last attempt', async () => {
  const state = { job: { done: 0 } };
  const advance = () => ((state.job.done = Math.min(state.job.done + 10, 30)), state);
  await expect.poll(advance, { interval: 5, timeout: 300 }).toEqual({ job: m.fields({ done: 100 }) });
});

test('fails: expect.soft goes on after a failure', () => {
  expect.soft({ first: 1 }).toMatchFields({ first: 2 });
  expect.soft({ second: 1 }).not.toMatchFields({ second: 1 });
});

describe.concurrent('concurrent tests that share a matcher', () => {
  const nine = m.fields({ age: 9 });
  for (const age of [1, 2]) {
    test(`fails: concurrently with ${age}`, async ({ expect }) => {
      expect({ age: 5 }).not.toEqual(nine);
      await pause();
      expect({ user: { age } }).toEqual({ user: nine });
    });
  }
});
