// What the two adapters share. They bundle it; it is not an entry of the package.
import { type Host, shared, type Tester } from '../protocol/shared-state.ts';

export type { ExpectUtils, Host } from '../protocol/shared-state.ts';
export type {
  AsymmetricForms,
  CustomArguments,
  NativeMatchers,
  NativeName,
  NativeNames,
  Subject,
} from '../native/signatures.ts';
export { runnerStyles, type RunnerUtils } from '../report/styles.ts';
export { type Chain, expectThat } from './chain.ts';
export { type Expect, extendOn, type Factories, registerOn, type RegisterOptions } from './register.ts';

/** What `expect` keeps on the global object. Both runners use this key. */
export interface MatchersObject<State> {
  readonly customEqualityTesters?: readonly Tester[];
  readonly state?: State;
}

const MATCHERS_OBJECT = Symbol.for('$$jest-matchers-object');
const NO_TESTERS: readonly Tester[] = [];

export function fromGlobal(key: symbol | string): unknown {
  return (globalThis as Record<symbol | string, unknown>)[key];
}

export function matchersObject<State>(): MatchersObject<State> | undefined {
  return fromGlobal(MATCHERS_OBJECT) as MatchersObject<State> | undefined;
}

/** Lets every matcher in this test file, from any copy of core, ask the runner. It adds nothing to `expect`. */
export function connect(host: Omit<Host, 'testers'>): void {
  shared.host = { ...host, testers: () => matchersObject()?.customEqualityTesters ?? NO_TESTERS };
}
