import { patternList } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { ElementIndex } from '../../pairing/element-index.ts';
import { describeList } from '../../print/patterns.ts';
import { inner } from '../../protocol/context.ts';
import { safeOnPlainData } from '../../protocol/hints.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { inRole } from '../../protocol/roles.ts';
import { EQUAL } from '../../protocol/rules.ts';
import { A_COLLECTION } from '../needs.ts';
import type { ListFactory } from './list-factory.ts';

/**
 * A collection in which no element matches any of the patterns.
 *
 * @example
 * expect({ roles: ['read'] }).toMatchFields({ roles: containsNone(['write', 'admin']) });
 */
export const containsNone: ListFactory = withSignature(
  defineMatcher({
    name: 'containsNone',
    ...inRole('parts'),
    ...safeOnPlainData((patterns: readonly unknown[]) => patterns),
    needs: A_COLLECTION,
    prepare: patternList('containsNone'),
    describe: (patterns) => `a collection containing none of ${describeList(patterns)}`,
    describeNegated: (patterns) => `a collection containing at least one of ${describeList(patterns)}`,
    match(value: Iterable<unknown>, patterns) {
      const elements = this.list(value);
      const index = new ElementIndex(elements, this, inner(this).doubts !== undefined);
      // No error may be missed, so a pair that the index rules out must be tried too if it can throw.
      const mayThrow = inner(this).mayThrow(elements, patterns, EQUAL);
      const failures = new Map<number, Outcome>();
      for (const pattern of patterns) {
        for (const element of mayThrow ? index.possibleOrThrowing(pattern) : index.sifted(pattern)) {
          const outcome = this.refute(elements[element], pattern);
          if (outcome.pass) continue;
          if (!this.thorough) return this.at(element, outcome);
          if (!failures.has(element) || outcome.errored) failures.set(element, this.at(element, outcome));
        }
      }
      return this.all([...failures].sort(([a], [b]) => a - b).map(([, outcome]) => outcome));
    },
  }),
);
