import { failureOf } from '../suite/helpers.js';
import { describe, expect, m, test } from '../suite/runner.js';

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
