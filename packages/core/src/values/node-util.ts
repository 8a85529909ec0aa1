/** Core cannot import it, since it also runs in browsers. There this gives nothing. */
export function nodeUtil(): typeof import('node:util') | undefined {
  return (globalThis.process as NodeJS.Process | undefined)?.getBuiltinModule?.('util');
}

let isProxy: ((value: object) => boolean) | undefined;

/** A proxy may answer to keys that it does not list, and runs code for each read. A browser cannot tell one. */
export function mayBeProxy(value: object): boolean {
  isProxy ??= nodeUtil()?.types?.isProxy;
  return isProxy?.(value) !== false;
}
