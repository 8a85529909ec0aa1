// The slips of doubts/, and the index, must know what a built-in matcher does. Its name cannot tell them, since a user's matcher may have
// the same one. So a built-in declares a role: `defineMatcher({ name: 'includes', ...inRole('text'), … })`.
import { isArray } from '../values/intrinsics.ts';
import { isObject } from '../values/objects.ts';
import { ASYMMETRIC, foreignName, specOf } from './matcher.ts';

export const ROLE = Symbol.for('matchwise.role');

export type Role =
  /** Its patterns stand for an element or for what it has unwrapped, and not for its whole value. */
  | 'parts'
  /** The same, for the arguments of one call. Its first argument is their patterns. */
  | 'arguments'
  /** The same, for parsed JSON. */
  | 'json'
  /** It picks values by a key or from a list, and compares each whole. */
  | 'lookup'
  /** The same, where its first argument lists `{ keys, pattern }` for each path. */
  | 'paths'
  /** The same, where its first argument lists the `[key, pattern]` of a Map. */
  | 'entries'
  /** It tests a text, or compares with a bound. Its arguments are those of its factory. */
  | 'text'
  | 'bound'
  /** Without an argument, it asks only that something is there. */
  | 'existence'
  | 'absent'
  | 'nullish'
  | 'date'
  /** It calls a function of the user's with its value, and checks no other pattern. */
  | 'predicate';

export function inRole(role: Role | undefined): object {
  return { [ROLE]: role };
}

export function roleOf(pattern: unknown): Role | undefined {
  if (!isObject(pattern) || pattern.$$typeof !== ASYMMETRIC) return undefined;
  const spec = specOf(pattern);
  if (spec) return (spec.definition as { [ROLE]?: Role })[ROLE];
  // A matcher from `expect.extend` has a list of arguments as its sample, whatever it is called.
  const { sample, inverse } = pattern;
  const isOfRunner = inverse === false && !isArray(sample);
  return isOfRunner && /^String(Containing|Matching)$/.test(foreignName(pattern)) ? 'text' : undefined;
}
