import { isAsymmetric } from '../protocol/matcher.ts';
import { isArray } from '../values/intrinsics.ts';
import { ownKeys } from '../values/keys.ts';
import { type Bag, isPlainObject } from '../values/objects.ts';
import { DEFAULT_WIDTH, isIdentifier, joinWithin } from './text.ts';
import { grouped, print } from './value.ts';

export function describeAll(patterns: readonly unknown[], separator = ', '): string {
  return joinWithin(patterns.length, (index) => print(patterns[index]), DEFAULT_WIDTH * 2, separator);
}

/** Describes patterns joined by a word, such as `1 or 2`. */
export function describeJoined(patterns: readonly unknown[], separator: string): string {
  return patterns.length === 1 ? print(patterns[0]) : grouped(describeAll(patterns, separator));
}

export function describeList(patterns: readonly unknown[]): string {
  return `[${joinWithin(patterns.length, (index) => print(patterns[index]), DEFAULT_WIDTH)}]`;
}

/** Describes a partial object. Its unquoted keys set it apart from a whole value, whose keys are quoted. */
export function describeShape(shape: object, width = DEFAULT_WIDTH, depth = 4): string {
  const describePart = (part: unknown, room: number): string => describePartial(part, Math.max(room, 40), depth - 1);
  if (isArray(shape)) {
    return depth === 0
      ? '[…]'
      : `[${joinWithin(shape.length, (index, room) => describePart(shape[index], room), width)}]`;
  }
  const keys = ownKeys(shape);
  if (keys.length === 0) return 'an object';
  if (depth === 0) return '{ … }';
  const fieldAt = (index: number, room: number): string => {
    const key = keys[index] as PropertyKey;
    const label = typeof key === 'symbol' ? `[${print(key)}]` : isIdentifier(String(key)) ? key : print(key);
    return `${label}: ${describePart((shape as Bag)[key], room)}`;
  };
  return `{ ${joinWithin(keys.length, fieldAt, width)} }`;
}

/** Describes a pattern that stands inside a shape, where plain objects are partial. */
export function describePartial(pattern: unknown, width = DEFAULT_WIDTH, depth = 4): string {
  return isNestedShape(pattern) ? describeShape(pattern, width, depth) : print(pattern, width);
}

/** A shape is the argument of `fields`. The arrays and plain objects inside it are matched partially too. */
export function isNestedShape(pattern: unknown): pattern is Bag {
  return isArray(pattern) || (isPlainObject(pattern) && !isAsymmetric(pattern));
}
