import {
  countAssertion,
  type Host,
  misuse,
  runnerStyles,
  type RunnerTools,
  throwErrors,
} from '@matchwise/core/adapter';
import { expect } from 'bun:test';

const PROBE = 'toShowItsContextToMatchwise';

/** Before 1.5, `toEqual` takes our matchers for plain values, so `.not.toEqual` would pass whatever they say. */
export function refuseOldBun(): void {
  const { version } = (globalThis as unknown as { Bun: { version: string } }).Bun;
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major < 1 || (major === 1 && minor < 5))
    throw misuse(
      '@matchwise/bun',
      `this is Bun ${version}, whose toEqual cannot run nested matchers. Use Bun 1.5 or later.`,
    );
}

let kept: RunnerTools | undefined;

/** Bun shows its equality and testers only to a custom matcher. The list of testers in it stays current. */
export function matcherContext(): RunnerTools {
  if (kept) return kept;
  expect.extend({
    [PROBE]() {
      kept = this; // eslint-disable-line @typescript-eslint/no-this-alias -- keeping it is the point
      return { pass: true, message: () => '' };
    },
  });
  const forms = expect as unknown as Record<typeof PROBE, () => { asymmetricMatch(value: unknown): boolean }>;
  forms[PROBE]().asymmetricMatch(0);
  if (!kept)
    throw misuse('@matchwise/bun', 'this version of Bun does not show its equality testers. Update matchwise.');
  return kept;
}

export const bunHost: Host = {
  testers: () => matcherContext().customTesters ?? [],
  equality: () => ({
    equals: (value, pattern, testers, isStrict) => matcherContext().equals(value, pattern, testers, isStrict),
  }),
  styles: () => runnerStyles(matcherContext().utils),
  errorFor: throwErrors,
  // Bun's diff asks a matcher for no reasons.
  assertionId: () => undefined,
  countAssertion: () => countAssertion(expect),
};
