import { configDefaults } from 'vitest/config';
import { onSource } from '../../vitest.config.js';

const unit = onSource('mutation', ['packages/*/src/**/*.test.js', 'e2e/shared-suite/*.test.js']);

// Each mutant runs the tests again, so the modules are loaded once and the slowest files are left out.
// Leaving a test out can only lower the score.
export default {
  ...unit,
  test: {
    ...unit.test,
    isolate: false,
    setupFiles: ['scripts/mutation/setup.js'],
    env: { ...unit.test.env, SAMPLE_SHARE: '0.04', CASES_FACTOR: '0.25' },
    exclude: [
      ...configDefaults.exclude,
      '**/{laws,differential,dom,files,unwrapping,limits,hints,fuzz,graph,accessors,report,somewhere}.test.js',
    ],
  },
};
