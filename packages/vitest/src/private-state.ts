// This file holds all that the adapter reads of Vitest beyond its public interface.
// e2e/shared-suite/private-state.test.js fails if any of it moves.
import { type CountingExpect, misuse, type RunnerTools } from '@matchwise/core/adapter';

export interface Test {
  readonly id: string;
  readonly type: string;
  readonly name: string;
  readonly file?: { readonly name: string };
  readonly concurrent?: boolean;
  readonly result?: { retryCount?: number; repeatCount?: number; errors?: Error[] };
  /** Reading `expect` creates it, and Vitest then counts assertions on that one alone; `_local` tells if it exists. */
  readonly context?: { readonly _local?: boolean; readonly expect: CountingExpect };
}

function fromGlobal(key: symbol | string): unknown {
  return (globalThis as Record<symbol | string, unknown>)[key];
}

/** Finds `expect` for tests without the setup entry. The main entry cannot import Vitest, as it is also CommonJS. */
export function globalExpect(): CountingExpect | undefined {
  const expect = fromGlobal(Symbol.for('expect-global')) as CountingExpect | undefined;
  if (expect || !fromGlobal('__vitest_worker__')) return expect;
  throw misuse('matchwise', "Vitest's expect was not found, so its equality testers are unknown. Add the setup entry.");
}

/** The object from which the `expect` of each test's context gets its asymmetric forms. */
export function contextAsymmetricForms(): unknown {
  return fromGlobal(Symbol.for('asymmetric-matchers-object'));
}

/** The running test, unless tests run concurrently: then Vitest knows only the one that started last. */
export function currentTest(): Test | undefined {
  const task = (fromGlobal('__vitest_worker__') as { current?: Test } | undefined)?.current;
  return task?.type === 'test' && !task.concurrent ? task : undefined;
}

export function ownExpectOf(test: Test | undefined): CountingExpect | undefined {
  return test?.context?._local ? test.context.expect : undefined;
}

const contexts = new WeakMap<object, RunnerTools>();

/**
 * What Vitest gives a matcher as `this`: its equality, the user's testers and its colours. Only a native form gets that
 * publicly. Without the testers a verdict could be wrong, so their loss is an error.
 */
export function matcherContextOf(expect: object): RunnerTools {
  let context = contexts.get(expect);
  if (context) return context;
  context = (expect as { anything(): { getMatcherContext?(expect: object): RunnerTools } })
    .anything()
    .getMatcherContext?.(expect);
  if (!context || !Array.isArray(context.customTesters))
    throw misuse(
      'matchwise',
      'this version of Vitest does not show its equality testers outside a native form. Use a native form, or update matchwise.',
    );
  contexts.set(expect, context);
  return context;
}

interface Flagged {
  readonly __flags?: {
    readonly message?: string;
    readonly soft?: boolean;
    readonly error?: Error;
    readonly 'vitest-test'?: Test;
  };
}

/** The second argument of `expect`, given a custom matcher's `this`. */
export function customMessageOf(context: unknown): string | undefined {
  return (context as { assertion?: Flagged } | undefined)?.assertion?.__flags?.message;
}

/** The stack from where the test wrote `.resolves` or `.rejects`, given a custom matcher's `this`. */
export function awaitingStackOf(context: unknown): string | undefined {
  return (context as { assertion?: Flagged } | undefined)?.assertion?.__flags?.error?.stack;
}

/** The failures that `expect.soft` has recorded so far, or `undefined` for any other assertion. */
export function softErrorsOf(assertion: object): readonly Error[] | undefined {
  const flags = (assertion as Flagged).__flags;
  return flags?.soft ? (flags['vitest-test']?.result?.errors ?? []) : undefined;
}

/**
 * Every `expect` hands its result and the test to `withTest`, and `expect.soft` then calls `withContext`. If they go,
 * only the audit's rule for a missing matcher falls silent, and e2e/audit-entry fails.
 */
export const METHODS_OF_EVERY_EXPECT = ['withTest', 'withContext'];
