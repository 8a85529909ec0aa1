const SAID = Symbol.for('matchwise.unserved');

/**
 * Says that the audit is off. The entry loads anew for each test file, so only the runner's first worker speaks, and it
 * leaves a mark on the stream, which outlives a file's sandbox.
 */
export function sayUnserved(reason: string): void {
  const { stderr, env } = (globalThis.process ?? {}) as Partial<NodeJS.Process>;
  if (Number(env?.JEST_WORKER_ID ?? env?.VITEST_WORKER_ID) > 1 || (stderr && SAID in stderr)) return;
  const text = `matchwise: the audit is off. ${reason}\n`;
  if (stderr) Object.assign(stderr, { [SAID]: true }).write(text);
  else console.warn(text);
}
