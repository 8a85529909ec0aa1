// The weak checks run while the sound test is the one that started last, and is about to end.
import { expect, m, test } from './runner.js';

m.configure({ doubtfulPasses: process.env.DOUBTFUL_PASSES });

const gate = () => {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
};
const [started, checked, ended] = [gate(), gate(), gate()];

test.concurrent('may be weak: no matcher, concurrently', async () => {
  await started;
  expect(1 === 2); // warns
  checked.open();
  await ended;
});

test.concurrent('weak: a missing value, concurrently', async () => {
  await started;
  expect(null).toBeDefined(); // warns
});

test.concurrent('sound: a matcher that comes after another test has ended', async () => {
  const expectation = expect(1);
  await ended;
  expectation.toBe(1);
});

test.concurrent('sound: beside the weak ones', async () => {
  started.open();
  await checked;
  expect(1).toBe(1);
  setTimeout(ended.open, 20);
});
