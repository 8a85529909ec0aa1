// What Sets, Maps and other iterables have in common.
import { all, type Outcome } from '../protocol/outcome.ts';
import type { Rules } from '../protocol/rules.ts';
import { isInternalName } from '../values/classes.ts';
import { getPrototypeOf } from '../values/intrinsics.ts';
import { type Bag, classNameOf, isBuiltIn, tagOf } from '../values/objects.ts';
import type { Comparer, Parts } from './kind.ts';
import { fieldsOf } from './record.ts';

/** As in `toEqual`, the class of an iterable counts. By name, since each realm has its own classes. */
export function isSameContainer(value: Bag, pattern: Bag): boolean {
  return classNameOf(value) === classNameOf(pattern) && tagOf(value) === tagOf(pattern);
}

export function classesDiffer(comparer: Comparer, value: Bag, pattern: Bag, matcherName: string): Outcome {
  const note = `of class ${classNameOf(value)}, not ${classNameOf(pattern)}; ${matcherName}(…) compares the contents alone`;
  return comparer.fail({ received: value, expected: pattern, note });
}

const NATIVES = [Map.prototype, Set.prototype];

function isNative(container: Bag): boolean {
  return NATIVES.some((prototype) => {
    try {
      return Reflect.get(prototype, 'size', container) >= 0;
    } catch {
      return false;
    }
  });
}

/** The fields beside the contents. Those in which a wrapper keeps the contents, or its books, are no state. */
export function stateBesideContents(container: Bag): Parts {
  const { holder, keys } = fieldsOf(container);
  if (!keys.some(isInternalName)) return { holder, keys };
  const isBookkeeping = isNative(container) ? isLibraryName : isInternalName;
  return { holder, keys: keys.filter((key) => !isBookkeeping(key)) };
}

/** A subclass of the user's may well have a `_limit`. */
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
