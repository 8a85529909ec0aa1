import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(`packages/${path}.ts`, import.meta.url));
const consumerTests = { testTimeout: 600_000, hookTimeout: 600_000 };

export const unit = {
  resolve: {
    alias: {
      '@matchwise/core/adapter/chain': source('core/src/adapter/chain'),
      '@matchwise/core/adapter': source('core/src/adapter/toolkit'),
      '@matchwise/core/audit': source('core/src/audit/index'),
      '@matchwise/core/fs': source('core/src/fs'),
      '@matchwise/core': source('core/src/index'),
      '@matchwise/vitest/fs': source('vitest/src/fs'),
      '@matchwise/vitest': source('vitest/src/index'),
    },
  },
  test: {
    name: 'unit',
    // The shared suite also runs here, against the source, for quick feedback and for mutation testing.
    include: ['packages/*/src/**/*.test.js', 'e2e/{suite,libraries}/*.test.js'],
    setupFiles: [source('vitest/src/setup')],
    env: { NO_COLOR: '1' },
    testTimeout: 60_000,
  },
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      unit,
      { test: { name: 'e2e', include: ['e2e/tests/*.test.js'], ...consumerTests } },
      { test: { name: 'matrix', include: ['e2e/matrix/*.test.js'], ...consumerTests } },
    ],
  },
});
