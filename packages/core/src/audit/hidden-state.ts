// Reads what a class shows of its private state.
import { INSTANCE, isOrdinary } from '../kinds/instance.ts';
import { kindOf } from '../kinds/kind-of.ts';
import { URL_OR_TEMPORAL } from '../kinds/url-and-temporal.ts';
import { VALUE_OBJECT } from '../kinds/value-object.ts';
import { readAccessor } from '../values/accessor-reads.ts';
import { type Accessor, traitsOf } from '../values/classes.ts';
import { trackingMutations } from '../values/mutations.ts';
import type { Bag } from '../values/objects.ts';

/** The accessors of two instances of one class, if `getters: 'private'` lets us run them and they all show state. */
export function accessorsOfHiddenState(value: Bag, pattern: Bag): readonly Accessor[] {
  const hidesState =
    !isOrdinary(value) && !isOrdinary(pattern) && [INSTANCE, VALUE_OBJECT, URL_OR_TEMPORAL].includes(kindOf(pattern));
  return hidesState ? traitsOf(pattern).accessors.filter(({ isInternal }) => !isInternal) : [];
}

export function resultOf(instance: Bag, accessor: Accessor): { value: unknown; threw: boolean } {
  return trackingMutations(instance, () => readAccessor(instance, accessor));
}
