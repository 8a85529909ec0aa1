import { isArray } from './intrinsics.ts';
import { isObjectOrFunction } from './objects.ts';

/** Returns the argument lists of a mock of Jest, Vitest, Bun, `node:test` or Sinon, or `undefined` for other values. */
export function callsOf(value: unknown): (readonly unknown[])[] | undefined {
  if (!isObjectOrFunction(value)) return undefined;
  if (value.isSinonProxy === true && isArray(value.args)) return [...(value.args as unknown[][])];
  const calls = typeof value === 'function' ? (value as { mock?: { calls?: unknown } }).mock?.calls : undefined;
  return isArray(calls)
    ? calls.map((call) => (isArray(call) ? call : (call as { arguments: unknown[] }).arguments))
    : undefined;
}
