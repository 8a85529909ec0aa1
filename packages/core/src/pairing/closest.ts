// When a pattern matches no element, the report shows how the closest one differs. Explaining every element would be
// slow, so there are two rounds. For `{ id: 7, name: 'Ada' }`, the first shortlists the elements that hold the most of
// the literals 7 and 'Ada'. The second matches those in full, and takes the one whose mismatches weigh least.
import { nameDistance } from '../print/near-name.ts';
import type { MatchContext } from '../protocol/context.ts';
import { type Fault, isMissWithoutDetail, type Outcome, PASS, rootFinding } from '../protocol/outcome.ts';
import { EQUAL, type Rules, rulesAt } from '../protocol/rules.ts';
import type { Primitive } from '../types/pattern.ts';
import { isArray } from '../values/intrinsics.ts';
import { isObjectOrFunction, isPlainObject } from '../values/objects.ts';
import { comparePlain } from '../values/order.ts';
import { similaritiesOf, Table } from './similarity.ts';

/** How many of the candidates that hold the most literals are matched in full. */
const SHORTLIST = 8;
const SHORTLIST_WITH_FEW_LITERALS = 200;
const MAX_LITERALS = 200;
const MAX_PATTERNS_ORDERED = 4;
/** Of large records, the one that was meant may hold a few literals less than another, since it is wrong in those. */
const SHARE_OF_LITERALS_SPARED = 0.1;
const MAX_LITERAL_READS = 100_000;
const MAX_CANDIDATES_ONE_BY_ONE = 2000;
const MAX_WEIGHT = 10;
const MAX_FAULTS_WEIGHED = 200;

export interface Closest {
  readonly index: number;
  readonly outcome: Outcome;
}

/** Shortlists candidates by the literals that they share, then explains those. Earlier candidates win ties. */
function closestOf(
  candidates: readonly number[],
  shortlistLength: number,
  similarities: ArrayLike<number>,
  explain: (index: number) => Outcome,
): Closest | undefined {
  const shortlist: { index: number; similarity: number }[] = [];
  for (let candidate = 0; candidate < candidates.length; candidate++) {
    const similarity = similarities[candidate]!;
    let position = shortlist.length;
    while (position > 0 && shortlist[position - 1]!.similarity < similarity) position--;
    if (position === shortlistLength) continue;
    shortlist.splice(position, 0, { index: candidates[candidate]!, similarity });
    if (shortlist.length > shortlistLength) shortlist.pop();
  }
  let best: (Closest & { distance: number; similarity: number }) | undefined;
  for (const { index, similarity } of shortlist) {
    // Similarity counts first: an element with the id is meant, however many other keys it has.
    if (
      best &&
      (best.distance === 1 ||
        Math.floor(best.similarity) - Math.floor(similarity) > SHARE_OF_LITERALS_SPARED * best.similarity)
    )
      break;
    const outcome = explain(index);
    const distance = distanceOf(outcome);
    if (distance < (best?.distance ?? Infinity)) best = { index, outcome, distance, similarity };
  }
  return best;
}

/**
 * The candidate element that differs least from the pattern, if any resembles it. Searches may share a `table` of all
 * elements.
 */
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
  const columns = (
    table ??
    new Table(
      context,
      candidates.map((index) => elements[index]),
    )
  ).columnsFor(pattern, rules, Math.max(8, Math.min(MAX_LITERALS, MAX_LITERAL_READS / candidates.length)));
  return closestOf(
    candidates,
    columns.length > 2 ? SHORTLIST : SHORTLIST_WITH_FEW_LITERALS,
    similaritiesOf(columns, table ? candidates : [...candidates.keys()]),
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
  const table = new Table(context, [value]);
  return closestOf(
    first,
    SHORTLIST,
    first.map(
      (index) => similaritiesOf(table.columnsFor(patterns[index], rulesAt(rules, index), MAX_LITERALS), [0])[0]!,
    ),
    (index) => context.check(value, patterns[index], rulesAt(rules, index)),
  );
}

/** Whether explaining a failed probe could show more than the pattern's description. */
export function isWorthExplaining(probe: Outcome): boolean {
  return !probe.errored && !isMissWithoutDetail(probe);
}

/** Finds an element that differs only in its type, such as "5" for 5, or else a text that is spelt almost alike. */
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

/**
 * Orders patterns by the distance to their closest element, so that none claims an element that another is closer to.
 */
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

/** Counts a value and its parts, up to `MAX_WEIGHT`. */
function sizeOf(value: unknown): number {
  const parts = [value];
  try {
    for (const part of parts)
      if (parts.length < MAX_WEIGHT && (isArray(part) || isPlainObject(part)))
        parts.push(...Object.values(part).slice(0, MAX_WEIGHT));
  } catch {
    // A getter has thrown, and the parts that were counted before it will do.
  }
  return Math.min(parts.length, MAX_WEIGHT);
}

/** A whole object that is missing is one mismatch, but weighs more than a wrong field. */
function weightOf(fault: Fault): number {
  let weight = fault.count;
  const pending = [fault];
  for (let seen = 0; seen < pending.length && seen < MAX_FAULTS_WEIGHED; seen++) {
    const { finding, parts = [] } = pending[seen]!;
    if (finding && !finding.nested)
      weight += sizeOf(finding.kind === 'unexpected' ? finding.received : finding.expected) - 1;
    pending.push(...parts.slice(0, MAX_FAULTS_WEIGHED));
  }
  return weight;
}

/** How far a failure is from a match. */
function distanceOf(outcome: Outcome): number {
  return hasTellingParts(outcome) ? weightOf(outcome as Fault) : Infinity;
}

/** A mismatch of the whole value shows no resemblance. */
export function hasTellingParts(outcome: Outcome): boolean {
  if (outcome.pass) return false;
  const finding = rootFinding(outcome);
  const isAboutTheWhole =
    finding?.kind === 'mismatch' && !finding.message && !finding.nested && (outcome as Fault).count === 1;
  return !isAboutTheWhole;
}
