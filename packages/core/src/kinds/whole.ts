// Holds the code for kinds whose values are compared by one primitive, such as the time of a date.
import { type Outcome, PASS } from '../protocol/outcome.ts';
import { NOTHING, type Projection } from '../protocol/projection.ts';
import type { Rules } from '../protocol/rules.ts';
import { isInternalName, isSameClass } from '../values/classes.ts';
import { stringKeys } from '../values/intrinsics.ts';
import { type Bag, isBuiltIn } from '../values/objects.ts';
import type { Comparer, Comparison, Kind, Parts } from './kind.ts';

function publicFieldsOf(value: Bag): Parts {
  return { holder: value, keys: stringKeys(value).filter((key) => !isInternalName(key)) };
}

const byPublicFields: Comparison = (comparer, value, pattern, rules) =>
  comparer.byKeys(publicFieldsOf(value), publicFieldsOf(pattern), rules);

/** Two instances of one subclass must also agree in the fields that it adds, such as the time zone of a date. */
export function compareAddedFields(comparer: Comparer, value: Bag, pattern: Bag, rules: Rules): Outcome {
  const hasFields = stringKeys(value).length + stringKeys(pattern).length > 0;
  return hasFields && isSameClass(value, pattern) && !isBuiltIn(value.constructor)
    ? comparer.descend(byPublicFields, value, pattern, rules)
    : PASS;
}

/** Makes the members of a `Kind` whose values are equal if their primitives are. The index uses that primitive too. */
export function comparedBy(
  isOfKind: (value: Bag) => boolean,
  primitiveOf: (value: Bag) => unknown,
): Required<Pick<Kind, 'compare' | 'indexBy'>> & { readonly isRecord: false; readonly isWhole: true } {
  const projections: Projection[] = [{ read: (value) => (isOfKind(value) ? primitiveOf(value) : NOTHING) }];
  return {
    isRecord: false,
    isWhole: true,
    compare: (comparer, value, pattern, rules) =>
      Object.is(primitiveOf(value), primitiveOf(pattern))
        ? compareAddedFields(comparer, value, pattern, rules)
        : comparer.differ(value, pattern),
    indexBy: () => projections,
  };
}
