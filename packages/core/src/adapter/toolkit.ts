// Exports what the adapters share. They bundle it, so it is not an entry of the package. They import chain.ts and
// explain.ts directly, which keeps those out of what a setup entry loads.
import { type Host, shared } from '../protocol/shared-state.ts';

export { misuse } from '../protocol/errors.ts';
export { specOf } from '../protocol/matcher.ts';
export type { CustomArguments } from './native-arguments.ts';
export type {
  ArgumentsOfForm,
  AsymmetricForms,
  Forms,
  NativeMatchers,
  NativeName,
  Subject,
} from './native-signatures.ts';
export type { ExpectUtils, Host, Tester } from '../protocol/shared-state.ts';
export type { Unchecked } from '../types/matcher.ts';
export { sidesOf } from '../report/sides.ts';
export { runnerStyles, type RunnerUtils } from '../report/styles.ts';
export { type CountingExpect, countAssertion, messageOf, withoutCounting } from './counting.ts';
export type { RunnerTools } from './explain.ts';
export {
  define,
  type Expect,
  type Placement,
  extendOn,
  type Factories,
  registeredExpect,
  registerOn,
  type RegisterOptions,
} from './register.ts';

/** Lets every matcher in this test file, from any copy of core, ask the runner. It adds nothing to `expect`. */
export function connect(host: Host): void {
  shared.host = host;
}

/**
 * Makes a native form throw if matching met an error. A runner that uses the form as an asymmetric matcher would
 * otherwise let `.not` pass.
 */
export const throwErrors: Host['errorFor'] = (_context, message, failure) =>
  failure.errored ? new Error(message()) : undefined;
