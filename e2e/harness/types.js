import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readRepositoryFile, ROOT } from './project.js';

export const TYPE_TEST_PACKAGES = ['zod@4', 'valibot@1', 'neverthrow@8', '@octokit/webhooks-types@7'];

/** Where `expect` gets its types from. */
export const TYPE_SOURCES = {
  '@types/jest': {
    adapter: '@matchwise/jest',
    types: ['jest'],
    runner: `const globalExpect = expect;\nexport { globalExpect as expect };
export declare function typedMock<F extends (...args: any[]) => any>(): jest.Mock<ReturnType<F>, Parameters<F>>;
export declare const mocks: typeof jest;`,
  },
  '@jest/globals': {
    adapter: '@matchwise/jest',
    types: [],
    runner: `import type { jest } from '@jest/globals';\nexport { expect } from '@jest/globals';
export declare function typedMock<F extends (...args: any[]) => any>(): jest.Mock<F>;
export declare const mocks: typeof jest;`,
  },
  vitest: {
    adapter: '@matchwise/vitest',
    types: [],
    runner: `import type { Mock } from 'vitest';\nexport { expect, vi as mocks } from 'vitest';
export declare function typedMock<F extends (...args: any[]) => any>(): Mock<F>;`,
  },
  'bun:test': {
    adapter: '@matchwise/bun',
    types: ['bun'],
    runner: `import type { Mock } from 'bun:test';\nexport { expect, jest as mocks } from 'bun:test';
export declare function typedMock<F extends (...args: any[]) => any>(): Mock<F>;`,
  },
  '@playwright/test': {
    adapter: '@matchwise/playwright',
    types: [],
    runner: `import { type Mock, mock } from 'node:test';\nexport { expect } from '@matchwise/playwright';
export const mocks = { fn: mock.fn, spyOn: mock.method };
declare global { namespace PlaywrightTest { interface Matchers<R, T> { toHaveBeenCalledWith(...args: unknown[]): R } } }
export declare function typedMock<F extends (...args: any[]) => any>(): Mock<F>;`,
  },
};

/** Elsewhere, `.resolves` and `.rejects` have one type. docs/types.md names this limit. */
function checksResolves(project, source) {
  if (source !== 'vitest') return source === '@jest/globals';
  return parseInt(JSON.parse(project.read('node_modules/vitest/package.json')).version) >= 5;
}

/** Writes the type tests as a project of their own, so that no other source's globals can leak in. Returns its folder. */
export function writeTypeTests(project, source, options = {}, rename = (text) => text) {
  const { types, runner } = TYPE_SOURCES[source];
  const adapter = rename(TYPE_SOURCES[source].adapter);
  const folder = `types-${source.replace(/\W/g, '')}`;
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module: 'nodenext',
    lib: ['esnext', 'dom', 'dom.iterable'],
    types: ['node', ...types, ...(source === '@playwright/test' ? [] : [`${adapter}/setup`])],
    skipLibCheck: true,
    ...options,
  };
  const tests = ['e2e/released/types', 'e2e/type-tests'].flatMap((origin) =>
    readdirSync(join(ROOT, origin)).map((name) => [
      `${folder}/${name}`,
      readRepositoryFile(`${origin}/${name}`)
        .replaceAll('ADAPTER/fs', adapter.startsWith('@') ? `${adapter}/fs` : 'matchwise/fs')
        .replaceAll('ADAPTER', adapter),
    ]),
  );
  project.write({
    ...Object.fromEntries(tests.filter(([path]) => checksResolves(project, source) || !path.endsWith('/resolves.ts'))),
    [`${folder}/runner.ts`]: rename(runner),
    [`${folder}/tsconfig.json`]: { compilerOptions },
    [`${folder}/package.json`]: { type: source.includes('jest') ? 'commonjs' : 'module' },
  });
  return folder;
}

export function typeCheck(project, folder, compiler = 'typescript') {
  return project.run([...project.node, `node_modules/${compiler}/bin/tsc`, '-p', folder]);
}
