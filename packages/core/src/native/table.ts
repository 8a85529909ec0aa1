// Each native form and its matcher. Jest pays for each on every `expect()` call, so the list stays short.
export { pattern as toMatchPattern } from './pattern.ts';
export { fields as toMatchFields } from '../matchers/objects/fields.ts';
export { properties as toHaveProperties } from '../matchers/objects/properties.ts';
export { entries as toHaveEntries } from '../matchers/objects/entries.ts';
export { elements as toMatchElements } from '../matchers/collections/elements.ts';
export { consistsOf as toConsistOf } from '../matchers/collections/order-free.ts';
export { containsEach as toContainEach } from '../matchers/collections/order-free.ts';
export { containedIn as toBeContainedIn } from '../matchers/collections/order-free.ts';
export { containsInOrder as toContainInOrder } from '../matchers/collections/contains-in-order.ts';
export { containsNone as toContainNone } from '../matchers/collections/contains-none.ts';
export { every as toMatchEvery } from '../matchers/collections/every.ts';
export { some as toMatchSome } from '../matchers/collections/some.ts';
export { allOf as toMatchAllOf } from '../matchers/logic/all-of.ts';
export { anyOf as toMatchAnyOf } from '../matchers/logic/any-of.ts';
export { json as toMatchJson } from '../matchers/unwrapping/json.ts';
export { changedFrom as toHaveChangedFrom } from '../matchers/objects/changed-from.ts';
