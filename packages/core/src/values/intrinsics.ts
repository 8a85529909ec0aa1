// Reading a global crosses Jest's sandbox and is slow, so hot paths use these copies.
export const {
  getOwnPropertyDescriptor,
  getOwnPropertyNames,
  getOwnPropertySymbols,
  getPrototypeOf,
  hasOwn,
  is,
  keys: stringKeys,
  values: valuesOf,
} = Object;
export const { isArray } = Array as { isArray: (value: unknown) => value is unknown[] };
export const { iterator: iteratorKey, toStringTag: tagKey } = Symbol;
export const objectPrototype = Object.prototype;
export const NativeMap = Map;
export const NativeSet = Set;

/**
 * Returns the one value that all copies of core in a test file share under `name`. Earlier releases use these names
 * too, so neither a name nor the members of its value may be renamed.
 */
export function sharedAs<Value>(name: string, make: () => Value): Value {
  return ((globalThis as Record<symbol, Value | undefined>)[Symbol.for(`matchwise.${name}`)] ??= make());
}
