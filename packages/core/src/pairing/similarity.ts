// Cheap guesses, for reports, at which value a failed pattern was meant for. They go by the literals that the two
// share, and run no getter or method of an instance. No verdict depends on them.
import { inner, type MatchContext } from '../protocol/context.ts';
import { NOTHING } from '../protocol/projection.ts';
import type { Rules } from '../protocol/rules.ts';
import { is } from '../values/intrinsics.ts';
import { Bucket } from './buckets.ts';
import { literalsOf } from './literals.ts';
import { Selector } from './selector.ts';

const MAX_CHARACTERS_COMPARED = 200;

/** A literal of a pattern, and what each value has under its selector. */
interface Column {
  readonly literal: unknown;
  readonly found: readonly unknown[];
}

/** Holds some values, and reads each part of them once for all the patterns that they are compared with. */
export class Table {
  private readonly root: Selector;
  private readonly foundBySelector = new Map<Selector, unknown[]>();

  constructor(
    context: MatchContext,
    private readonly values: readonly unknown[],
  ) {
    this.root = new Selector(inner(context));
  }

  columnsFor(pattern: unknown, rules: Rules, limit: number): Column[] {
    const columns: Column[] = [];
    for (const { selector, value: literal } of literalsOf(pattern, rules, this.root)) {
      const found = this.foundBySelector.get(selector) ?? Array.from(this.values, (row) => selector.read(row, literal));
      if (!selector.isMany) this.foundBySelector.set(selector, found);
      if (columns.push({ literal, found }) >= limit) break;
    }
    return columns;
  }
}

/** Tells, from 0 to below 1, how much of the start and the end two texts share, or how near two numbers are. */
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
 * Counts how many of the literals the value of each row holds. A fraction breaks ties: a rare literal, such as an id,
 * adds more than a common one, and among those that hold the most, a near miss adds a little.
 */
export function similaritiesOf(columns: readonly Column[], rows: readonly number[]): Float64Array {
  const similarities = new Float64Array(rows.length);
  const share = 1 / (columns.length + 1);
  for (const { literal, found } of columns) {
    const holders: number[] = [];
    for (let index = 0; index < rows.length; index++) if (found[rows[index]!] === literal) holders.push(index);
    for (const index of holders) similarities[index]! += 1 + share / holders.length;
  }
  for (let index = 0, mostHeld = 0; index < rows.length; index++) {
    // Comparing texts is slow, and cannot help a value that is already behind.
    if (similarities[index]! < mostHeld) continue;
    mostHeld = Math.floor(similarities[index]!);
    for (const { literal, found } of columns) {
      const part = found[rows[index]!];
      if (part !== literal) similarities[index]! += (share * nearness(part, literal)) / 4;
    }
  }
  return similarities;
}

/**
 * Whether the element has the literals that stand directly in the pattern. In a graph, deeper ones are its neighbours'.
 */
export function resembles(context: MatchContext, element: unknown, pattern: unknown, rules: Rules): boolean {
  for (const { selector, value } of literalsOf(pattern, rules, new Selector(inner(context)), { maxSteps: 1 })) {
    const found = selector.read(element, value);
    if (found === NOTHING ? !selector.isGuess : found !== value && !is(found, value)) return false;
  }
  return true;
}

/** A literal that more elements share than this says little about any of them. */
const MAX_SHARERS = 8;
const MAX_VOTING_LITERALS = 60;
/** Each selector takes a pass over the elements. */
const MAX_VOTING_SELECTORS = 200;
/** In a graph, the literals further down are those of other entities. */
const WEIGHT_OF_A_STEP_IN_A_GRAPH = 1 / 4;

interface Lists {
  readonly context: MatchContext;
  readonly elements: readonly unknown[];
  readonly patterns: readonly unknown[];
  rulesFor(pattern: number): Rules;
}

interface Proposal {
  readonly pattern: number;
  readonly element: number;
  readonly score: number;
}

/**
 * Finds the element that each left-over pattern was probably meant for: each rare literal votes for its holders. That
 * is cheap enough for any number of patterns. In a graph, where one difference fails them all, the rest pair in their
 * order.
 */
export function findCounterparts(
  lists: Lists,
  patterns: readonly number[],
  elements: readonly number[],
): Map<number, number> {
  const { inGraph } = inner(lists.context);
  const [root, leftovers] = [new Selector(inner(lists.context)), new Bucket([...elements])];
  const proposals: Proposal[] = [];
  for (const pattern of elements.length > 0 ? patterns : []) {
    const scores = new Map<number, number>();
    let votes = 0;
    const literals = literalsOf(lists.patterns[pattern], lists.rulesFor(pattern), root, inGraph ? { maxSteps: 4 } : {});
    for (const { selector, value } of literals) {
      if (votes++ === MAX_VOTING_LITERALS || leftovers.wouldExceed(MAX_VOTING_SELECTORS, selector)) break;
      const sharers = leftovers.partitionBy(selector, lists.elements).holding(value)?.members ?? [];
      const weight = (inGraph ? WEIGHT_OF_A_STEP_IN_A_GRAPH ** selector.steps.length : 1) / sharers.length;
      if (sharers.length <= MAX_SHARERS)
        for (const element of sharers) scores.set(element, (scores.get(element) ?? 0) + weight);
    }
    for (const [element, score] of scores) if (inGraph || score >= 1) proposals.push({ pattern, element, score });
  }
  const counterparts = new Map<number, number>();
  const free = new Set(elements);
  for (const { pattern, element } of proposals.sort((a, b) => b.score - a.score))
    if (!counterparts.has(pattern) && free.delete(element)) counterparts.set(pattern, element);
  const rest = free.values();
  for (const pattern of inGraph ? patterns : []) {
    const element = counterparts.has(pattern) ? undefined : rest.next().value;
    if (element !== undefined) counterparts.set(pattern, element);
  }
  return counterparts;
}
