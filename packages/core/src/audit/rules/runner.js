// The link of these tests to their runner. e2e/harness/audit.js also runs them in Jest and Vitest, with its own link.
import '../../../../vitest/src/audit.ts';

export * as m from '@matchwise/vitest';
export { expect, test, vi as mocks } from 'vitest';
