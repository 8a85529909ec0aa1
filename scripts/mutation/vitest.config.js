import { onSource } from '../../vitest.config.js';

// Each mutant runs the tests again, so only the quick tests of equality take part, and the modules are loaded once.
// To mutate another file, list its tests here. Leaving a test out can only lower the score.
const TESTS = [
  'packages/core/src/**/{index,compare,equality,rules,kinds,engine,misuse,objects}.test.js',
  'e2e/shared-suite/{any-rest,foreign,testers,verdicts}.test.js',
];

export default onSource('mutation', TESTS, { isolate: false, setupFiles: ['scripts/mutation/setup.js'] });
