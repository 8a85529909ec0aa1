// What the index may read of a collection that is an element of another.
import { hasKind, isCollection, isMap } from '../../kinds/kind-of.ts';
import { SET } from '../../kinds/set.ts';
import type { Hints } from '../../protocol/matcher.ts';
import { projectionOf, NOTHING, type Part, UNKNOWN } from '../../protocol/projection.ts';
import { isArray } from '../../values/intrinsics.ts';
import { isVastlySparse } from '../../values/keys.ts';

/** Any other collection may be one that reading uses up. */
export function membersOf(value: unknown): readonly unknown[] | typeof NOTHING | typeof UNKNOWN {
  if (isArray(value)) return isVastlySparse(value) ? UNKNOWN : value;
  if (!isCollection(value)) return NOTHING;
  return hasKind(value, SET) || isMap(value) ? [...value] : UNKNOWN;
}

export const ALL_MEMBERS = projectionOf(membersOf);

const ANY_MEMBER = projectionOf(membersOf, { isMany: true });

/** It stands for every member, so an empty collection may match anything. */
export const FIRST_MEMBER = projectionOf((value) => {
  const members = membersOf(value);
  return isArray(members) ? (members.length > 0 ? members[0] : UNKNOWN) : members;
});

export function eachInSomeMember(patterns: readonly unknown[]): Part[] {
  return patterns.map((pattern) => [[ANY_MEMBER], pattern]);
}

/** The hints of a matcher that needs a member for each pattern of its list. */
export const SEEKS_EACH: Hints<[readonly unknown[]]> = { runs: (patterns) => patterns, parts: eachInSomeMember };
