// The projections by which the index looks into a collection that is an element of another.
import { hasKind, isCollection, isMap } from '../../kinds/kind-of.ts';
import { SET } from '../../kinds/set.ts';
import { partAt } from '../../protocol/hints.ts';
import { NOTHING, projectionOf, UNKNOWN } from '../../protocol/projection.ts';
import { isArray } from '../../values/intrinsics.ts';
import { isVastlySparse } from '../../values/keys.ts';

/** Lists an array, a Set or a Map. Any other collection is `UNKNOWN`, since reading may use it up. */
export function membersOf(value: unknown): readonly unknown[] | typeof NOTHING | typeof UNKNOWN {
  if (isArray(value)) return isVastlySparse(value) ? UNKNOWN : value;
  if (!isCollection(value)) return NOTHING;
  return hasKind(value, SET) || isMap(value) ? [...value] : UNKNOWN;
}

const ALL_MEMBERS = projectionOf(membersOf);

const ANY_MEMBER = projectionOf(membersOf, { isMany: true });

/** The first member stands for every member. An empty collection matches `every` of any pattern, so it is `UNKNOWN`. */
const FIRST_MEMBER = projectionOf((value) => {
  const members = membersOf(value);
  return isArray(members) ? (members.length > 0 ? members[0] : UNKNOWN) : members;
});

// Each of these makes the patterns that a hint of a collection matcher returns.

export function asListOfMembers(patterns: unknown): object[] {
  return [partAt([ALL_MEMBERS], patterns)];
}

export function inEveryMember(pattern: unknown): object[] {
  return [partAt([FIRST_MEMBER], pattern)];
}

export function eachInSomeMember(patterns: readonly unknown[]): object[] {
  return patterns.map((pattern) => partAt([ANY_MEMBER], pattern));
}
