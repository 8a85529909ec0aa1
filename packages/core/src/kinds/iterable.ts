import { all } from '../protocol/outcome.ts';
import { shared } from '../protocol/shared-state.ts';
import { isArray } from '../values/intrinsics.ts';
import { dataOf, isIndex } from '../values/keys.ts';
import { type Bag, hasMethods, tagOf, isIterable } from '../values/objects.ts';
import { elementsOf, isSameContainer } from './containers.ts';
import { printInstance, printNamed } from './instance-print.ts';
import type { Kind, Parts } from './kind.ts';
import { fieldsOf } from './record.ts';

/** A NodeList has each element under an index too. */
const isIndexed = (value: Bag): boolean => typeof value.length === 'number' && hasMethods(value, 'item');

function fieldsBesideElements(value: Bag): Parts {
  const { holder, keys } = fieldsOf(value);
  if (isIndexed(value)) return { holder, keys: keys.filter((key) => typeof key === 'string' && !isIndex(key)) };
  return { holder, keys };
}

/** Finds the fields in which an iterable stores its elements or entries. A difference there would be reported twice. */
function keysThatStore({ holder, keys }: Parts, elements: readonly unknown[]): PropertyKey[] {
  const [first] = elements;
  const names = new Set(elements.map((element) => (isArray(element) ? element[0] : undefined)));
  return keys.filter((key) => {
    const field = dataOf(holder, key);
    return names.has(key) || (isArray(field) && field.length === elements.length && field[0] === first);
  });
}

function without({ holder, keys }: Parts, leftOut: ReadonlySet<PropertyKey>): Parts {
  return { holder, keys: keys.filter((key) => !leftOut.has(key)) };
}

const elementsThatDiffered = new WeakMap<object, readonly unknown[]>();

/** Returns the elements that a comparison has read, since a report must not iterate again. */
export function elementsRead(iterable: object): readonly unknown[] | undefined {
  return shared.drained.get(iterable)?.elements ?? elementsThatDiffered.get(iterable);
}

/** Covers every other iterable. Two are equal if they have the same elements in the same order, and the same fields. */
export const ITERABLE: Kind = {
  isRecord: false,
  recognises: isIterable,
  mayBeBlind: true,

  compare(comparer, value, pattern, rules) {
    if (!isSameContainer(value, pattern)) return comparer.differ(value, pattern);
    const [elements, patterns] = [elementsOf(comparer, value), elementsOf(comparer, pattern)];
    const ofElements = comparer.asLists(elements, patterns, rules);
    let [fields, expectedFields] = [fieldsBesideElements(value), fieldsBesideElements(pattern)];
    if (!ofElements.pass) {
      elementsThatDiffered.set(value, elements);
      const stores = new Set([...keysThatStore(fields, elements), ...keysThatStore(expectedFields, patterns)]);
      [fields, expectedFields] = [without(fields, stores), without(expectedFields, stores)];
    }
    const outcome = all([ofElements, comparer.byKeys(fields, expectedFields, rules)]);
    return isIndexed(value) ? outcome : comparer.byAccessors(value, pattern, rules, 'getters', outcome);
  },

  // Iterating might use it up, so only elements that were read already, or that have an index, are shown.
  print(value, pen) {
    const drained = shared.drained.get(value);
    if (drained) return `${tagOf(value) === 'Object' ? pen.name(value) : tagOf(value)} ${pen.list(drained.elements)}`;
    return isIndexed(value)
      ? printNamed(value, pen, pen.list(Array.from(value as unknown as ArrayLike<unknown>)))
      : printInstance(value, pen);
  },

  state: fieldsBesideElements,
};
