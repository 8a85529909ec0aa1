import { type Fault, isFlatMiss, type Outcome, PASS, rootFinding } from '../outcomes/outcome.ts';
import { nameDistance } from '../print/near-name.ts';
import type { MatchContext } from '../protocol/context.ts';
import { EQUAL, type Rules, rulesAt } from '../protocol/rules.ts';
import type { Primitive } from '../types/pattern.ts';
import { isArray } from '../values/intrinsics.ts';
import { isObjectOrFunction, isPlainObject } from '../values/objects.ts';
import { comparePlain, isInterval } from '../values/order.ts';
import { visitLiterals } from './literals.ts';
import { Place } from './place.ts';

/** How many of the candidates that hold the most literals are matched in full. */
const SHORTLIST = 8;
const SHORTLIST_WITH_FEW_LITERALS = 200;
const MAX_LITERALS = 200;
const MAX_PATTERNS_ORDERED = 4;
const MAX_WEIGHT = 10;
const MAX_FAULTS_WEIGHED = 200;
/** Among large records, one or two literals less may be the very fault. */
const SHARE_OF_LITERALS_SPARED = 0.1;
const MAX_CHARACTERS_COMPARED = 200;
const MAX_LITERAL_READS = 100_000;
const MAX_CANDIDATES_ONE_BY_ONE = 2000;

export interface Closest {
  readonly index: number;
  readonly outcome: Outcome;
}

interface Literal {
  readonly place: Place;
  readonly literal: unknown;
}

function literalsOf(pattern: unknown, rules: Rules, limit: number): Literal[] {
  const literals: Literal[] = [];
  visitLiterals(
    pattern,
    rules,
    new Place(),
    (place, literal) => isInterval(literal) || literals.push({ place, literal }) < limit,
  );
  return literals;
}

/** From 0 to below 1: how much of the start and the end two texts share, or how near two numbers are. */
function nearness(found: unknown, literal: unknown): number {
  if (typeof found === 'number' && typeof literal === 'number') return 1 / (2 + Math.abs(found - literal)) || 0;
  if (typeof found !== 'string' || typeof literal !== 'string') return 0;
  const limit = Math.min(found.length, literal.length, MAX_CHARACTERS_COMPARED);
  let [start, end] = [0, 0];
  while (start < limit && found[start] === literal[start]) start++;
  while (start + end < limit && found.at(-1 - end) === literal.at(-1 - end)) end++;
  return (start + end) / (Math.max(found.length, literal.length) + 1);
}

/**
 * How many of the literals each value holds. A fraction breaks ties: a rare literal, such as an id, adds more than a
 * common one, and a near miss adds a little.
 */
function likenessesOf(literals: readonly Literal[], values: readonly unknown[]): number[] {
  const likenesses = values.map(() => 0);
  const share = 1 / (literals.length + 1);
  for (const { place, literal } of literals) {
    const found = values.map((value) => place.read(value));
    const holders = found.reduce((count: number, each) => (each === literal ? count + 1 : count), 0);
    found.forEach(
      (each, index) =>
        (likenesses[index]! += each === literal ? 1 + share / holders : (share * nearness(each, literal)) / 4),
    );
  }
  return likenesses;
}

/** The parts of a value, itself included, as far as they are worth counting. */
function sizeOf(value: unknown): number {
  const parts = [value];
  try {
    for (const part of parts)
      if (parts.length < MAX_WEIGHT && (isArray(part) || isPlainObject(part)))
        parts.push(...Object.values(part).slice(0, MAX_WEIGHT));
  } catch {
    // What was counted is enough.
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

/** How far a failure is from a match. One about the value as a whole tells nothing, so it is the farthest. */
function distanceOf(outcome: Outcome): number {
  if (outcome.pass) return Infinity;
  const finding = rootFinding(outcome);
  const isAboutTheWhole =
    finding?.kind === 'mismatch' && !finding.message && !finding.nested && (outcome as Fault).count === 1;
  return isAboutTheWhole ? Infinity : weightOf(outcome as Fault);
}

export function hasTellingParts(outcome: Outcome): boolean {
  return distanceOf(outcome) < Infinity;
}

/** Shortlists candidates by the literals that they share, then explains those. Earlier candidates win ties. */
function closestOf(
  candidates: readonly number[],
  shortlistLength: number,
  likenesses: readonly number[],
  explain: (index: number) => Outcome,
): Closest | undefined {
  const shortlist: { index: number; likeness: number }[] = [];
  for (const [candidate, index] of candidates.entries()) {
    const likeness = likenesses[candidate]!;
    let position = shortlist.length;
    while (position > 0 && shortlist[position - 1]!.likeness < likeness) position--;
    if (position === shortlistLength) continue;
    shortlist.splice(position, 0, { index, likeness });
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

/** The candidate element that differs least from the pattern, if any resembles it. */
export function closestElement(
  context: MatchContext,
  pattern: unknown,
  rules: Rules,
  elements: readonly unknown[],
  candidates: readonly number[],
): Closest | undefined {
  if (typeof pattern === 'function') return undefined;
  if (typeof pattern !== 'object') return closestPrimitive(context, pattern as Primitive, elements, candidates);
  const literals = literalsOf(
    pattern,
    rules,
    Math.max(8, Math.min(MAX_LITERALS, MAX_LITERAL_READS / candidates.length)),
  );
  return closestOf(
    candidates,
    literals.length > 2 ? SHORTLIST : SHORTLIST_WITH_FEW_LITERALS,
    likenessesOf(
      literals,
      candidates.map((index) => elements[index]),
    ),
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
  return closestOf(
    first,
    SHORTLIST,
    first.map((index) => likenessesOf(literalsOf(patterns[index], rulesAt(rules, index), MAX_LITERALS), [value])[0]!),
    (index) => context.check(value, patterns[index], rulesAt(rules, index)),
  );
}

/** Whether a second, explained look at a failed probe could show more than the pattern's description. */
export function isWorthExplaining(probe: Outcome): boolean {
  return !probe.errored && !isFlatMiss(probe);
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
