import { expect, test } from 'vitest';

// Imported inside the test: Stryker counts only a failed test, and not a file that fails to load.
test('the entry loads, so every built-in definition passes its checks', async () => {
  const { fields, match } = await import('./index.ts');
  await import('../../vitest/src/setup.ts');
  expect(match({ a: 1 }, fields({ a: 1 })).pass).toBe(true);
});
