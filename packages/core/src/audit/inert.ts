// Asks about a value that the runner has not looked into, and so runs none of its code: no getter, no trap of a proxy
// and no `toJSON`.
import { isArray } from '../values/intrinsics.ts';
import { nodeUtil } from '../values/node-util.ts';
import { classNameOf, isObject, isPlainObject } from '../values/objects.ts';
import { engine } from './late-engine.ts';

const WIDTH = 66;

const types = nodeUtil()?.types;

export function isNativePromise(value: unknown): value is object {
  return types ? types.isPromise(value) : value instanceof Promise;
}

export function isProxy(value: unknown): boolean {
  return types?.isProxy(value) === true;
}

/** Prints a value whose code may run, or which has none. */
export function printWhole(value: unknown): string {
  return engine().print(value, WIDTH);
}

/** Prints a primitive, and only names an object. */
export function printInert(value: unknown): string {
  if (!isObject(value)) return printWhole(value);
  return isArray(value) ? '[…]' : isPlainObject(value) ? '{…}' : `${classNameOf(value)} {…}`;
}
