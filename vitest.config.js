import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(`packages/${path}.ts`, import.meta.url));
const AUDIT_RULES = 'packages/core/src/audit/rules/*.test.js';
const consumerTests = { testTimeout: 600_000, hookTimeout: 600_000 };

/** A project that runs on the source, and so needs no build. */
export const onSource = (name, include, { env, ...options } = {}) => ({
  resolve: {
    alias: {
      '@matchwise/core/adapter/chain': source('core/src/adapter/chain'),
      '@matchwise/core/adapter/reviewer': source('core/src/adapter/reviewer'),
      '@matchwise/core/adapter': source('core/src/adapter/toolkit'),
      '@matchwise/core/audit/engine': source('core/src/audit/engine'),
      '@matchwise/core/audit': source('core/src/audit/index'),
      '@matchwise/core/fs': source('core/src/fs'),
      '@matchwise/core': source('core/src/index'),
      '@matchwise/vitest/fs': source('vitest/src/fs'),
      '@matchwise/vitest': source('vitest/src/index'),
    },
  },
  test: {
    name,
    include,
    setupFiles: [source('vitest/src/setup')],
    env: { NO_COLOR: '1', ...env },
    testTimeout: 60_000,
    ...options,
  },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      // Loading the source anew for each file would take a quarter of the time, so a test must undo what it sets.
      onSource('unit', ['packages/*/src/**/*.test.js', `!${AUDIT_RULES}`], { isolate: false }),
      // The drivers run these same files in Jest and Vitest, on the tarballs. This project is for quick feedback.
      onSource('shared', ['e2e/{shared-suite,real-libraries}/*.test.js', AUDIT_RULES]),
      onSource('long', ['packages/core/src/**/{graph,*.fuzz}.test.js'], {
        env: { CASES_FACTOR: process.env.CASES_FACTOR ?? '25' },
        testTimeout: 0,
      }),
      { test: { name: 'e2e', include: ['e2e/drivers/*.test.js'], ...consumerTests } },
      { test: { name: 'matrix', include: ['e2e/matrix-drivers/*.test.js'], ...consumerTests } },
    ],
  },
});
