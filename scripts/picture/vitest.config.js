import { onSource } from '../../vitest.config.js';

const { resolve, test } = onSource('picture', ['scripts/picture/*.spec.js']);

// The picture shows colours, which the tests turn off.
export default { resolve, test: { ...test, env: {} } };
