import { hasOwn } from './intrinsics.ts';
import { dataOf, isIndex, ownKeys } from './keys.ts';
import { isObject } from './objects.ts';

/** A call step is a step that is no property access, such as `.get("id")`. */
export interface CallStep {
  /** What the step adds to a mismatch's `path`. */
  readonly key: PropertyKey;
  /** What the step adds to the printed path. */
  readonly text: () => string;
}

/**
 * Replaces the index that follows it in a path with `renamed[index]`. A matcher that has copied parts into a list uses
 * this to report them under their real keys.
 */
export interface IndexRenaming {
  readonly renamed: readonly (PropertyKey | CallStep)[];
}

/** One step from a value to a part of it. */
export type PathStep = PropertyKey | CallStep | IndexRenaming;

export type ResolvedStep = PropertyKey | CallStep;

/** Applies each `IndexRenaming`, so that only real steps remain. */
export function resolvePath(steps: readonly PathStep[]): ResolvedStep[] {
  const resolved: ResolvedStep[] = [];
  let renamed: readonly ResolvedStep[] | undefined;
  for (const step of steps) {
    if (typeof step === 'object' && 'renamed' in step) {
      renamed = step.renamed;
    } else {
      resolved.push((typeof step === 'number' ? renamed?.[step] : undefined) ?? step);
      renamed = undefined;
    }
  }
  return resolved;
}

export function pathKeys(steps: readonly PathStep[]): PropertyKey[] {
  return resolvePath(steps).map((step) => (typeof step === 'object' ? step.key : step));
}

/** Stands for an unquoted `*` in a path, which matches any one key. */
export const ANY_KEY: unique symbol = Symbol.for('matchwise.anyKey');

/** Stands for an unquoted `**` in a path, which matches any number of keys, or none. */
export const ANY_KEYS: unique symbol = Symbol.for('matchwise.anyKeys');

const SEGMENT = /(?:^|\.)([^.[\]]+)|\[(\d+|\*)\]|\["((?:[^"\\]|\\.)*)"\]|\['((?:[^'\\]|\\.)*)'\]/y;

/** Splits `lines[0].sku` or `a["b.c"]` into keys. Returns `undefined` for text that is not a path. */
export function parsePath(path: string, wildcards = false): PropertyKey[] | undefined {
  const keys: PropertyKey[] = [];
  if (path === '' || path.startsWith('.')) return undefined;
  for (SEGMENT.lastIndex = 0; SEGMENT.lastIndex < path.length;) {
    const found = SEGMENT.exec(path);
    if (!found) return undefined;
    const [, name, index, doubleQuoted, singleQuoted] = found;
    const unquoted = name ?? index;
    if (unquoted === undefined) keys.push((doubleQuoted ?? singleQuoted ?? '').replace(/\\(.)/g, '$1'));
    else if (wildcards && unquoted === '*') keys.push(ANY_KEY);
    else if (wildcards && unquoted === '**') keys.push(ANY_KEYS);
    else keys.push(isIndex(unquoted) && Number.isSafeInteger(Number(unquoted)) ? Number(unquoted) : unquoted);
  }
  return keys;
}

const MAX_PARTS_REACHED = 100_000;

/**
 * Follows the keys from each value through own fields, and returns the parts that they reach. The key `'*'` is any one
 * key, and `'**'` any number of keys.
 */
export function partsAlong(values: readonly unknown[], keys: readonly PropertyKey[]): unknown[] {
  const partsUnder = (holder: unknown, key?: PropertyKey): unknown[] =>
    isObject(holder)
      ? (key === undefined ? ownKeys(holder) : hasOwn(holder, key) ? [key] : []).map((each) => dataOf(holder, each))
      : [];
  let parts = [...values];
  for (const key of keys) {
    if (key === '**') {
      const reached = new Set(parts);
      for (const part of reached)
        if (reached.size < MAX_PARTS_REACHED) for (const each of partsUnder(part)) reached.add(each);
      parts = [...reached];
    } else parts = parts.flatMap((part) => partsUnder(part, key === '*' ? undefined : key)).slice(0, MAX_PARTS_REACHED);
  }
  return parts;
}
