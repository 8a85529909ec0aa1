// Wraps the features that only Node has. Core also runs in browsers, so it looks Node's modules up at run time, and
// does without them where they are missing.

function nodeProcess(): NodeJS.Process | undefined {
  return globalThis.process;
}

export function nodeUtil(): typeof import('node:util') | undefined {
  return nodeProcess()?.getBuiltinModule?.('util');
}

let isProxy: ((value: object) => boolean) | undefined;

/**
 * Callers avoid proxies, which run code for each read and may have keys that they do not list. Where Node cannot be
 * asked, as in a browser, every object may be one.
 */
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
