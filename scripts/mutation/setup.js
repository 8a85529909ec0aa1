// A mutant that breaks loading must reach index.test.js, which reports it as a failed test.
await import('../../packages/vitest/src/setup.ts').catch(() => {});
