// A setup entry that finds checks of Jest's own matchers which have passed and prove nothing.
import { Expectations, REVIEWERS, sayUnserved } from '@matchwise/core/audit';
import { expect, install } from './built-ins.ts';
import { matcherContextOf, registeredMatcher } from './private-state.ts';

type Hooks = Record<'beforeAll' | 'afterEach' | 'afterAll', (hook: () => void) => void>;

const IS_WATCHED = Symbol.for('matchwise.watched');

/** Gives Jest's hooks, unless it is too early for them or this version hides what the audit must see. */
function hooksIfServed(): Hooks | undefined {
  try {
    matcherContextOf(expect);
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- Jest provides it, so it need not be installed
    const hooks = require('@jest/globals') as Partial<Hooks>;
    return hooks.beforeAll && registeredMatcher('toBe') ? (hooks as Hooks) : undefined;
  } catch {
    return undefined;
  }
}

/** Only the global `expect` can be watched for a missing matcher. That of `@jest/globals` cannot be replaced. */
function watchGlobalExpect({ afterEach, afterAll }: Hooks): void {
  const scope = globalThis as { expect?: (...args: unknown[]) => object; [IS_WATCHED]?: true };
  if (typeof scope.expect !== 'function' || scope[IS_WATCHED]) return;
  scope[IS_WATCHED] = true;
  const expectations = new Expectations();
  // Jest 29 names a concurrent test only while its own function runs, so its findings wait for the end of the file.
  const runningTest = (): string | undefined => expect.getState().currentConcurrentTestName?.();
  scope.expect = new Proxy(scope.expect, {
    apply: (target, _, args: unknown[]) => expectations.watch(target(...args), runningTest()),
  });
  afterEach(() => expectations.settle((owner) => owner === runningTest()));
  afterAll(() => expectations.settle(() => true));
}

const hooks = hooksIfServed();
if (hooks) {
  REVIEWERS.forEach(install);
  // A test file that imports the package `expect` registers Jest's own matchers anew.
  hooks.beforeAll(() => REVIEWERS.forEach(install));
  watchGlobalExpect(hooks);
} else sayUnserved('It needs Jest 29.7 or 30, and a place in setupFilesAfterEnv.');
