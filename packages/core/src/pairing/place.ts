import { ARRAY } from '../kinds/array.ts';
import { kindOf } from '../kinds/kind-of.ts';
import { type Facet, NOTHING, UNKNOWN } from '../kinds/kind.ts';
import { RECORD } from '../kinds/record.ts';
import { isMatcher } from '../protocol/matcher.ts';
import { NativeMap } from '../values/intrinsics.ts';
import { ownKeys } from '../values/keys.ts';
import { type Bag, isObject } from '../values/objects.ts';
import { isTraced } from '../values/traces.ts';

export type Step = PropertyKey | Facet;

const MAX_PARTS_SEARCHED = 200;

/** Whether a matcher may stand among an instance's fields. Then what its class shows does not count. */
function mayHoldMatcher(instance: Bag): boolean {
  const objects = [instance];
  for (const object of objects) {
    for (const key of ownKeys(object)) {
      const part = object[key];
      if (!isObject(part) || objects.includes(part)) continue;
      if (isMatcher(part)) return true;
      const kind = kindOf(part);
      if (kind.isWhole) continue;
      const showsAll = kind === ARRAY || kind === RECORD || (kind.isRecord === true && ownKeys(part).length > 0);
      if (!showsAll || objects.push(part) > MAX_PARTS_SEARCHED) return true;
    }
  }
  return false;
}

export function readFacet(facet: Facet, value: unknown): unknown {
  // `fields` of an instance takes a function with the same properties too.
  if (!isObject(value)) return facet.isView && typeof value === 'function' ? UNKNOWN : NOTHING;
  return facet.isView && mayHoldMatcher(value) ? UNKNOWN : facet.read(value);
}

/** A path into an element. One object stands for each path, so that it can be a Map key. */
export class Place {
  readonly mayChange: boolean;
  readonly isGuess: boolean;
  private children: Map<Step, Place> | undefined;

  constructor(readonly steps: readonly Step[] = []) {
    this.mayChange = steps.some((step) => typeof step === 'object' && step.isView === true);
    this.isGuess = steps.some((step) => typeof step === 'object' && step.isGuess === true);
  }

  child(step: Step): Place {
    const children = (this.children ??= new NativeMap<Step, Place>());
    let child = children.get(step);
    if (!child) children.set(step, (child = new Place([...this.steps, step])));
    return child;
  }

  /** What the element has here. `NOTHING` if it cannot equal any literal, and `UNKNOWN` if it may equal any. */
  read(element: unknown): unknown {
    try {
      let value = element;
      for (let level = 0; level < this.steps.length; level++) {
        const step = this.steps[level]!;
        if (value === UNKNOWN || isMatcher(value)) return UNKNOWN;
        if (value === NOTHING || value === undefined || value === null) return NOTHING;
        if (typeof step === 'object') value = readFacet(step, value);
        else value = isTraced(value) ? UNKNOWN : (value as Bag)[step];
      }
      return value === undefined ? NOTHING : isMatcher(value) ? UNKNOWN : value;
    } catch {
      // A pair that throws here cannot match. Whoever needs the error tries the pair itself.
      return NOTHING;
    }
  }
}
