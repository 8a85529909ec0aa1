import type { Definition } from '../../protocol/matcher.ts';
import type { Tester } from '../../protocol/shared-state.ts';
import type { Lists } from '../equality/lists.ts';
import { runnerOf } from '../evaluate.ts';
import { Walk } from '../walking/walk.ts';

/** The engine of release 0.1 has these members beyond its documented context, under exactly these names. */
interface ReleasedWalk {
  readonly mode: number;
  readonly testers: readonly Tester[];
  lists?: Lists;
}

/**
 * Makes the `match` that the engine of release 0.1 calls when a matcher of this release stands inside one of its own.
 * That engine knows neither the newer rules nor the kinds, so the bridge starts a walk of this engine. Later engines
 * call `definition.judge`, and never get here.
 */
export function bridgeTo(make: (args: unknown[]) => object): Definition['match'] {
  return function match(value, ...args) {
    const outer = this as unknown as ReleasedWalk;
    const walk = new Walk(runnerOf({ testers: outer.testers }), { lists: (outer.lists ??= new WeakMap()) });
    return walk.start(value, make(args), outer.mode);
  };
}
