import { type Bag, hasMethods, isIterable } from '../values/objects.ts';
import { classesDiffer, elementsOf, isSameContainer, stateBesideContents, withState } from './containers.ts';
import type { Kind } from './kind.ts';

const asSet = (value: Bag): ReadonlySet<unknown> => value as unknown as ReadonlySet<unknown>;

/** Covers Sets, and objects with the methods of a Set. Their members pair one to one. */
export const SET: Kind = {
  isPlainData: () => true,
  isRecord: false,
  tags: ['Set'],
  recognises: (value) =>
    isIterable(value) && hasMethods(value, 'has', 'add', 'values', 'keys') && typeof value.size === 'number',
  compare(comparer, value, pattern, rules) {
    if (!isSameContainer(value, pattern)) return classesDiffer(comparer, value, pattern, 'consistsOf');
    const ofMembers = comparer.inAnyOrder(elementsOf(comparer, value), elementsOf(comparer, pattern), rules);
    return withState(comparer, value, pattern, rules, ofMembers);
  },
  print: (value, pen) => `${pen.name(value)} ${pen.list([...asSet(value)])}`,
  members: asSet,
  state: stateBesideContents,
};
