import { patternList } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { pairUp } from '../../engine/equality/pair-up.ts';
import { describeList } from '../../print/patterns.ts';
import { safeOnPlainData } from '../../protocol/hints.ts';
import { inRole } from '../../protocol/roles.ts';
import { matchWithWitnesses } from '../../report/explain-elements.ts';
import type { Demand } from '../../report/explain-unpaired.ts';
import { A_COLLECTION } from '../needs.ts';
import type { ListFactory } from './list-factory.ts';
import { eachInSomeMember } from './members.ts';

function orderFree(name: string, demand: Demand, describe: (list: string) => string): ListFactory {
  return withSignature(
    defineMatcher({
      name,
      ...inRole('parts'),
      implies: demand.everyPattern ? eachInSomeMember : undefined,
      ...safeOnPlainData((patterns: readonly unknown[]) => patterns),
      needs: A_COLLECTION,
      prepare: patternList(name),
      describe: (patterns) => describe(describeList(patterns)),
      match(value: Iterable<unknown>, patterns) {
        const { outcome, partners } = pairUp(this, this.list(value), patterns, demand);
        if (!outcome.pass) return outcome;
        return matchWithWitnesses(this, () =>
          partners.map((step, index) => ({ step, pattern: patterns[index] })).filter(({ step }) => step !== -1),
        );
      },
    }),
  );
}

/**
 * A collection whose elements pair one to one with the patterns, in any order. Duplicates count.
 *
 * @example
 * expect({ ids: [6, 5] }).toMatchFields({ ids: consistsOf([aNumber(), 6]) });
 */
export const consistsOf: ListFactory = orderFree(
  'consistsOf',
  { everyPattern: true, everyElement: true },
  (list) => `a collection of ${list} in any order`,
);

/**
 * A collection with an element of its own for each pattern, in any order. It may have more.
 *
 * @example
 * expect({ roles: ['read', 'write', 'admin'] }).toMatchFields({ roles: containsEach(['admin', 'read']) });
 */
export const containsEach: ListFactory = orderFree(
  'containsEach',
  { everyPattern: true, everyElement: false },
  (list) => `a collection containing each of ${list}`,
);

/**
 * A collection in which each element has a pattern of its own, in any order. Patterns may be left over.
 *
 * @example
 * expect({ roles: ['write'] }).toMatchFields({ roles: containedIn(['read', 'write']) });
 */
export const containedIn: ListFactory = orderFree(
  'containedIn',
  { everyPattern: false, everyElement: true },
  (list) => `a collection contained in ${list}`,
);
