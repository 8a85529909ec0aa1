import { kindOf } from '../kinds/kind-of.ts';
import { MAX_PAIRS } from '../protocol/errors.ts';
import { factoryName, isMatcher, readsOnlyItsValue, specOf } from '../protocol/matcher.ts';
import { showsAnything } from '../values/classes.ts';
import { isArray, NativeMap, NativeSet } from '../values/intrinsics.ts';
import { isVastlySparse, ownKeys } from '../values/keys.ts';
import { type Bag, isBuiltIn, isObject, isThenable } from '../values/objects.ts';
import type { Viewer } from './accessor-cache.ts';

/** The parts of an object, or nothing if the object itself may cause an error. */
type PartsOf = (object: Bag) => readonly unknown[] | undefined;

/**
 * Finds out, in one pass over each, that no part of a value can meet an error against any part of a pattern: every
 * read succeeds, and no code of the user's runs. Then a negation need not try all pairs for errors.
 */
export class Harmless {
  private readonly verdicts = new NativeMap<object, boolean>();

  constructor(private readonly partsOf: PartsOf) {}

  test(root: unknown): boolean {
    const seen = new NativeSet<Bag>();
    const add = (part: unknown): boolean => {
      if (!isObject(part)) return factoryName(part) === undefined;
      const known = this.verdicts.get(part);
      return known ?? seen.add(part).size <= MAX_PAIRS;
    };
    let isHarmless = add(root);
    try {
      for (const object of seen) if (!(isHarmless &&= this.partsOf(object)?.every(add) === true)) break;
    } catch {
      isHarmless = false;
    }
    for (const object of seen) this.verdicts.set(object, isHarmless);
    return isHarmless;
  }
}

/** What equality reads of any object, where no matcher looks into one. */
export function partsForEquality(viewer: Viewer, object: Bag): ReturnType<PartsOf> {
  if (isMatcher(object)) return readsOnlyItsValue(object) && !specOf(object)?.definition.needs ? [] : undefined;
  const kind = kindOf(object);
  if (kind.mayBeBlind || isThenable(object)) return undefined;
  if (isArray(object)) return isVastlySparse(object) ? undefined : ownKeys(object).map((key) => object[key as number]);
  if (kind.isWhole) return [];
  const { holder, keys } = kind.parts?.(object) ?? kind.state?.(object) ?? { holder: object, keys: [] };
  const sights = isBuiltIn((object as Bag).constructor) || !showsAnything(object) ? [] : viewer.sightsOf(object);
  return [
    ...keys.map((key) => holder[key]),
    ...(kind.members?.(object) ?? []),
    ...sights.flatMap(({ seen, threw }) => (threw ? [] : [seen])),
  ];
}
