import { required, requirement } from '../../engine/authoring/arguments.ts';
import { checkPattern } from '../../engine/authoring/check-pattern.ts';
import { listOf } from '../../engine/equality/lists.ts';
import { kindOf } from '../../kinds/kind-of.ts';
import { fieldsOrGetters } from '../../kinds/record.ts';
import { misuse } from '../../protocol/errors.ts';
import { isMatcher } from '../../protocol/matcher.ts';
import { showsAnything } from '../../values/classes.ts';
import { isArray } from '../../values/intrinsics.ts';
import { ownKeys } from '../../values/keys.ts';
import { trackingMutations } from '../../values/mutations.ts';
import { type Bag, isObject, isPlainObject } from '../../values/objects.ts';

const A_SHAPE = requirement<Bag>(
  'a plain object of keys and patterns; to compare a whole value, use equalTo or toMatchPattern',
  (value) =>
    isArray(value) ||
    (isObject(value) && kindOf(value).isRecord === true && (isPlainObject(value) || showsState(value))),
);

function showsState(instance: Bag): boolean {
  return fieldsOrGetters(instance).keys.length > 0 || showsAnything(instance);
}

/** Checks a shape. A class instance stands for its fields. */
export function shapeOf(matcherName: string, given: unknown): Bag {
  if (isMatcher(given))
    throw misuse(matcherName, 'the shape is a matcher. Use that matcher on its own, or in toMatchPattern.');
  let shape = required(matcherName, 'the shape', given, A_SHAPE);
  if (!isArray(shape) && !isPlainObject(shape)) {
    const instance = shape;
    const { holder, keys } = fieldsOrGetters(instance);
    shape = trackingMutations(instance, () => Object.fromEntries(keys.map((key) => [key, holder[key]])));
  }
  checkPattern(matcherName, shape);
  return shape;
}

/** The keys of a shape, with an array's as numbers. */
export function listedKeys(shape: Bag): PropertyKey[] {
  return isArray(shape) ? Array.from(listOf(shape).keys()) : ownKeys(shape);
}
