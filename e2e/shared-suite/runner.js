// The suite's one link to its runner. A consumer project gets a file like this one for its own runner.
export * as m from '@matchwise/vitest';
export { describe, expect, test, vi as mocks } from 'vitest';
