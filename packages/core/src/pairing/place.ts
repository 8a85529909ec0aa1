import { ARRAY } from '../kinds/array.ts';
import { kindOf } from '../kinds/kind-of.ts';
import { RECORD } from '../kinds/record.ts';
import { isMatcher } from '../protocol/matcher.ts';
import { type Projection, NOTHING, type Step, UNKNOWN } from '../protocol/projection.ts';
import { isArray, NativeMap } from '../values/intrinsics.ts';
import { ownKeys } from '../values/keys.ts';
import { wasMutated } from '../values/mutations.ts';
import { type Bag, isObject } from '../values/objects.ts';

const MAX_PARTS_SEARCHED = 200;
const MAX_PARTS_OF_ONE = 20_000;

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

/** A proxy may throw at this question, which a matcher would never have asked. */
function mayBeMatcher(value: unknown): boolean {
  try {
    return isMatcher(value);
  } catch {
    return true;
  }
}

export function readFacet(facet: Projection, value: unknown): unknown {
  if (facet.takesAnyValue) return facet.read(value as Bag);
  // `fields` of an instance takes a function with the same properties too.
  if (!isObject(value)) return facet.isView && typeof value === 'function' ? UNKNOWN : NOTHING;
  return facet.isView && mayHoldMatcher(value) ? UNKNOWN : facet.read(value);
}

/** What each facet has made of each value. Many places may lie inside one parsed text. */
type Unwrapped = Map<Projection, Map<unknown, unknown>>;

/** A path into an element. One object stands for each path, so that it can be a Map key. */
export class Place {
  readonly steps: readonly Step[];
  readonly mayChange: boolean;
  readonly isGuess: boolean;
  readonly isMany: boolean;
  private children: Map<Step, Place> | undefined;
  private readonly root: Place;
  private unwrapped: Unwrapped | undefined;

  constructor(
    readonly parent?: Place,
    step?: Step,
  ) {
    const facet = typeof step === 'object' ? step : undefined;
    this.root = parent?.root ?? this;
    this.steps = parent ? [...parent.steps, step!] : [];
    this.mayChange = facet?.isView ?? parent?.mayChange ?? false;
    this.isGuess = facet?.isGuess === true || parent?.isGuess === true;
    this.isMany = facet?.isMany ?? parent?.isMany ?? false;
  }

  child(step: Step): Place {
    const children = (this.children ??= new NativeMap<Step, Place>());
    let child = children.get(step);
    if (!child) children.set(step, (child = new Place(this, step)));
    return child;
  }

  /**
   * What the element has here. `NOTHING` if it cannot equal any literal, and `UNKNOWN` if it may equal any.
   * Where it may have many parts, this is the first that equals `sought`, or else the first of all.
   */
  read(element: unknown, sought?: unknown): unknown {
    if (!this.isMany) return this.follow(element, 0);
    const parts = this.partsIn(element);
    return parts.includes(sought) ? sought : parts.length > 0 ? parts[0] : NOTHING;
  }

  partsIn(element: unknown): unknown[] {
    return this.readAll(element).filter((found) => found !== NOTHING);
  }

  /** One entry for each part that was read. In a graph, the ways through a few collections can be countless. */
  readAll(element: unknown): unknown[] {
    const parts: unknown[] = [];
    this.collect(element, 0, parts);
    if (parts.length > MAX_PARTS_OF_ONE) parts.push(UNKNOWN);
    return parts;
  }

  private collect(value: unknown, level: number, parts: unknown[]): void {
    parts.push(this.follow(value, level, parts));
  }

  /** At a step with many parts, it adds to `parts` what each leads to. */
  private follow(value: unknown, level: number, parts?: unknown[]): unknown {
    try {
      for (; level < this.steps.length; level++) {
        const step = this.steps[level]!;
        if (value === UNKNOWN || mayBeMatcher(value)) return UNKNOWN;
        if (value === NOTHING || value === undefined || value === null) return NOTHING;
        if (typeof step !== 'object') value = wasMutated(value) ? UNKNOWN : (value as Bag)[step];
        else value = step.takesAnyValue ? this.unwrap(step, value) : readFacet(step, value);
        if (parts && (step as Projection).isMany && isArray(value)) {
          for (let index = 0; index < value.length && parts.length <= MAX_PARTS_OF_ONE; index++)
            this.collect(value[index], level + 1, parts);
          return NOTHING;
        }
      }
      return value === undefined ? NOTHING : mayBeMatcher(value) ? UNKNOWN : value;
    } catch {
      // A pair that throws at a key cannot match, and whoever needs the error tries the pair itself.
      // But a facet, or a look at many parts, may have read more than the matcher will.
      return parts || typeof this.steps[level] === 'object' ? UNKNOWN : NOTHING;
    }
  }

  private unwrap(facet: Projection, value: unknown): unknown {
    const unwrapped = (this.root.unwrapped ??= new NativeMap() as Unwrapped);
    let known = unwrapped.get(facet);
    const part = known?.get(value) ?? readFacet(facet, value);
    if (!isObject(part) || part === value || facet.isCostly) return part;
    if (!known) unwrapped.set(facet, (known = new NativeMap()));
    known.set(value, part);
    return part;
  }
}
