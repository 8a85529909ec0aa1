import { nameDistance } from '../print/near-name.ts';
import type { MatchContext } from '../protocol/context.ts';
import { isMissWithoutDetail, type Outcome, PASS } from '../protocol/outcome.ts';
import { EQUAL, type Rules, rulesAt } from '../protocol/rules.ts';
import type { Primitive } from '../types/pattern.ts';
import { isObjectOrFunction } from '../values/objects.ts';
import { comparePlain } from '../values/order.ts';
import { distanceOf } from './distance.ts';
import { likenessesOf, Table } from './likeness.ts';

/** How many of the candidates that hold the most literals are matched in full. */
const SHORTLIST = 8;
const SHORTLIST_WITH_FEW_LITERALS = 200;
const MAX_LITERALS = 200;
const MAX_PATTERNS_ORDERED = 4;
/** Among large records, one or two literals less may be the very fault. */
const SHARE_OF_LITERALS_SPARED = 0.1;
const MAX_LITERAL_READS = 100_000;
const MAX_CANDIDATES_ONE_BY_ONE = 2000;

export interface Closest {
  readonly index: number;
  readonly outcome: Outcome;
}

/** Shortlists candidates by the literals that they share, then explains those. Earlier candidates win ties. */
function closestOf(
  candidates: readonly number[],
  shortlistLength: number,
  likenesses: ArrayLike<number>,
  explain: (index: number) => Outcome,
): Closest | undefined {
  const shortlist: { index: number; likeness: number }[] = [];
  for (let candidate = 0; candidate < candidates.length; candidate++) {
    const likeness = likenesses[candidate]!;
    let position = shortlist.length;
    while (position > 0 && shortlist[position - 1]!.likeness < likeness) position--;
    if (position === shortlistLength) continue;
    shortlist.splice(position, 0, { index: candidates[candidate]!, likeness });
    if (shortlist.length > shortlistLength) shortlist.pop();
  }
  let best: (Closest & { distance: number; likeness: number }) | undefined;
  for (const { index, likeness } of shortlist) {
    // Likeness counts first: an element with the id is meant, however many other keys it has.
    if (
      best &&
      (best.distance === 1 ||
        Math.floor(best.likeness) - Math.floor(likeness) > SHARE_OF_LITERALS_SPARED * best.likeness)
    )
      break;
    const outcome = explain(index);
    const distance = distanceOf(outcome);
    if (distance < (best?.distance ?? Infinity)) best = { index, outcome, distance, likeness };
  }
  return best;
}

/** The candidate element that differs least from the pattern, if any resembles it. Searches may share a `table` of all elements. */
export function closestElement(
  context: MatchContext,
  pattern: unknown,
  rules: Rules,
  elements: readonly unknown[],
  candidates: readonly number[],
  table?: Table,
): Closest | undefined {
  if (typeof pattern === 'function') return undefined;
  if (typeof pattern !== 'object') return closestPrimitive(context, pattern as Primitive, elements, candidates);
  const columns = (table ?? new Table(candidates.map((index) => elements[index]))).columnsFor(
    pattern,
    rules,
    Math.max(8, Math.min(MAX_LITERALS, MAX_LITERAL_READS / candidates.length)),
  );
  return closestOf(
    candidates,
    columns.length > 2 ? SHORTLIST : SHORTLIST_WITH_FEW_LITERALS,
    likenessesOf(columns, table ? candidates : [...candidates.keys()]),
    (index) => context.check(elements[index], pattern, rules),
  );
}

/** The candidate pattern that the value differs least from, if it resembles any. */
export function closestPattern(
  context: MatchContext,
  value: unknown,
  patterns: readonly unknown[],
  candidates: readonly number[],
  rules: Rules = EQUAL,
): Closest | undefined {
  const first = candidates.slice(0, MAX_CANDIDATES_ONE_BY_ONE);
  const table = new Table([value]);
  return closestOf(
    first,
    SHORTLIST,
    first.map((index) => likenessesOf(table.columnsFor(patterns[index], rulesAt(rules, index), MAX_LITERALS), [0])[0]!),
    (index) => context.check(value, patterns[index], rulesAt(rules, index)),
  );
}

/** Whether a second, explained look at a failed probe could show more than the pattern's description. */
export function isWorthExplaining(probe: Outcome): boolean {
  return !probe.errored && !isMissWithoutDetail(probe);
}

/** One that differs only in its type, such as "5" for 5, or else a near text. */
function closestPrimitive(
  context: MatchContext,
  pattern: Primitive,
  elements: readonly unknown[],
  candidates: readonly number[],
): Closest | undefined {
  const isTwin = (element: unknown): boolean =>
    element !== pattern && !isObjectOrFunction(element) && String(element) === String(pattern);
  const index = candidates.find((candidate) => isTwin(elements[candidate]));
  const outcome = index === undefined ? PASS : context.check(elements[index], pattern);
  if (!outcome.pass) return { index: index!, outcome };
  return typeof pattern === 'string' ? closestText(context, pattern, elements, candidates) : undefined;
}

function closestText(
  context: MatchContext,
  text: string,
  elements: readonly unknown[],
  candidates: readonly number[],
): Closest | undefined {
  let [best, bestDistance] = [-1, Infinity];
  for (const index of candidates.slice(0, MAX_CANDIDATES_ONE_BY_ONE)) {
    const element = elements[index];
    const distance = typeof element === 'string' && element !== text ? nameDistance(text, element) : Infinity;
    if (distance < bestDistance) [best, bestDistance] = [index, distance];
  }
  return best === -1 ? undefined : { index: best, outcome: context.check(elements[best], text) };
}

/** The patterns in the order in which they should choose, so that none takes an element that another is closer to. */
export function closestFirst(
  context: MatchContext,
  patterns: readonly number[],
  closestTo: (pattern: number) => Closest | undefined,
): readonly number[] {
  if (patterns.length < 2 || patterns.length > MAX_PATTERNS_ORDERED) return patterns;
  const distances = context.investigate(
    () => new Map(patterns.map((pattern) => [pattern, distanceOf(closestTo(pattern)?.outcome ?? PASS)])),
  );
  return distances ? [...patterns].sort((a, b) => comparePlain(distances.get(a), distances.get(b))) : patterns;
}
