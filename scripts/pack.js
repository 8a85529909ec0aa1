// Writes the packages' tarballs to release/. pnpm packs them, as it rewrites `workspace:` and adds the licence.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { PNPM, Project, ROOT } from '../e2e/harness/project.js';

const release = join(ROOT, 'release');

rmSync(release, { recursive: true, force: true });
await new Project(ROOT).succeed([...PNPM, '--filter', './packages/*', 'pack', '--pack-destination', release]);
console.log('Packed into release/');
