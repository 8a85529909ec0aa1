import { onePattern } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { describeNegated, print } from '../../print/value.ts';
import { alwaysChecks, safeOnPlainData } from '../../protocol/hints.ts';
import { type Outcome, outputOf } from '../../protocol/outcome.ts';
import { inRole } from '../../protocol/roles.ts';
import type { Collection, Matcher, Unchecked, Yields } from '../../types/matcher.ts';
import type { Output, Proof } from '../../types/output.ts';
import type { ElementOf, ElementPatternFor } from '../../types/pattern.ts';
import { A_COLLECTION } from '../needs.ts';
import { inEveryMember } from './members.ts';

/**
 * A collection in which every element matches, so also an empty one. The output is the array of their outputs.
 *
 * @example
 * const { value } = expectThat(['{"id": 1}', '{"id": 2}']).to(every(json(fields({ id: aNumber() }))));
 * expect(value.map((row) => row.id)).toEqual([1, 2]);
 */
export const every: <Value = Unchecked, const Given = unknown>(
  pattern: ElementPatternFor<Value, Given>,
) => Matcher<Collection, Yields<Output<ElementOf<Value>, Given>[], Collection<Proof<Given>>>, Value> = withSignature(
  defineMatcher({
    name: 'every',
    ...inRole('parts'),
    implies: inEveryMember,
    ...alwaysChecks(inEveryMember),
    ...safeOnPlainData((pattern) => [pattern]),
    needs: A_COLLECTION,
    prepare: onePattern('every'),
    describe: (pattern) => `a collection in which every element is ${print(pattern)}`,
    describeNegated: (pattern) => `a collection with an element that is ${describeNegated(pattern)}`,
    match(value: Iterable<unknown>, pattern) {
      const elements = this.list(value);
      const outputs: unknown[] = [];
      const failures: Outcome[] = [];
      for (let index = 0; index < elements.length; index++) {
        const element = elements[index];
        const outcome = this.check(element, pattern);
        if (outcome.pass) outputs.push(outputOf(outcome, element));
        else if (this.thorough) failures.push(this.at(index, outcome));
        else return this.at(index, outcome);
      }
      return failures.length > 0 ? this.all(failures) : this.produce(outputs);
    },
  }),
);
