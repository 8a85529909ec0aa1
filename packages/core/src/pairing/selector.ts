// A selector is the way from an element to one of its parts, as keys and projections. For the pattern
// `{ body: json({ id: 7 }) }`, the literal 7 has the selector "body, parsed, id". Selectors form a tree with one object
// for each way, so that they can be the keys of a Map.
import { kindOf } from '../kinds/kind-of.ts';
import { isMatcher } from '../protocol/matcher.ts';
import { NOTHING, type Projection, type Step, UNKNOWN } from '../protocol/projection.ts';
import { hasOwn, isArray, NativeMap } from '../values/intrinsics.ts';
import { keyInOtherCase, ownKeys } from '../values/keys.ts';
import { wasMutated } from '../values/mutations.ts';
import { type Bag, isObject, isPlainObject, isThenable } from '../values/objects.ts';

const MAX_OBJECTS_SEARCHED = 200;
/** In a graph, the ways through a few nested collections can be countless. */
const MAX_PARTS_OF_AN_ELEMENT = 20_000;

/** How all the selectors of one tree read an element. */
interface Reading {
  /** The walk forgives slips, so a part that differs only in type, or a key in another letter case, must be found. */
  readonly forgivesSlips?: boolean;
  /** The runner's equality reads no getter of a class, so a second opinion on it must not either. */
  readonly isSecondOpinion?: boolean;
}

export class Selector {
  readonly steps: readonly Step[];
  readonly forgivesSlips: boolean;
  /** Each of these three is true if it is true of any projection among the steps. */
  readonly isAccessor: boolean;
  readonly isGuess: boolean;
  readonly isMany: boolean;
  private readonly root: Selector;
  private children: Map<Step, Selector> | undefined;
  /** The root keeps the objects that each projection has made, since many selectors may lead into one parsed text. */
  private unwrapped: Map<Projection, Map<unknown, unknown>> | undefined;

  constructor(
    private readonly reading: Reading,
    readonly parent?: Selector,
    step?: Step,
  ) {
    this.forgivesSlips = reading.forgivesSlips === true;
    const projection = typeof step === 'object' ? step : undefined;
    this.root = parent?.root ?? this;
    this.steps = parent ? [...parent.steps, step!] : [];
    this.isAccessor = projection?.isAccessor === true || parent?.isAccessor === true;
    this.isGuess = projection?.isGuess === true || parent?.isGuess === true;
    this.isMany = projection?.isMany === true || parent?.isMany === true;
  }

  child(step: Step): Selector {
    const children = (this.children ??= new NativeMap<Step, Selector>());
    let child = children.get(step);
    if (!child) children.set(step, (child = new Selector(this.reading, this, step)));
    return child;
  }

  /**
   * Reads the element's part. The result is `NOTHING` if that can equal no literal, and `UNKNOWN` if it may equal any.
   * Of many parts, the result is `sought` if that is among them, and else the first.
   */
  read(element: unknown, sought?: unknown): unknown {
    if (!this.isMany) return this.follow(element, 0);
    const parts = this.readAll(element).filter((part) => part !== NOTHING);
    return parts.includes(sought) ? sought : parts.length > 0 ? parts[0] : NOTHING;
  }

  /** Reads all the parts of the element that the steps lead to. */
  readAll(element: unknown): unknown[] {
    const parts: unknown[] = [];
    parts.push(this.follow(element, 0, parts));
    if (parts.length > MAX_PARTS_OF_AN_ELEMENT) parts.push(UNKNOWN);
    return parts;
  }

  /** Takes the steps from `depth` on. At a step that gives many parts, it adds what each leads to to `parts`. */
  private follow(value: unknown, depth: number, parts?: unknown[]): unknown {
    try {
      for (; depth < this.steps.length; depth++) {
        const step = this.steps[depth]!;
        if (value === UNKNOWN || mayBeMatcher(value)) return UNKNOWN;
        if (value === NOTHING || value === undefined || value === null) return NOTHING;
        if (this.forgivesSlips && mayBeSlip(value, step)) return UNKNOWN;
        if (typeof step !== 'object') value = wasMutated(value) ? UNKNOWN : this.partAt(value as Bag, step);
        else value = step.takesAnyValue && !step.isMany ? this.unwrap(step, value) : project(step, value);
        if (parts && (step as Projection).isMany && isArray(value)) {
          for (let index = 0; index < value.length && parts.length <= MAX_PARTS_OF_AN_ELEMENT; index++)
            parts.push(this.follow(value[index], depth + 1, parts));
          return NOTHING;
        }
      }
      const mayStandForLiteral = this.forgivesSlips && isObject(value) && !isArray(value) && !isPlainObject(value);
      return value === undefined ? NOTHING : mayStandForLiteral || mayBeMatcher(value) ? UNKNOWN : value;
    } catch {
      // An element that throws at a key cannot match, and a caller that needs the error tries the pair itself.
      // But a projection may have read more than the matcher will, so its throw rules nothing out.
      return parts || typeof this.steps[depth] === 'object' ? UNKNOWN : NOTHING;
    }
  }

  private partAt(holder: Bag, key: PropertyKey): unknown {
    if (this.reading.isSecondOpinion && isObject(holder) && key in holder && !hasOwn(holder, key)) return UNKNOWN;
    const part = holder[key];
    const otherKey =
      part === undefined && this.forgivesSlips && isObject(holder) ? keyInOtherCase(holder, key) : undefined;
    return otherKey === undefined ? part : holder[otherKey];
  }

  private unwrap(projection: Projection, value: unknown): unknown {
    const unwrapped = (this.root.unwrapped ??= new NativeMap<Projection, Map<unknown, unknown>>());
    let known = unwrapped.get(projection);
    if (!known) unwrapped.set(projection, (known = new NativeMap()));
    const part = known.get(value) ?? project(projection, value);
    if (isObject(part) && part !== value) known.set(value, part);
    return part;
  }
}

/** A promise may hold anything, and a text may have been meant where the pattern has a Date, a decimal or a RegExp. */
function mayBeSlip(value: unknown, step: Step): boolean {
  return isObject(value) ? isThenable(value) : typeof step === 'object' && !step.takesAnyValue;
}

/** Applies a projection to any value but `null` and `undefined`. */
export function project(projection: Projection, value: unknown): unknown {
  if (projection.takesAnyValue) return projection.read(value as Bag);
  // `fields` of an instance also matches a function that has the same properties.
  if (!isObject(value)) return projection.isAccessor && typeof value === 'function' ? UNKNOWN : NOTHING;
  return projection.isAccessor && mayHoldMatcher(value) ? UNKNOWN : projection.read(value);
}

/** Whether a matcher may stand among an instance's fields, at any depth. Equality then ignores its accessors. */
function mayHoldMatcher(instance: Bag): boolean {
  const objects = [instance];
  for (const object of objects) {
    for (const key of ownKeys(object)) {
      const part = object[key];
      if (!isObject(part) || objects.includes(part)) continue;
      if (isMatcher(part)) return true;
      const kind = kindOf(part);
      if (kind.isWhole) continue;
      const isAllInFields = isArray(part) || (kind.isRecord && (isPlainObject(part) || ownKeys(part).length > 0));
      if (!isAllInFields || objects.push(part) > MAX_OBJECTS_SEARCHED) return true;
    }
  }
  return false;
}

/** A proxy may throw when it is asked for `asymmetricMatch`, which a matcher would never have asked it. */
function mayBeMatcher(value: unknown): boolean {
  try {
    return isMatcher(value);
  } catch {
    return true;
  }
}
