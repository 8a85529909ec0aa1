import examples from '../vitest.config.mjs';

export default { test: { ...examples.test, include: ['demo/*.spec.ts'] } };
