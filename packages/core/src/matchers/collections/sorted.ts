import { A_BOOLEAN, A_FUNCTION, atMost, optionsOf } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { orderOf } from '../../kinds/rank-of.ts';
import { print } from '../../print/value.ts';
import type { MatchContext } from '../../protocol/context.ts';
import { misuse, refusePromise } from '../../protocol/errors.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import type { Collection, Matcher, Unchecked } from '../../types/matcher.ts';
import type { ElementOf } from '../../types/pattern.ts';
import { A_COLLECTION } from '../needs.ts';
import { A_KEY_OR_FUNCTION, type By, describeBy, type KeyOfElement, keysBy } from './sort-key.ts';

type KeyUnder<Element, Name> = [Name] extends [never]
  ? Element
  : unknown extends Element
    ? Unchecked
    : Element[Name & keyof Element];

interface SortedOptions<Element, Name, Key> {
  readonly by?: Name | ((element: Element) => Key);
  readonly compare?: (left: Key, right: Key) => number;
  readonly descending?: boolean;
}

interface Order {
  readonly by?: By;
  readonly compare?: (left: unknown, right: unknown) => unknown;
  readonly descending?: boolean;
}

function compareWith({ compare }: Order, left: unknown, right: unknown): number {
  if (!compare) return orderOf(left, right);
  const order = compare(left, right);
  if (typeof order === 'number' || typeof order === 'bigint') return Number(order);
  refusePromise('sorted', 'compare', order);
  throw misuse('sorted', `compare returned ${print(order)}. Return a number, as for Array.prototype.sort.`);
}

function checkNeighbours(context: MatchContext, order: Order, previous: unknown, key: unknown): Outcome | undefined {
  try {
    const sign = compareWith(order, previous, key) * (order.descending ? -1 : 1);
    if (sign <= 0) return undefined;
    const message = (): string =>
      Number.isNaN(sign)
        ? `${print(key)} cannot be compared with ${print(previous)}, which comes before it.`
        : `Out of ${order.descending ? 'descending' : 'ascending'} order${describeBy(order.by)}: ${print(key)} comes after ${print(previous)}.`;
    return context.fail({ received: key, message });
  } catch (error) {
    return context.threw(error);
  }
}

/**
 * A collection in ascending order, where equal neighbours are allowed. `by` is a key or a function of an element.
 * Without `compare`, the keys must be all numbers and bigints, all dates or all strings, which go by code unit.
 *
 * @example
 * expect([{ age: 41 }, { age: 36 }]).toMatchPattern(sorted({ by: 'age', descending: true }));
 */
export const sorted: <
  Value = Unchecked,
  Name extends KeyOfElement<Value> = never,
  Key = KeyUnder<ElementOf<Value>, Name>,
>(
  options?: SortedOptions<ElementOf<Value>, Name, Key>,
) => Matcher<Collection, unknown, Value> = withSignature(
  defineMatcher({
    name: 'sorted',
    needs: A_COLLECTION,
    prepare(...given: unknown[]): [Order] {
      atMost('sorted', 1, given);
      return [optionsOf('sorted', given[0], { by: A_KEY_OR_FUNCTION, compare: A_FUNCTION, descending: A_BOOLEAN })];
    },
    describe: ({ by, descending }) =>
      `a collection in ${descending ? 'descending' : 'ascending'} order${describeBy(by)}`,
    match(value: Iterable<unknown>, order) {
      const { keys, outcome } = keysBy(this, 'sorted', this.list(value), order.by);
      if (!outcome.pass) return outcome;
      const failures: Outcome[] = [];
      for (let index = 1; index < keys.length; index++) {
        const failure = checkNeighbours(this, order, keys[index - 1], keys[index]);
        if (failure) failures.push(this.at(index, failure));
      }
      return this.all(failures);
    },
  }),
);
