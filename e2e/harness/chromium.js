import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT, run } from './project.js';

function onPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

const installedChromium = () => process.env.CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');

/** The path of a Chromium: `CHROMIUM`, one on the PATH or, for root on Debian, a freshly installed one. */
export async function findChromium() {
  let output = '';
  if (!installedChromium() && onPath('apt-get')) {
    for (const step of ['update', 'install -y --no-install-recommends chromium'])
      output += (await run(['apt-get', ...step.split(' ')], ROOT, { DEBIAN_FRONTEND: 'noninteractive' })).output;
  }
  const path = installedChromium();
  if (!path) throw new Error(`Browser mode needs Chromium. Install it, or set CHROMIUM to its path.\n${output}`);
  return path;
}
