// Covers the cases in which a report shows two objects whole, and not by their parts.
import { printedPrimitiveOf } from '../kinds/instance-print.ts';
import { hasPrinter, print } from '../print/value.ts';
import type { MatchContext } from '../protocol/context.ts';
import type { Outcome } from '../protocol/outcome.ts';
import { getPrototypeOf, isArray } from '../values/intrinsics.ts';
import { type Bag, classNameOf, isPlainObject } from '../values/objects.ts';

export function notOfItsClass(context: MatchContext, received: Bag, expected: Bag): Outcome {
  const nameOf = (object: Bag): string => (getPrototypeOf(object) === null ? 'none' : classNameOf(object));
  const note = (): string =>
    nameOf(received) === nameOf(expected)
      ? 'of another class with that name'
      : `of class ${nameOf(received)}, not ${nameOf(expected)}`;
  return context.fail({ received, expected, note });
}

/**
 * Whether a report should show the two objects by their texts. Users know a decimal or an id by that, not by its
 * fields.
 */
export function isShownWhole(value: Bag, pattern: Bag): boolean {
  if (isPlainObject(pattern) || isArray(pattern)) return false;
  return (printedPrimitiveOf(pattern) !== undefined || hasPrinter(pattern)) && print(value) !== print(pattern);
}
