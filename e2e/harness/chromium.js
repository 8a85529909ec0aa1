import { ROOT, run } from './project.js';

async function onPath() {
  const { output } = await run(
    ['sh', '-c', 'command -v chromium || command -v chromium-browser || command -v google-chrome'],
    ROOT,
  );
  return output.trim() || undefined;
}

/** The path of a Chromium: `CHROMIUM`, one on the PATH or, for root on Debian, a freshly installed one. */
export async function findChromium() {
  const present = process.env.CHROMIUM ?? (await onPath());
  if (present) return present;
  const { output } = await run(
    ['sh', '-c', 'apt-get update && apt-get install -y --no-install-recommends chromium'],
    ROOT,
    { DEBIAN_FRONTEND: 'noninteractive' },
  );
  const installed = await onPath();
  if (!installed) throw new Error(`Browser mode needs Chromium. Install it, or set CHROMIUM to its path.\n${output}`);
  return installed;
}
