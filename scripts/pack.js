// Writes the packages' tarballs to release/. pnpm packs them, as it rewrites `workspace:` and adds the licence.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

rmSync(`${root}release`, { recursive: true, force: true });
execFileSync(
  'npx',
  ['-y', 'pnpm@10.34.10', '--filter', './packages/*', 'pack', '--pack-destination', `${root}release`],
  {
    cwd: root,
    stdio: ['ignore', 'ignore', 'inherit'],
    shell: process.platform === 'win32',
  },
);
console.log('Packed into release/');
