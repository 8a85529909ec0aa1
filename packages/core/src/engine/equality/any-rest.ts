// `anyRest()` stands for no single value, so it is never run as a matcher. The comparison of lists looks for it at
// the end of a pattern: `['save', anyRest()]` is compared as `['save']` against the start of the list.
import type { Comparer } from '../../kinds/kind.ts';
import { misuse } from '../../protocol/errors.ts';
import { ASYMMETRIC, foreignName, specOf } from '../../protocol/matcher.ts';
import { all, at, type Outcome } from '../../protocol/outcome.ts';
import { isOrderFree, type Rules } from '../../protocol/rules.ts';
import { dataOf } from '../../values/keys.ts';
import { type Bag, isPlainObject } from '../../values/objects.ts';
import { counted } from '../../values/text.ts';
import { pairUp } from './pair-up.ts';

/** Every copy of core recognises `anyRest()` by this argument, and not by a name that a user's matcher may have too. */
export const REST: unique symbol = Symbol.for('matchwise.rest');

export function isRest(pattern: unknown): boolean {
  return specOf(pattern)?.args[0] === REST;
}

export function endsInRest(patterns: readonly unknown[]): boolean {
  try {
    return patterns.length > 0 && isRest(patterns[patterns.length - 1]);
  } catch {
    // Matching will meet the same throw, and report it at its index.
    return false;
  }
}

const MAX_PARTS_SEARCHED = 10_000;

/** Whether a pattern, or one of the first parts of its arrays and plain objects, passes the test. It runs no getter. */
export function holds(pattern: unknown, test: (part: unknown) => boolean): boolean {
  const parts = new Set([pattern]);
  for (const part of parts) {
    if (test(part)) return true;
    const keys = Array.isArray(part) || isPlainObject(part) ? Object.keys(part) : [];
    for (const key of keys.slice(0, MAX_PARTS_SEARCHED - parts.size)) parts.add(dataOf(part as object, key));
  }
  return false;
}

/**
 * Whether the pattern is `anyRest()` itself, or holds it inside an `objectContaining` or the like. The runner compares
 * the lists in those, and does not know `anyRest()`.
 */
export function isRestOutsideList(pattern: Bag): boolean {
  if (pattern.$$typeof !== ASYMMETRIC) return false;
  return (
    isRest(pattern) ||
    ('inverse' in pattern && /Containing$/.test(foreignName(pattern)) && holds(pattern.sample, isRest))
  );
}

export function misplacedRest(matcherName: string): Error {
  return misuse(
    matcherName,
    "anyRest() can only be the last item of an array or argument list that matchwise compares, as in toMatchElements([1, anyRest()]) or toHaveCall(1, anyRest()). The runner's own matchers do not know it. For one value write anything(), and for some elements in any order, containsEach.",
  );
}

/** Compares a list with patterns that end in `anyRest()`. An element that the list lacks is like a missing key. */
export function compareOpenList(
  comparer: Comparer,
  elements: readonly unknown[],
  patterns: readonly unknown[],
  rules: Rules,
  compareAt: (index: number) => Outcome,
): Outcome {
  const listed = patterns.slice(0, -1);
  if (isOrderFree(rules))
    return pairUp(comparer, elements, listed, { everyPattern: true, everyElement: false }, rules).outcome;
  const failures: Outcome[] = [];
  for (const [index, pattern] of listed.entries()) {
    const outcome =
      index < elements.length
        ? compareAt(index)
        : comparer.checkMissing(pattern, () => `the list has ${counted(elements.length, 'element')}`);
    if (outcome.pass) continue;
    failures.push(at(index, outcome));
    if (!comparer.thorough) break;
  }
  return all(failures);
}
