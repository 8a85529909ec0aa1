import type { AnyMap, Parts, Shown } from '../kinds/kind.ts';
import type { Outcome } from '../protocol/outcome.ts';
import type { Rules } from '../protocol/rules.ts';
import type { Bag } from '../values/objects.ts';
import { Viewer } from './accessor-cache.ts';
import { compareViews } from './accessors.ts';
import { BOTH_SIDES, compareArrays, compareLists } from './arrays.ts';
import { cannotTell } from './blind-spots.ts';
import { ThrowAnalysis } from './cannot-throw.ts';
import { compare } from './compare.ts';
import type { Graph } from './graph.ts';
import { compareMaps } from './maps.ts';
import { pairUp } from './pair-up.ts';
import { compareKeys } from './records.ts';
import type { Runner } from './runner.ts';
import { Trail } from './trail.ts';
import type { Walk } from './walk.ts';

/** The ways to compare that the kinds of values are offered. The engine adds what matchers need. */
export abstract class Comparing {
  readonly trail = new Trail();
  readonly compare = compare;
  readonly hasTesters: boolean;
  graph: Graph | undefined;
  private ownViewer: Viewer | undefined;
  private throwAnalysis: ThrowAnalysis | undefined;

  constructor(readonly runner: Runner) {
    this.hasTesters = runner.testers.length > 0;
  }

  get inGraph(): boolean {
    return this.graph !== undefined;
  }

  get viewer(): Viewer {
    return (this.ownViewer ??= new Viewer());
  }

  set viewer(viewer: Viewer) {
    this.ownViewer = viewer;
  }

  byKeys(this: Walk, value: Parts, pattern: Parts, rules: Rules): Outcome {
    return compareKeys(this, value.holder, pattern.holder, rules, value.keys, pattern.keys);
  }

  asArrays(this: Walk, value: Bag, pattern: Bag, rules: Rules): Outcome {
    return compareArrays(this, value, pattern, rules);
  }

  asLists(this: Walk, elements: readonly unknown[], patterns: readonly unknown[], rules: Rules): Outcome {
    return compareLists(this, elements, patterns, rules);
  }

  inAnyOrder(this: Walk, elements: readonly unknown[], patterns: readonly unknown[], rules: Rules): Outcome {
    return pairUp(this, elements, patterns, BOTH_SIDES, rules).outcome;
  }

  asMaps(this: Walk, map: AnyMap, patterns: AnyMap, rules: Rules): Outcome {
    return compareMaps(this, map, patterns, rules);
  }

  byViews(this: Walk, value: Bag, pattern: Bag, rules: Rules, shown: Shown, ofFields: Outcome): Outcome {
    return compareViews(this, value, pattern, rules, shown, ofFields);
  }

  byRunner(value: unknown, pattern: unknown): boolean {
    return this.runner.equals(value, pattern);
  }

  askTesters(value: unknown, pattern: unknown): boolean | undefined {
    return this.runner.askTesters(value, pattern);
  }

  cannotTell(this: Walk, problemAndRemedy: string, pattern: unknown): Outcome {
    return cannotTell(this, problemAndRemedy, pattern);
  }

  mayThrow(value: unknown, pattern: unknown, rules: Rules): boolean {
    if (this.hasTesters || rules.partial || rules.strict) return true;
    this.throwAnalysis ??= new ThrowAnalysis((instance) =>
      this.viewer.sightsOf(instance).flatMap(({ seen, threw }) => (threw ? [] : [seen])),
    );
    return !this.throwAnalysis.cannotThrow(value, pattern);
  }
}
