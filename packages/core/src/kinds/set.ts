import { iteratorKey } from '../values/intrinsics.ts';
import { type Bag, hasMethods } from '../values/objects.ts';
import { classesDiffer, elementsOf, isSameContainer, stateBesideContents, withState } from './containers.ts';
import type { Kind } from './kind.ts';

const asSet = (value: Bag): ReadonlySet<unknown> => value as unknown as ReadonlySet<unknown>;

/** A Set, or what works like one. Its members pair one to one. */
export const SET: Kind = {
  name: 'set',
  tags: ['Set'],
  recognises: (value) =>
    hasMethods(value, iteratorKey, 'has', 'add', 'values', 'keys') && typeof value.size === 'number',
  compare(using, value, pattern, rules) {
    if (!isSameContainer(value, pattern)) return classesDiffer(using, value, pattern, 'consistsOf');
    const ofMembers = using.inAnyOrder(elementsOf(using, value), elementsOf(using, pattern), rules);
    return withState(using, value, pattern, rules, ofMembers);
  },
  print: (value, pen) => `${pen.name(value)} ${pen.list([...asSet(value)])}`,
  members: asSet,
  state: stateBesideContents,
};
