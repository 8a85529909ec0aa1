// Apart from runner.js, which a browser must be able to load.
export * as files from '@matchwise/vitest/fs';
