// Holds the code that Sets, Maps and other iterables have in common.
import { all, type Outcome } from '../protocol/outcome.ts';
import type { Rules } from '../protocol/rules.ts';
import { isInternalName } from '../values/classes.ts';
import { getPrototypeOf } from '../values/intrinsics.ts';
import { type Bag, classNameOf, isBuiltIn, tagOf } from '../values/objects.ts';
import type { Comparer, Parts } from './kind.ts';
import { fieldsOf } from './record.ts';

/** As in `toEqual`, the class of an iterable counts. Classes are compared by name, since each realm has its own. */
export function isSameContainer(value: Bag, pattern: Bag): boolean {
  return classNameOf(value) === classNameOf(pattern) && tagOf(value) === tagOf(pattern);
}

export function classesDiffer(comparer: Comparer, value: Bag, pattern: Bag, matcherName: string): Outcome {
  const note = `of class ${classNameOf(value)}, not ${classNameOf(pattern)}; ${matcherName}(…) compares the contents alone`;
  return comparer.fail({ received: value, expected: pattern, note });
}

const NATIVES = [Map.prototype, Set.prototype];

/** Whether the container is a real Map or Set, or of a subclass. The built-in `size` getter throws for all else. */
function isNative(container: Bag): boolean {
  return NATIVES.some((prototype) => {
    try {
      return Reflect.get(prototype, 'size', container) >= 0;
    } catch {
      return false;
    }
  });
}

/**
 * Returns the fields of a container, without the internal ones in which a wrapper keeps its contents or bookkeeping.
 */
export function stateBesideContents(container: Bag): Parts {
  const { holder, keys } = fieldsOf(container);
  if (!keys.some(isInternalName)) return { holder, keys };
  const isBookkeeping = isNative(container) ? isLibraryName : isInternalName;
  return { holder, keys: keys.filter((key) => !isBookkeeping(key)) };
}

/** In a real Map or Set, only the keys that libraries add are bookkeeping. A user's `_limit` is state. */
function isLibraryName(key: PropertyKey): boolean {
  return typeof key === 'symbol' ? /-state\b|administration/.test(String(key)) : String(key).startsWith('$');
}

/** Adds the fields and getters of two containers to the outcome of their contents. */
export function withState(comparer: Comparer, value: Bag, pattern: Bag, rules: Rules, ofContents: Outcome): Outcome {
  const outcome = all([ofContents, comparer.byKeys(stateBesideContents(value), stateBesideContents(pattern), rules)]);
  const prototype = getPrototypeOf(value) as object;
  const showsMore = !NATIVES.includes(prototype as never) && !isBuiltIn(prototype.constructor);
  return showsMore ? comparer.byAccessors(value, pattern, rules, 'getters', outcome) : outcome;
}

export function elementsOf(comparer: Comparer, container: Bag): readonly unknown[] {
  return comparer.list(container as unknown as Iterable<unknown>);
}
