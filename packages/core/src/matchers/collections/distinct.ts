import { atMost, optionsOf } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { ElementIndex } from '../../pairing/element-index.ts';
import { print } from '../../print/value.ts';
import { asWritten, type MatchContext } from '../../protocol/context.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import type { Collection, Matcher, Unchecked } from '../../types/matcher.ts';
import type { ElementOf } from '../../types/pattern.ts';
import { A_COLLECTION } from '../needs.ts';
import { A_KEY_OR_FUNCTION, type By, describeBy, type KeyOfElement, keysBy } from './sort-key.ts';

/** The failure of a key that equals an earlier one, or `undefined` if it is the first of its value. */
function findRepeat(
  context: MatchContext,
  keys: readonly unknown[],
  candidates: readonly number[],
  position: number,
  by: By | undefined,
): Outcome | undefined {
  const key = keys[position];
  for (const earlier of candidates) {
    if (earlier >= position) break;
    const refuted = asWritten(context, () => context.refute(keys[earlier], key));
    if (refuted.errored) return context.at(earlier, refuted);
    if (refuted.pass) continue;
    const message = (): string => `Repeats the element at index ${earlier}${describeBy(by)}: ${print(key)}`;
    return context.at(position, context.fail({ kind: 'unexpected', received: key, message }));
  }
  return undefined;
}

/**
 * A collection in which no two elements are equal or, with `by`, no two of their keys.
 *
 * @example
 * expect([{ id: 1 }, { id: 2 }]).toMatchPattern(distinct({ by: 'id' }));
 */
export const distinct: <Value = Unchecked>(options?: {
  readonly by?: NoInfer<KeyOfElement<Value> | ((element: ElementOf<Value>) => unknown)>;
}) => Matcher<Collection, unknown, Value> = withSignature(
  defineMatcher({
    name: 'distinct',
    needs: A_COLLECTION,
    prepare(...given: unknown[]): [by: By | undefined] {
      atMost('distinct', 1, given);
      return [optionsOf('distinct', given[0], { by: A_KEY_OR_FUNCTION }).by];
    },
    describe: (by) => `a collection without duplicates${describeBy(by)}`,
    describeNegated: (by) => `a collection with duplicates${describeBy(by)}`,
    match(value: Iterable<unknown>, by) {
      const { keys, outcome } = keysBy(this, 'distinct', this.list(value), by);
      if (!outcome.pass) return outcome;
      const index = new ElementIndex(keys, this);
      return this.all(
        Array.from(
          keys,
          (key, position) => findRepeat(this, keys, index.possible(key).members, position, by) ?? outcome,
        ),
      );
    },
  }),
);
