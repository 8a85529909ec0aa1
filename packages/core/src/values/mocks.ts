import { isArray } from './intrinsics.ts';
import { isObjectOrFunction } from './objects.ts';

/** The argument lists of a mock of Jest, Vitest, Bun, `node:test` or Sinon. Nothing for any other value. */
export function callsOf(value: unknown): (readonly unknown[])[] | undefined {
  if (!isObjectOrFunction(value)) return undefined;
  if (value.isSinonProxy === true && isArray(value.args)) return [...(value.args as unknown[][])];
  const calls = typeof value === 'function' ? (value as { mock?: { calls?: unknown } }).mock?.calls : undefined;
  return isArray(calls)
    ? calls.map((call) => (isArray(call) ? call : (call as { arguments: unknown[] }).arguments))
    : undefined;
}
