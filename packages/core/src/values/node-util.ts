// What only Node can tell. Core also runs in browsers, so it cannot import Node's modules, and does without them there.

function nodeProcess(): NodeJS.Process | undefined {
  return globalThis.process;
}

export function nodeUtil(): typeof import('node:util') | undefined {
  return nodeProcess()?.getBuiltinModule?.('util');
}

let isProxy: ((value: object) => boolean) | undefined;

/** A proxy may answer to keys that it does not list, and runs code for each read. In a browser any object may be one. */
export function mayBeProxy(value: object): boolean {
  isProxy ??= nodeUtil()?.types?.isProxy;
  return isProxy?.(value) !== false;
}

/** Runs `work`, and adds each promise that it makes to `promises`. */
export function collectingPromises<Result>(promises: Promise<unknown>[], work: () => Result): Result {
  let stop: unknown;
  try {
    stop = nodeProcess()
      ?.getBuiltinModule?.('v8')
      .promiseHooks.onInit((promise) => void promises.push(promise));
  } catch {
    // Bun has the module, but not the hooks.
  }
  try {
    return work();
  } finally {
    (stop as (() => void) | undefined)?.();
  }
}
