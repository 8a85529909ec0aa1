// Words the failure of an order-free match, from the patterns and elements that the pairing has left over.
import type { Attempts } from '../pairing/attempts.ts';
import { type Closest, closestFirst, closestPattern, hasTellingParts } from '../pairing/closest.ts';
import type { Matching } from '../pairing/matching.ts';
import { findCounterparts } from '../pairing/similarity.ts';
import { print } from '../print/value.ts';
import { inner } from '../protocol/context.ts';
import type { Fault, Outcome } from '../protocol/outcome.ts';
import { isObject } from '../values/objects.ts';
import { counted, formatCount } from '../values/text.ts';
import {
  inEmptyList,
  listPlaces,
  noElementLeft,
  noElementMatches,
  patternLabel,
  unexpectedElement,
} from './explain-elements.ts';

/** Says which side must be paired in full: both for `consistsOf`, only the patterns for `containsEach`. */
export interface Demand {
  readonly everyPattern: boolean;
  readonly everyElement: boolean;
}

/** An order-free failure has this as its `data`. The numbers are indexes into the two lists. */
interface Unpaired {
  readonly unpairedPatterns: readonly number[];
  readonly unpairedElements: readonly number[];
}

/** Up to this many left-over patterns, each is worth a search of all elements. */
const MANY_PATTERNS = 20;

function unpairedIn(partners: readonly number[]): number[] {
  const unpaired: number[] = [];
  partners.forEach((partner, index) => {
    if (partner === -1) unpaired.push(index);
  });
  return unpaired;
}

