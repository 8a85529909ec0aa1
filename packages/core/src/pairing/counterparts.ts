import { inner } from '../protocol/context.ts';
import type { Attempts } from './attempts.ts';
import { visitLiterals } from './literals.ts';
import { Place } from './place.ts';
import { Branch } from './split.ts';

/** A literal that more elements share than this says little about any of them. */
const MAX_SHARERS = 8;
const MAX_VOTING_LITERALS = 60;
/** Each place takes a pass over the elements. */
const MAX_VOTING_PLACES = 200;
/** In a graph, the literals further down are those of other entities. */
const WEIGHT_OF_A_STEP_IN_A_GRAPH = 1 / 4;

interface Proposal {
  readonly pattern: number;
  readonly element: number;
  readonly score: number;
}

/**
 * The element that each left-over pattern was probably meant for, by the rare literals that they share. It is cheap
 * enough for any number of them. In a graph, where one difference fails them all, the rest pair in their order.
 */
export function findCounterparts(
  attempts: Attempts,
  patterns: readonly number[],
  elements: readonly number[],
): Map<number, number> {
  const { inGraph } = inner(attempts.context);
  const [root, leftovers] = [new Place(), new Branch([...elements])];
  const proposals: Proposal[] = [];
  for (const pattern of elements.length > 0 ? patterns : []) {
    const scores = new Map<number, number>();
    let literals = 0;
    const vote = (place: Place, literal: unknown): boolean => {
      if (leftovers.isCrowdedFor(place, MAX_VOTING_PLACES)) return false;
      const sharers = leftovers.splitBy(place, attempts.elements).holding(literal)?.members ?? [];
      const weight = (inGraph ? WEIGHT_OF_A_STEP_IN_A_GRAPH ** place.steps.length : 1) / sharers.length;
      if (sharers.length <= MAX_SHARERS)
        for (const element of sharers) scores.set(element, (scores.get(element) ?? 0) + weight);
      return ++literals < MAX_VOTING_LITERALS;
    };
    visitLiterals(attempts.patterns[pattern], attempts.rulesFor(pattern), root, vote, {
      maxSteps: inGraph ? 4 : undefined,
    });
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
