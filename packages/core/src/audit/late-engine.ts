// Loading the engine takes longer than all else that the audit does in a small test file, and most files never need it.
// So the rules import only small files, and ask for the rest when they meet a negation, an instance or a finding.
import type { ENGINE } from './engine.ts';

export type Engine = typeof ENGINE;

let load: () => Engine;
let loaded: Engine | undefined;

export function loadEngineBy(loader: () => Engine): void {
  load = loader;
}

export function engineIfLoaded(): Engine | undefined {
  return loaded;
}

/** Throws if the runner refuses to load a module just now. */
export function engine(): Engine {
  // Other entries share the engine, and may have used it already.
  if (!loaded) (loaded = load()).forgetInspections();
  return loaded;
}

export function tryEngine(): Engine | undefined {
  try {
    return engine();
  } catch {
    return undefined;
  }
}
