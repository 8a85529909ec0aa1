import { patternList } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { Attempts } from '../../pairing/attempts.ts';
import { describeList } from '../../print/patterns.ts';
import { print } from '../../print/value.ts';
import { safeOnPlainData } from '../../protocol/hints.ts';
import type { InnerNeed } from '../../protocol/matcher.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { inRole } from '../../protocol/roles.ts';
import { EQUAL } from '../../protocol/rules.ts';
import { listPlaces, matchWithWitnesses, noElementLeft, noElementMatches } from '../../report/explain-elements.ts';
import { firstWhere } from '../../values/order.ts';
import { A_COLLECTION } from '../needs.ts';
import type { ListFactory } from './list-factory.ts';
import { eachInSomeMember } from './members.ts';

const NEED: InnerNeed = { ...A_COLLECTION, forText: 'includesInOrder([…])' };

/** The first element after the index `after` that matches the pattern, or -1. */
function nextMatch(attempts: Attempts, pattern: number, after: number): number {
  const candidates = attempts.index.possible(attempts.patterns[pattern]).members;
  for (let position = firstWhere(candidates, (element) => element > after); position < candidates.length; position++) {
    if (attempts.matches(pattern, candidates[position]!)) return candidates[position]!;
  }
  return -1;
}

function explain(attempts: Attempts, pattern: number, partners: readonly number[]): Outcome {
  const { context, patterns } = attempts;
  const earlier = attempts.elementsMatching(pattern);
  if (earlier.length === 0) {
    const taken = new Set(partners);
    const closest = attempts.closestTo(
      pattern,
      attempts.index.everything.members.filter((element) => !taken.has(element)),
    );
    return noElementMatches(context, patterns, pattern, { closest, among: attempts.elements });
  }
  let previous = pattern - 1;
  while (partners[previous] === -1) previous--;
  return context.fail({
    kind: 'missing',
    expected: patterns[pattern],
    message: (place) =>
      `${print(patterns[pattern])} must follow ${print(patterns[previous])} (${place(partners[previous])}), ` +
      `but is only at ${listPlaces(earlier, place)}.`,
  });
}

/**
 * A collection with an element for each pattern, in this order. Other elements may stand anywhere.
 *
 * @example
 * expect({ log: ['created', 'edited', 'paid'] }).toMatchFields({ log: containsInOrder(['created', 'paid']) });
 */
export const containsInOrder: ListFactory = withSignature(
  defineMatcher({
    name: 'containsInOrder',
    ...inRole('parts'),
    implies: eachInSomeMember,
    ...safeOnPlainData((patterns: readonly unknown[]) => patterns),
    needs: NEED,
    prepare: patternList('containsInOrder'),
    describe: (patterns) => `a collection containing ${describeList(patterns)} in this order`,
    match(value: Iterable<unknown>, patterns) {
      const attempts = new Attempts(this, this.list(value), patterns, EQUAL);
      const partners: number[] = [];
      // The earliest match leaves the most elements for the patterns after it, so no choice needs undoing.
      for (let pattern = 0, last = -1; pattern < patterns.length; pattern++) {
        const partner = nextMatch(attempts, pattern, last);
        if (partner === -1 && !this.thorough) return this.fail();
        partners.push(partner);
        last = Math.max(last, partner);
      }
      if (!partners.includes(-1))
        return matchWithWitnesses(this, () => partners.map((step, index) => ({ step, pattern: patterns[index] })));

      if (this.seekingErrors) attempts.seekErrors();
      const faults = partners.flatMap((partner, pattern) =>
        partner === -1
          ? [this.investigate(() => explain(attempts, pattern, partners)) ?? noElementLeft(this, patterns, pattern)]
          : [],
      );
      return this.all([
        ...attempts.errorOutcomes((pattern) => this.seekingErrors || partners[pattern] === -1),
        ...faults,
      ]);
    },
  }),
);
