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

/** One value for all copies of the library in a test file. */
export function sharedAs<Value>(name: string, make: () => Value): Value {
  return ((globalThis as Record<symbol, Value | undefined>)[Symbol.for(`matchwise.${name}`)] ??= make());
}
