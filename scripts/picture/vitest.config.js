import { unit } from '../../vitest.config.js';

export default { ...unit, test: { ...unit.test, include: ['scripts/picture/*.spec.js'], env: {} } };
