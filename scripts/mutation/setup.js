// A mutant that breaks loading must reach index.test.js, which reports it as a failed test.
await import('../../packages/vitest/src/setup.ts').catch(() => {});

// Test files share one global object here, and Vitest has no way to remove a tester that one of them has added.
globalThis[Symbol.for('$$jest-matchers-object')].customEqualityTesters.length = 0;
