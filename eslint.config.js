import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of core. Each may import only from those before it. */
const LAYERS = [
  'types',
  'values',
  'protocol',
  'kinds',
  'print',
  'pairing',
  'doubts',
  'report',
  'engine',
  'matchers',
  'adapter',
  'audit',
];

const NO_RUNNER = { group: ['vitest', 'expect', '@jest/globals', 'jest-*'], message: 'Core knows no runner.' };
const NO_NODE = { group: ['node:*'], message: 'Only the file matchers may use Node.' };

function restrict(files, layer, others) {
  const above = LAYERS.slice(LAYERS.indexOf(layer) + 1);
  const upward = { regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports point one way: see LAYERS.' };
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns: [upward, ...others] }] } };
}

export default ts.config(
  { ignores: ['**/dist', 'release', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    plugins: { 'import-x': importX },
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    settings: {
      'import-x/extensions': ['.js', '.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-duplicates': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      eqeqeq: 'error',
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: 'tsconfig.json' } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  LAYERS.map((layer) => restrict(`packages/core/src/${layer}/**/*.ts`, layer, [NO_RUNNER, NO_NODE])),
  restrict('packages/core/src/matchers/files/*.ts', 'matchers', [NO_RUNNER]),
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['e2e/shared-suite/dom.test.js'], languageOptions: { globals: globals.browser } },
  {
    // The type tests are about `any`, bare expressions and errors.
    files: ['e2e/**/{types,type-tests}/*.ts'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-namespace': 'off',
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-expect-error': false }],
    },
  },
);
