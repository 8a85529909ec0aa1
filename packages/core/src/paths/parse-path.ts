import { isIndex } from '../values/keys.ts';

/** An unquoted `*` in a path. */
export const ANY_KEY: unique symbol = Symbol.for('matchwise.anyKey');

/** An unquoted `**`: any number of keys, or none. */
export const ANY_KEYS: unique symbol = Symbol.for('matchwise.anyKeys');

const SEGMENT = /(?:^|\.)([^.[\]]+)|\[(\d+|\*)\]|\["((?:[^"\\]|\\.)*)"\]|\['((?:[^'\\]|\\.)*)'\]/y;

/** Splits `lines[0].sku` or `a["b.c"]` into keys. Returns nothing for text that is not a path. */
export function parsePath(path: string, wildcards = false): PropertyKey[] | undefined {
  const keys: PropertyKey[] = [];
  if (path === '' || path.startsWith('.')) return undefined;
  for (SEGMENT.lastIndex = 0; SEGMENT.lastIndex < path.length;) {
    const found = SEGMENT.exec(path);
    if (!found) return undefined;
    const [, name, index, doubleQuoted, singleQuoted] = found;
    const bare = name ?? index;
    if (bare === undefined) keys.push((doubleQuoted ?? singleQuoted ?? '').replace(/\\(.)/g, '$1'));
    else if (wildcards && bare === '*') keys.push(ANY_KEY);
    else if (wildcards && bare === '**') keys.push(ANY_KEYS);
    else keys.push(isIndex(bare) && Number.isSafeInteger(Number(bare)) ? Number(bare) : bare);
  }
  return keys;
}
