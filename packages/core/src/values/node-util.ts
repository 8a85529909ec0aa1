/** Core cannot import it, since it also runs in browsers. There this gives nothing. */
export function nodeUtil(): typeof import('node:util') | undefined {
  return (globalThis.process as NodeJS.Process | undefined)?.getBuiltinModule?.('util');
}
