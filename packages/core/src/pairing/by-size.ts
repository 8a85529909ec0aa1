// Ranges such as `gte(1)`, `gte(2)`, … overlap so widely that a search for partners may ask about every pair. Sorting
// finds them at once: from the lowest bound up, each range takes the smallest free number that it accepts. That is only
// a first choice for each pattern, so mixed ranges, or patterns that ask for more, are still paired right.
import { specOf } from '../protocol/matcher.ts';
import { requiredTestIn } from './part-tests.ts';
import type { Selector } from './selector.ts';

/** The positions of the numbers in a list, the smallest first. */
function ascending(parts: readonly unknown[]): { index: number; amount: number }[] {
  return parts
    .flatMap((amount, index) => (typeof amount === 'number' && amount === amount ? [{ index, amount }] : []))
    .sort((a, b) => a.amount - b.amount);
}

/** Gives an element for some of the patterns, if the first one has a number as its bound. */
export function partnersBySize(
  elements: readonly unknown[],
  patterns: readonly unknown[],
  root: Selector,
  matches: (pattern: number, element: number) => boolean,
): (number | undefined)[] {
  const partners: (number | undefined)[] = [];
  const first = requiredTestIn(patterns[0], root);
  if (typeof specOf(first?.matcher)?.args[0] !== 'number') return partners;
  const { selector } = first!;
  const tests = patterns.map((pattern) => requiredTestIn(pattern, root));
  const bounds = ascending(tests.map((test) => test?.selector === selector && specOf(test.matcher)!.args[0]));
  const numbers = ascending(elements.map((element) => selector.read(element)));
  let next = 0;
  for (const { index: pattern, amount: bound } of bounds) {
    while (next < numbers.length && numbers[next]!.amount <= bound && !matches(pattern, numbers[next]!.index)) next++;
    if (next < numbers.length && matches(pattern, numbers[next]!.index)) partners[pattern] = numbers[next++]!.index;
  }
  return partners;
}
