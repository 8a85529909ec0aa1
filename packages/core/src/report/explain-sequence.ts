import { advice } from '../doubts/slips.ts';
import { align, type Hunk } from '../pairing/alignment.ts';
import { closestElement, closestPattern } from '../pairing/closest.ts';
import { resembles } from '../pairing/similarity.ts';
import { print } from '../print/value.ts';
import { inner, type MatchContext } from '../protocol/context.ts';
import { MAX_FINDINGS } from '../protocol/errors.ts';
import type { Formatter } from '../protocol/formatter.ts';
import { type Fault, type Outcome, PASS } from '../protocol/outcome.ts';
import { type Rules, rulesAt } from '../protocol/rules.ts';
import { isObject } from '../values/objects.ts';
import { formatCount } from '../values/text.ts';
import { summarized } from './entries.ts';
import { inEmptyList, unexpectedElement } from './explain-elements.ts';

const MAX_EDITS = 200;
const MAX_PROBES = 500_000;
const MAX_HUNK_SEARCHED = 12;

/**
 * Explains two lists that differ, given the failures of the positions that both have. Where elements were inserted
 * or removed, it reports those, and not every later position.
 */
export function explainSequence(
  context: MatchContext,
  elements: readonly unknown[],
  patterns: readonly unknown[],
  rules: Rules,
  failures: ReadonlyMap<number, Outcome>,
): Outcome {
  const common = Math.min(elements.length, patterns.length);
  const surplus = Math.abs(elements.length - patterns.length);
  const explain = (element: number, pattern: number): Outcome =>
    context.at(
      element,
      element === pattern
        ? (failures.get(element) ?? PASS)
        : context.check(elements[element], patterns[pattern], rulesAt(rules, pattern)),
    );

  function leftOver({ leftStart, leftEnd, rightStart, rightEnd }: Hunk): Outcome[] {
    const outcomes: Outcome[] = [];
    for (let element = leftStart; element < leftEnd && outcomes.length <= MAX_FINDINGS; element++)
      outcomes.push(unexpectedElement(context, element, elements[element]));
    for (let pattern = rightStart; pattern < rightEnd && outcomes.length <= MAX_FINDINGS; pattern++) {
      const expected = patterns[pattern];
      const details = {
        kind: 'missing',
        expected,
        received: undefined,
        message: () => `Missing element: ${print(expected)}`,
      } as const;
      outcomes.push(context.at(leftEnd + pattern - rightStart, context.fail(details)));
    }
    return outcomes;
  }

  /**
   * Picks the next element and pattern of a hunk to compare. Where one side is longer, the next item of the shorter
   * side is compared with the item that it resembles most.
   */
  function nextPair({
    leftStart: element,
    leftEnd,
    rightStart: pattern,
    rightEnd,
  }: Hunk): [element: number, pattern: number] {
    const spare = leftEnd - element - (rightEnd - pattern);
    if (spare === 0 || Math.abs(spare) > MAX_HUNK_SEARCHED) return [element, pattern];
    const from = (start: number): number[] =>
      Array.from({ length: Math.abs(spare) + 1 }, (_, offset) => start + offset);
    const closest = context.investigate(() =>
      spare > 0
        ? closestElement(context, patterns[pattern], rulesAt(rules, pattern), elements, from(element))
        : closestPattern(context, elements[element], patterns, from(pattern), rules),
    );
    return spare > 0 ? [closest?.index ?? element, pattern] : [element, closest?.index ?? pattern];
  }

  function explainHunk(hunk: Hunk): Outcome {
    const outcomes: Outcome[] = [];
    let rest = hunk;
    while (rest.leftStart < rest.leftEnd && rest.rightStart < rest.rightEnd) {
      const [element, pattern] = nextPair(rest);
      outcomes.push(context.all(leftOver({ ...rest, leftEnd: element, rightEnd: pattern })), explain(element, pattern));
      rest = { ...rest, leftStart: element + 1, rightStart: pattern + 1 };
    }
    return context.all([...outcomes, ...leftOver(rest)]);
  }

  /** In a graph, one difference fails every element, so this aligns the elements by the literals directly in them. */
  function explainLinked(): Outcome | undefined {
    const agree = (element: number, pattern: number): boolean =>
      resembles(context, elements[element], patterns[pattern], rulesAt(rules, pattern));
    const hunks = align(elements.length, patterns.length, agree, MAX_EDITS);
    if (!hunks) return undefined;
    const outcomes: Outcome[] = [];
    let [element, pattern] = [0, 0];
    for (const hunk of hunks) {
      while (element < hunk.leftStart) outcomes.push(explain(element++, pattern++));
      outcomes.push(explainHunk(hunk));
      [element, pattern] = [hunk.leftEnd, hunk.rightEnd];
    }
    while (element < elements.length) outcomes.push(explain(element++, pattern++));
    return context.all(outcomes);
  }

  if (elements.length === 0)
    return inEmptyList(
      context.all(leftOver({ leftStart: 0, leftEnd: 0, rightStart: 0, rightEnd: patterns.length })),
      patterns,
    );

  // Lists of one length stay positional unless a shift explains them far better.
  const maxEdits = Math.min(MAX_EDITS, surplus > 0 ? surplus + 2 * failures.size : Math.floor((failures.size - 1) / 2));
  let probesLeft = MAX_PROBES;
  const agree = (element: number, pattern: number): boolean =>
    element === pattern
      ? !failures.has(element)
      : probesLeft-- > 0 && context.probe(elements[element], patterns[pattern], rulesAt(rules, pattern)).pass;
  const isWorthAligning =
    maxEdits >= Math.max(surplus, 1) && ![...failures.values()].some((failure) => failure.errored);
  const isLinked = [...failures.values()].some((failure) => (failure as Fault).pair?.explain);
  const hunks = isWorthAligning && !isLinked ? align(elements.length, patterns.length, agree, maxEdits) : undefined;
  const aligned =
    isLinked && isWorthAligning && surplus > 0 ? explainLinked() : hunks && context.all(hunks.map(explainHunk));
  // A stateful pattern may pass when it runs again, and an error of a shifted pair is no part of the verdict.
  if (aligned && !aligned.pass && !aligned.errored) return aligned;

  const tail = leftOver({ leftStart: common, leftEnd: elements.length, rightStart: common, rightEnd: patterns.length });
  return context.all([...Array.from(failures.keys(), (index) => explain(index, index)), ...tail]);
}

/** Words the failure of two lists as its one cause. Its mismatches stay as they are. */
export function inAnotherOrder(
  context: MatchContext,
  outcome: Outcome,
  elements: readonly unknown[],
  patterns: readonly unknown[],
  first: number,
): Outcome {
  const formatter: Formatter = (_, writer) => {
    writer.line(`The same elements in another order.${advice(inner(context), ' consistsOf([…]) takes any order.')}`);
    // Two lists of records are too long to compare by eye, and one element shows how they are ordered.
    const byElement = isObject(elements[first]);
    if (byElement) writer.line(`They first differ at index ${formatCount(first)}:`);
    else if (first > 2) writer.line(`They differ from index ${formatCount(first)} on:`);
    const show = (list: readonly unknown[]): string =>
      !byElement && first > 2
        ? `[…, ${writer.print(list.slice(first)).slice(1)}`
        : writer.print(byElement ? list[first] : list);
    writer.line(`Expected: ${writer.styles.expected(show(patterns))}`);
    writer.line(`Received: ${writer.styles.received(show(elements))}`);
  };
  return summarized(outcome, patterns, elements, formatter);
}