/** Gives one failure for each pattern or element that is left over. An element shown as a pattern's closest gets none. */
export function explainUnpaired(attempts: Attempts, matching: Matching, demand: Demand): Outcome[] {
  const { context, elements, patterns } = attempts;
  const { partners, owners } = matching;
  const data: Unpaired = { unpairedPatterns: unpairedIn(partners), unpairedElements: unpairedIn(owners) };
  const shownAsClosest = new Set<number>();

  const unexplainedElements = (): number[] => data.unpairedElements.filter((element) => !shownAsClosest.has(element));

  function explainPattern(pattern: number): Outcome {
    const taken = attempts.elementsMatching(pattern);
    const leftovers = unexplainedElements();
    if (taken.length > 0) {
      // The pattern may be a duplicate whose own element was altered, so the closest leftover is shown too.
      const twin = isObject(patterns[pattern]) ? attempts.closestTo(pattern, leftovers) : undefined;
      if (twin && demand.everyElement) shownAsClosest.add(twin.index);
      return outcompeted(pattern, taken, twin);
    }
    const closest =
      attempts.closestTo(pattern, leftovers) ??
      (demand.everyElement
        ? undefined
        : attempts.closestTo(
            pattern,
            attempts.index.everything.members.filter((element) => owners[element] !== -1),
          ));
    if (closest && demand.everyElement) shownAsClosest.add(closest.index);
    return noElementMatches(context, patterns, pattern, { closest, areListed: demand.everyElement, data });
  }

  /** Explains a pattern whose matching elements are all taken by other patterns. */
  function outcompeted(pattern: number, taken: readonly number[], twin: Closest | undefined): Outcome {
    const expected = patterns[pattern];
    const rivals = taken.map((element) => owners[element]!);
    return context.fail({
      kind: 'missing',
      expected,
      data,
      remarks: twin ? ['The closest of those that are left is:'] : [],
      nested: twin && context.at(twin.index, twin.outcome),
      message(place) {
        const [label, description, places] = [
          patternLabel(patterns, pattern),
          print(expected),
          listPlaces(taken, place),
        ];
        const isAlike = (other: number): boolean => print(patterns[other]) === description;
        if (rivals.every(isAlike)) {
          const wanted = taken.length + data.unpairedPatterns.filter(isAlike).length;
          return `${label}Found ${counted(taken.length, 'element')} matching ${description} (${places}), but ${formatCount(wanted)} are wanted.`;
        }
        const rival = `pattern[${rivals[0]}], ${print(patterns[rivals[0]!])}`;
        return `${label}No element is left for ${description}. ${
          taken.length === 1
            ? `${places} matches, but is taken by ${rival}`
            : `${places} match, but are taken by other patterns, such as ${rival}`
        }.`;
      },
    });
  }

  function explainElement(element: number): Outcome {
    const received = elements[element];
    const usedUp = patterns.findIndex((_, pattern) => partners[pattern] !== -1 && attempts.matches(pattern, element));
    if (usedUp !== -1) {
      const note = (): string =>
        `it matches pattern[${usedUp}], which the element at index ${partners[usedUp]} has taken`;
      return unexpectedElement(context, element, received, data, note);
    }
    const unused = demand.everyPattern ? [] : data.unpairedPatterns.filter((pattern) => attempts.hasParts(pattern));
    const closest = closestPattern(context, received, patterns, unused);
    if (!closest) return unexpectedElement(context, element, received, data);
    const message = (): string => `No pattern matches this element. The closest is pattern[${closest.index}]:`;
    return context.at(element, context.fail({ kind: 'unexpected', received, message, nested: closest.outcome, data }));
  }

  /** Shows how each of these patterns differs from the element that it was probably meant for. */
  function explainByCounterparts(wanted: readonly number[]): void {
    for (const [pattern, index] of findCounterparts(attempts, wanted, unexplainedElements())) {
      const outcome = context.check(elements[index], patterns[pattern], attempts.rulesFor(pattern));
      // A fault from the graph has no parts yet. It is listed directly, and gets its path when it is expanded.
      const isLink = (outcome as Fault).pair?.explain !== undefined;
      if (outcome.pass || outcome.errored || (!isLink && !hasTellingParts(outcome))) continue;
      if (demand.everyElement) shownAsClosest.add(index);
      faultsByPattern.set(
        pattern,
        isLink
          ? context.at(index, outcome)
          : noElementMatches(context, patterns, pattern, { closest: { index, outcome }, data }),
      );
    }
  }

  /** An element with the pattern's id and one difference is as close as any can be, so no search is needed. */
  function explainByIds(wanted: readonly number[]): void {
    for (const pattern of wanted) {
      const index = attempts.withIdOf(pattern);
      if (index === undefined || owners[index] !== -1 || shownAsClosest.has(index)) continue;
      const outcome = attempts.differenceById(pattern, index) as Fault;
      if (outcome.count !== 1 || outcome.errored || !hasTellingParts(outcome)) continue;
      if (demand.everyElement) shownAsClosest.add(index);
      faultsByPattern.set(pattern, noElementMatches(context, patterns, pattern, { closest: { index, outcome }, data }));
    }
  }

  const wanted = demand.everyPattern ? data.unpairedPatterns : [];
  const faultsByPattern = new Map<number, Outcome>();
  const unexplainedPatterns = (): number[] => wanted.filter((pattern) => !faultsByPattern.has(pattern));
  if (inner(context).inGraph) explainByCounterparts(wanted);
  else if (wanted.length > MANY_PATTERNS) explainByIds(wanted);
  const choosers = demand.everyElement
    ? closestFirst(context, unexplainedPatterns(), (pattern) => attempts.closestTo(pattern, data.unpairedElements))
    : unexplainedPatterns();
  for (const pattern of choosers) {
    const fault = context.investigate(() => explainPattern(pattern));
    if (fault) faultsByPattern.set(pattern, fault);
  }
  const explainTheRest = (): void =>
    explainByCounterparts(unexplainedPatterns().filter((pattern) => attempts.hasParts(pattern)));
  if (inner(context).explainPairs) inner(context).explainPairs!(explainTheRest);
  else explainTheRest();
  const patternFaults = wanted.map(
    (pattern) => faultsByPattern.get(pattern) ?? noElementLeft(context, patterns, pattern, data),
  );
  const elementFaults = (demand.everyElement ? unexplainedElements() : []).map(
    (element) =>
      context.investigate(() => explainElement(element)) ??
      unexpectedElement(context, element, elements[element], data),
  );
  // A single pattern of `containsEach` has its own entry, which shows the list and may give a hint.
  const hasOneCause = elements.length === 0 && (demand.everyElement || patterns.length > 1);
  return hasOneCause ? [inEmptyList(context.all(patternFaults), patterns)] : [...patternFaults, ...elementFaults];
}
