// Turns the examples of a rule into tests. A weak check must be reported, and a sound one must not.
import { expect, m, mocks, test } from './runner.js';

export const IS_VITEST = 'soft' in expect;

/** Collects what goes to standard error under a setting, until the result is called. */
export function listen(doubtfulPasses) {
  const restore = m.configure({ doubtfulPasses });
  const { write } = process.stderr;
  const warnings = [];
  process.stderr.write = (text) => warnings.push(text);
  return () => {
    process.stderr.write = write;
    restore();
    return warnings;
  };
}

async function run(check, setting) {
  const stop = listen(setting);
  let failure;
  try {
    await check();
  } catch (error) {
    failure = error.message;
  }
  return { failure, warnings: stop() };
}

const SILENT = { failure: undefined, warnings: [] };

async function expectFinding(check, parts) {
  const [warned, failed] = [await run(check, 'warn'), await run(check, 'fail')];
  expect(warned).toEqual({
    warnings: [expect.stringMatching(/^matchwise: doubtful pass at \S+\.test\.[jt]s:\d+:\d+\n/)],
  });
  expect(failed).toEqual({ failure: expect.stringContaining('likely slip'), warnings: [] });
  for (const text of [warned.warnings[0], failed.failure]) {
    for (const part of parts) expect(text).toContain(part);
    expect(text).toMatch(/\n *If you mean it, .*doubtfulPasses.*\n?$/);
  }
}

/** The finding must hold each of `parts`. */
export function weak(title, check, ...parts) {
  test(`weak: ${title}`, async () => {
    expect(await run(check, 'allow')).toEqual(SILENT);
    await expectFinding(check, parts);
  });
}

/** Only some runners or versions pass this check. In the others it must keep their own failure. */
export function weakIfItPasses(title, check, ...parts) {
  test(`weak if it passes: ${title}`, async () => {
    const alone = await run(check, 'allow');
    if (alone.failure === undefined) await expectFinding(check, parts);
    else expect([await run(check, 'warn'), await run(check, 'fail')]).toEqual([alone, alone]);
  });
}

export function sound(title, check) {
  test(`sound: ${title}`, async () => {
    expect([await run(check, 'warn'), await run(check, 'fail')]).toEqual([SILENT, SILENT]);
  });
}

export function calledWithEach(...calls) {
  const mock = mocks.fn();
  for (const args of calls) mock(...args);
  return mock;
}

/** Stands for code under test, which lies in another file than its test. */
export const nameOf = (user) => user.name;
