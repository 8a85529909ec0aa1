import { required, requirement } from '../../engine/arguments.ts';
import { checkPattern } from '../../engine/check-pattern.ts';
import { misuse } from '../../outcomes/errors.ts';
import { isAsymmetric } from '../../protocol/matcher.ts';
import { isArray } from '../../values/intrinsics.ts';
import { ownKeys, stateKeys } from '../../values/keys.ts';
import { type Bag, hasKind, isPlainObject } from '../../values/objects.ts';

const A_SHAPE = requirement<Bag>(
  'a plain object of keys and patterns; to compare a whole value, use equalTo or toMatchPattern',
  (value) =>
    isArray(value) || (hasKind(value, 'record') && (isPlainObject(value) || stateKeys(value as object).length > 0)),
);

/** Checks a shape. A class instance stands for its fields. */
export function shapeOf(matcherName: string, given: unknown): Bag {
  if (isAsymmetric(given))
    throw misuse(matcherName, 'the shape is a matcher. Use that matcher on its own, or in toMatchPattern.');
  const source = required(matcherName, 'the shape', given, A_SHAPE);
  const shape =
    isArray(source) || isPlainObject(source)
      ? source
      : Object.fromEntries(stateKeys(source).map((key) => [key, source[key]]));
  checkPattern(matcherName, shape);
  return shape;
}

/** The keys of a shape, with an array's as numbers. */
export function listedKeys(shape: Bag): PropertyKey[] {
  return isArray(shape) ? Array.from(shape.keys()) : ownKeys(shape);
}
