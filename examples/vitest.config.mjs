export default {
  test: { globals: true, include: ['**/*.test.ts'], setupFiles: ['@matchwise/vitest/setup', './jest-in-vitest.mjs'] },
};
