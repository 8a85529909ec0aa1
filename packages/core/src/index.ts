export { contentsOf } from './matchers/contents/contents-of.ts';
export { requestsOf } from './matchers/contents/requests-of.ts';
export { callLog } from './matchers/mocks/call-log.ts';
export { masked } from './matchers/objects/masked.ts';
export { configure } from './engine/configure.ts';
export { defineMatcher } from './engine/authoring/define-matcher.ts';
export { assertMatch, match, type MatchResult } from './engine/match.ts';
export { misuse } from './protocol/errors.ts';
export { describePattern } from './print/value.ts';
export * from './adapter/native-exports.ts';

export { absent } from './matchers/objects/absent.ts';
export { anyField } from './matchers/objects/any-field.ts';
export { changedFrom } from './matchers/objects/changed-from.ts';
export { entries } from './matchers/objects/entries.ts';
export { fields } from './matchers/objects/fields.ts';
export { keys, values } from './matchers/objects/keys-and-values.ts';
export { optional } from './matchers/objects/optional.ts';
export { properties } from './matchers/objects/properties.ts';
export { property } from './matchers/objects/property.ts';
export { somewhere } from './matchers/objects/somewhere.ts';

export { anyRest } from './matchers/collections/any-rest.ts';
export { containsInOrder } from './matchers/collections/contains-in-order.ts';
export { containsNone } from './matchers/collections/contains-none.ts';
export { containsSequence } from './matchers/collections/contains-sequence.ts';
export { distinct } from './matchers/collections/distinct.ts';
export { elements } from './matchers/collections/elements.ts';
export { every } from './matchers/collections/every.ts';
export { consistsOf, containedIn, containsEach } from './matchers/collections/order-free.ts';
export { empty, size } from './matchers/collections/size.ts';
export { some } from './matchers/collections/some.ts';
export { sorted } from './matchers/collections/sorted.ts';

export { anything } from './matchers/values/anything.ts';
export { equalTo } from './matchers/values/equal-to.ts';
export { instanceOf } from './matchers/values/instance-of.ts';
export { isIn } from './matchers/values/is-in.ts';
export {
  aBigInt,
  aBoolean,
  aDate,
  aFunction,
  anArray,
  anInteger,
  anObject,
  aNumber,
  aString,
} from './matchers/values/kinds.ts';
export { near } from './matchers/values/near.ts';
export { nullish, present } from './matchers/values/nullish.ts';
export { between, gt, gte, lt, lte } from './matchers/values/order.ts';
export { sameAs } from './matchers/values/same-as.ts';

export { includesInOrder } from './matchers/text/includes-in-order.ts';
export { anIsoDate } from './matchers/text/iso-date.ts';
export { matchesRegex } from './matchers/text/matches-regex.ts';
export { endsWith, equalsText, includes, startsWith } from './matchers/text/text.ts';
export { aUrl } from './matchers/text/url.ts';
export { aUuid } from './matchers/text/uuid.ts';

export { calledWith } from './matchers/mocks/called-with.ts';
export { calls } from './matchers/mocks/calls.ts';

export { allOf } from './matchers/logic/all-of.ts';
export { anyOf } from './matchers/logic/any-of.ts';
export { because } from './matchers/logic/because.ts';
export { not } from './matchers/logic/not.ts';
export { pipe } from './matchers/logic/pipe.ts';
export { predicate } from './matchers/logic/predicate.ts';
export { withFormatter } from './matchers/logic/with-formatter.ts';

export { anError } from './matchers/unwrapping/an-error.ts';
export { conformsTo } from './matchers/unwrapping/conforms-to.ts';
export { json } from './matchers/unwrapping/json.ts';
export { err, ok } from './matchers/unwrapping/results.ts';
export { throws } from './matchers/unwrapping/throws.ts';

export type { AsymmetricForms, NativeMatchers } from './adapter/native-signatures.ts';
export type { MatchContext } from './protocol/context.ts';
export type { Failure, Formatter, Mismatch, Writer } from './protocol/formatter.ts';
export type { Outcome } from './protocol/outcome.ts';
export type { Printer } from './protocol/shared-state.ts';
export type { Matcher, MaybeMissing, Yields } from './types/matcher.ts';
export type { Pattern, Shape } from './types/pattern.ts';
