import { all } from '../outcomes/outcome.ts';
import { shared } from '../protocol/shared-state.ts';
import { iteratorKey } from '../values/intrinsics.ts';
import { isIndex } from '../values/keys.ts';
import { type Bag, hasMethods, tagOf } from '../values/objects.ts';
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

/** Any other iterable: the same elements in the same order, and the same fields. */
export const ITERABLE: Kind = {
  name: 'iterable',
  recognises: (value) => hasMethods(value, iteratorKey),
  mayBeBlind: true,

  compare(using, value, pattern, rules) {
    if (!isSameContainer(value, pattern)) return using.differ(value, pattern);
    const outcome = all([
      using.asLists(elementsOf(using, value), elementsOf(using, pattern), rules),
      using.byKeys(fieldsBesideElements(value), fieldsBesideElements(pattern), rules),
    ]);
    return isIndexed(value) ? outcome : using.byViews(value, pattern, rules, 'getters', outcome);
  },

  // Iterating might use it up, so only elements that were read already, or that have an index, are shown.
  print(value, pen) {
    const drained = shared.drained.get(value);
    if (drained) return `${tagOf(value)} ${pen.list(drained.elements)}`;
    return isIndexed(value)
      ? printNamed(value, pen, pen.list(Array.from(value as unknown as ArrayLike<unknown>)))
      : printInstance(value, pen);
  },

  state: fieldsBesideElements,
};
