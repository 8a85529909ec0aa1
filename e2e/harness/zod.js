// Zod ships its tests, so they serve as a real suite. They are copied from its package at test time.
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runVitest } from './runners.js';

export const ZOD = 'zod@4.6.7';

/** Copies the source to the folder `zod`, and passes each test file through `rewrite`. */
export function copyZod(project, rewrite = (source) => source) {
  const source = join(project.directory, 'zod');
  cpSync(join(project.directory, 'node_modules/zod/src'), source, { recursive: true });
  const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.test.ts'));
  project.write(Object.fromEntries(files.map((name) => [`zod/${name}`, rewrite(project.read(`zod/${name}`))])));
}

/** A few files need packages that Zod does not ship, and run no test. */
export function runZodInVitest(project, dir, setupFiles, options = { pool: 'threads' }) {
  const config = `export default {
  resolve: { alias: [{ find: /^zod(\\/.*)?$/, replacement: ${JSON.stringify(join(project.directory, 'zod$1/index.ts'))} }] },
  test: ${JSON.stringify({ dir, setupFiles, testTimeout: 60_000, ...options })},
};`;
  return runVitest(project, config, { mayBreak: true });
}
