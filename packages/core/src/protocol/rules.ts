import { ANY_KEY } from '../paths/parse-path.ts';

/** How the plain values in a pattern are compared. A matcher inside the pattern starts afresh. */
export interface Rules {
  /** Plain objects need only their listed keys, as in `fields`. */
  readonly partial?: boolean;
  /** With `partial`, an unlisted own key is a mismatch. */
  readonly exact?: boolean;
  /** Numbers may differ by this much. */
  readonly tolerance?: number;
  /** Arrays pair in any order. */
  readonly ignoreOrder?: boolean;
  /** Paths to skip, each as a list of keys. An empty path skips the value itself. */
  readonly ignore?: readonly (readonly PropertyKey[])[];
}

export const EQUAL: Rules = {};
export const PARTIAL: Rules = { partial: true };
export const EXACT: Rules = { partial: true, exact: true };

/** The rules for the part of a value under `key`. */
export function rulesAt(rules: Rules, key: PropertyKey): Rules {
  if (!rules.ignore) return rules;
  const name = typeof key === 'number' ? String(key) : key;
  const remaining = rules.ignore
    .filter(([first]) => first === ANY_KEY || (typeof first === 'number' ? String(first) : first) === name)
    .map((path) => path.slice(1));
  return { ...rules, ignore: remaining.length > 0 ? remaining : undefined };
}

export function isIgnored(rules: Rules): boolean {
  return rules.ignore !== undefined && rules.ignore.some((path) => path.length === 0);
}
