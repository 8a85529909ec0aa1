// A setup entry that finds checks of Jest's own matchers which have passed and prove nothing.
import { type Engine, Expectations, loadEngineBy, REVIEWERS, sayUnserved, tryEngine } from '@matchwise/core/audit';
import { expect, install } from './built-ins.ts';
import { matcherContextOf, registeredMatcher } from './private-state.ts';

interface Globals extends Record<'beforeAll' | 'afterEach' | 'afterAll', (hook: () => void) => void> {
  readonly test: { readonly concurrent: unknown };
  readonly jest: { unmock(name: string): void; isEnvironmentTornDown(): boolean };
}

/* eslint-disable @typescript-eslint/no-require-imports -- Jest provides its globals, and the engine loads late */

const IS_WATCHED = Symbol.for('matchwise.watched');

/** Gives Jest's globals, unless it is too early for them or this version hides what the audit must see. */
function globalsIfServed(): Globals | undefined {
  try {
    matcherContextOf(expect);
    const globals = require('@jest/globals') as Partial<Globals>;
    return globals.beforeAll && registeredMatcher('toBe') ? (globals as Globals) : undefined;
  } catch {
    return undefined;
  }
}

function loadEngineLate({ jest, test }: Globals): void {
  const file = './audit-engine.cjs';
  jest.unmock(file);
  loadEngineBy(() => {
    // Jest would fail the whole run for this `require`.
    if (jest.isEnvironmentTornDown()) throw new Error('The test file has ended.');
    return (require(file) as { ENGINE: Engine }).ENGINE;
  });
  // Jest 30 refuses to load a module once one of several concurrent tests has ended, so a file that has any loads it now.
  let { concurrent } = test;
  Object.defineProperty(test, 'concurrent', {
    get() {
      tryEngine();
      return concurrent;
    },
    set: (replacement: unknown) => void (concurrent = replacement),
  });
}

/** Only the global `expect` can be watched for a missing matcher. That of `@jest/globals` cannot be replaced. */
function watchGlobalExpect({ afterEach, afterAll }: Globals): void {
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

const globals = globalsIfServed();
if (globals) {
  loadEngineLate(globals);
  REVIEWERS.forEach(install);
  // A test file that imports the package `expect` registers Jest's own matchers anew.
  globals.beforeAll(() => REVIEWERS.forEach(install));
  watchGlobalExpect(globals);
} else sayUnserved('It needs Jest 29.7 or 30, and a place in setupFilesAfterEnv.');
