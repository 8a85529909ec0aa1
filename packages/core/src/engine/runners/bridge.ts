import type { Definition } from '../../protocol/matcher.ts';
import type { Tester } from '../../protocol/shared-state.ts';
import type { Lists } from '../equality/lists.ts';
import { runnerOf } from '../evaluate.ts';
import { Run } from '../walking/run.ts';

/** The engine of release 0.1 has these members beyond its documented context, under exactly these names. */
interface ReleasedRun {
  readonly mode: number;
  readonly testers: readonly Tester[];
  lists?: Lists;
}

/**
 * Makes the `match` that the engine of release 0.1 calls when a matcher of this release stands inside one of its own.
 * That engine knows neither the newer rules nor the kinds, so the bridge starts a run of this engine. Later engines
 * call `definition.judge`, and never get here.
 */
export function bridgeTo(make: (args: unknown[]) => object): Definition['match'] {
  return function match(value, ...args) {
    const outer = this as unknown as ReleasedRun;
    const run = new Run(runnerOf({ testers: outer.testers }), { lists: (outer.lists ??= new WeakMap()) });
    return run.start(value, make(args), outer.mode);
  };
}
