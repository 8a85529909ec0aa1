// Looks at an instance through its class, and never throws.
import { readView, traitsOf, type View } from './classes.ts';
import { parseExact } from './exact.ts';
import { sharedAs } from './intrinsics.ts';
import { trackingMutations } from './mutations.ts';
import { type Bag, isObjectOrFunction, isThenable, tagOf } from './objects.ts';

/** What a view shows, if that is a primitive. */
export function primitiveAt(instance: Bag, view: View | undefined): unknown {
  try {
    const seen = view && readView(instance, view);
    if (tagOf(seen) === 'Promise') (seen as Promise<unknown>).catch(() => undefined);
    return isObjectOrFunction(seen) ? undefined : seen;
  } catch {
    return undefined;
  }
}

export function primitiveOf(instance: Bag, method: string): unknown {
  const view = traitsOf(instance).views.find(({ name, isGetter }) => name === method && !isGetter);
  return view && !isThenable(instance) ? trackingMutations(instance, () => primitiveAt(instance, view)) : undefined;
}

/** The primitive that an instance's `toJSON` gives. Reports show such an instance as one leaf. */
export function jsonPrimitiveOf(instance: Bag): unknown {
  return primitiveOf(instance, 'toJSON');
}

export function numeralOf(instance: Bag): string | undefined {
  const text = primitiveOf(instance, 'toString');
  return typeof text === 'string' && (parseExact(text) || /^-?Infinity$/.test(text)) ? text : undefined;
}

const unsteadyViews = sharedAs('unsteady', () => new WeakMap<object, Set<string>>());

/** A view that has once differed from itself says nothing of this instance from then on, so that no verdict flips. */
export function markUnsteady(instance: object, view: View): undefined {
  unsteadyViews.set(instance, (unsteadyViews.get(instance) ?? new Set<string>()).add(view.name));
}

export function hasBeenUnsteady(instance: object, view: View): boolean {
  return unsteadyViews.get(instance)?.has(view.name) === true;
}
