// A negation must not pass over an error, so `not(consistsOf(patterns))` would have to try every pattern on every
// element. It need not if no pair can meet one, and one pass over each side can show that, in either of two ways:
//
// 1. No matcher looks into a value, as in `{ id: 1, at: aDate() }`, and all that equality reads can be read.
// 2. Both sides are plain data, without getters, proxies or functions, and each matcher is safe on such data.
import { kindOf } from '../../kinds/kind-of.ts';
import { hasNoFields } from '../../kinds/record.ts';
import { MAX_PAIRS } from '../../protocol/errors.ts';
import { patternsRunOnPlainData, readsOnlyValue } from '../../protocol/hints.ts';
import { containedSample, factoryName, isMatcher, specOf } from '../../protocol/matcher.ts';
import { hasPrivateState, showsAnything } from '../../values/classes.ts';
import { inspectionCache } from '../../values/inspections.ts';
import { getPrototypeOf, isArray, NativeMap, NativeSet } from '../../values/intrinsics.ts';
import { dataOf, isVastlySparse, ownKeys } from '../../values/keys.ts';
import { mayBeProxy } from '../../values/node-util.ts';
import { type Bag, isBuiltIn, isObject, isThenable } from '../../values/objects.ts';
import type { WalkWithAccessors } from './accessor-cache.ts';

/** Trying this many patterns on every element costs less than a pass over all that the elements hold. */
const FEW_PATTERNS = 8;

/** Gives the parts of an object, or `undefined` if the object itself may cause an error. */
type PartsOf = (object: Bag) => readonly unknown[] | undefined;

/** Caches what it finds out about each object. Objects change between assertions, so each has its own analysis. */
export class ThrowAnalysis {
  private readonly isSafeForEquality = holdsThroughout((object) => partsForEquality(object, this.walk));
  private readonly isPlainData = holdsThroughout(partsOfPlainData);

  constructor(private readonly walk: WalkWithAccessors) {}

  /** Returns true only if no part of the value can cause an error against any part of the pattern. */
  cannotThrow(value: unknown, pattern: unknown): boolean {
    if (this.isSafeForEquality(pattern) && this.isSafeForEquality(value)) return true;
    return isArray(pattern) && pattern.length > FEW_PATTERNS && this.isPlainData(pattern) && this.isPlainData(value);
  }
}

/** Makes a test of whether `partsOf` accepts every object that a root leads to. The test reads each object once. */
function holdsThroughout(partsOf: PartsOf): (root: unknown) => boolean {
  const verdicts = new NativeMap<object, boolean>();
  return (root) => {
    const seen = new NativeSet<Bag>();
    const add = (part: unknown): boolean =>
      isObject(part) ? (verdicts.get(part) ?? seen.add(part).size <= MAX_PAIRS) : factoryName(part) === undefined;
    let holds = add(root);
    try {
      for (const object of seen) if (!(holds &&= partsOf(object)?.every(add) === true)) break;
    } catch {
      holds = false;
    }
    for (const object of seen) verdicts.set(object, holds);
    return holds;
  };
}

/** Gives the parts that equality reads, for the first of the two ways above. */
function partsForEquality(object: Bag, { accessorCache, getters }: WalkWithAccessors): ReturnType<PartsOf> {
  if (isMatcher(object)) return readsOnlyValue(object) ? [] : undefined;
  const kind = kindOf(object);
  if (kind.mayBeBlind || isThenable(object)) return undefined;
  if (isArray(object)) return isVastlySparse(object) ? undefined : ownKeys(object).map((key) => object[key as number]);
  if (kind.isWhole) return [];
  const { holder, keys } = kind.parts?.(object) ?? kind.state?.(object) ?? { holder: object, keys: [] };
  const parts = [...keys.map((key) => holder[key]), ...(kind.members?.(object) ?? [])];
  // Private state is a part too. The accessors of other instances do not run, since they derive from the fields.
  const hidesState =
    kind.isRecord && showsAnything(object) && (keys.length === 0 || hasNoFields(object) || hasPrivateState(object));
  if (hidesState && getters !== 'never')
    for (const { value, threw } of accessorCache.resultsOf(object)) if (!threw) parts.push(value);
  return parts;
}

/** Gives every own property, for the second way, since a matcher may read more than equality does. */
function partsOfPlainData(object: Bag): ReturnType<PartsOf> {
  if (mayBeProxy(object)) return undefined;
  if (isMatcher(object)) return patternsIn(object);
  if (isArray(object) && isVastlySparse(object)) return undefined;
  const parts: unknown[] = [];
  for (const key of Reflect.ownKeys(object)) {
    const field = Reflect.getOwnPropertyDescriptor(object, key)!;
    if (field.get) return undefined;
    parts.push(field.value);
  }
  if (!isPlainPrototype(getPrototypeOf(object)) || isThenable(object) || !kindOf(object).isPlainData?.(object))
    return undefined;
  if (!isArray(object)) for (const member of kindOf(object).members?.(object) ?? []) parts.push(member);
  return parts.some((part) => typeof part === 'function') ? undefined : parts;
}

function patternsIn(matcher: object): ReturnType<PartsOf> {
  if (readsOnlyValue(matcher)) return [];
  const spec = specOf(matcher);
  if (spec) return patternsRunOnPlainData(spec);
  const sample = containedSample(matcher);
  return sample && [sample];
}

const verdictsByPrototype = inspectionCache(() => new NativeMap<object, boolean>());

/** A plain prototype is built in, or has only methods. A `has` method rules it out, since blind-spots.ts calls that. */
function isPlainPrototype(prototype: unknown): boolean {
  if (!isObject(prototype)) return true;
  if (!verdictsByPrototype().has(prototype)) {
    const isPlain =
      !mayBeProxy(prototype) &&
      (isBuiltIn(dataOf(prototype, 'constructor')) ||
        Reflect.ownKeys(prototype).every((key) => typeof dataOf(prototype, key) === 'function' && key !== 'has'));
    verdictsByPrototype().set(prototype, isPlain && isPlainPrototype(getPrototypeOf(prototype)));
  }
  return verdictsByPrototype().get(prototype)!;
}
