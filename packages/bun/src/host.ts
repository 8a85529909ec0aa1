import {
  countAssertion,
  type Host,
  misuse,
  runnerStyles,
  type RunnerTools,
  specOf,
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

type Method = (this: unknown, ...args: unknown[]) => unknown;

const INSTEAD = {
  toMatchObject: 'toMatchPattern(matcher)',
  toThrow: 'toMatchPattern(throws(matcher))',
  toThrowError: 'toMatchPattern(throws(matcher))',
};

/** These take a matcher of ours for a plain value, so under `.not` they would pass whatever it says. */
export function refuseUnseenMatchers(): void {
  const methods = expect.prototype as Record<string, Method>;
  for (const [name, instead] of Object.entries(INSTEAD)) {
    const builtIn = methods[name]!;
    methods[name] = function (...args) {
      if (specOf(args[0])) throw misuse(name, `Bun does not run a matcher that is its whole argument. Use ${instead}.`);
      // Bun drops the frame of a tail call, so its code frame still shows the test.
      return builtIn.apply(this, args);
    };
  }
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
