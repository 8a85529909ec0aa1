import { cannotTell } from '../protocol/context.ts';
import { ownKeys } from '../values/keys.ts';
import { type Bag, hasMethods } from '../values/objects.ts';
import type { Kind, Parts } from './kind.ts';

const KEYS = ['name', 'size', 'type'];

function shownOf(blob: Bag): Parts {
  return { holder: blob, keys: KEYS.filter((key) => key in blob) };
}

/** A polyfill may keep its bytes in a field, where `toEqual` sees them too. */
function visibleBytes(blob: Bag): unknown {
  return ownKeys(blob)
    .map((key) => blob[key])
    .find((field) => ArrayBuffer.isView(field));
}

/** Covers Blobs and Files. Their bytes cannot be read synchronously, so mostly the name, size and type decide. */
export const BLOB: Kind = {
  isRecord: false,
  tags: ['Blob', 'File'],
  recognises: (value) =>
    typeof value.arrayBuffer === 'function' && hasMethods(value, 'slice') && typeof value.size === 'number',

  compare(comparer, value, pattern, rules) {
    const outcome = comparer.byKeys(shownOf(value), shownOf(pattern), rules);
    if (!outcome.pass || value.size === 0) return outcome;
    const [bytes, expected] = [visibleBytes(value), visibleBytes(pattern)];
    if (bytes && expected)
      return comparer.at({ key: 'bytes', text: () => '/* bytes */' }, comparer.check(bytes, expected));
    return rules.strict
      ? cannotTell(
          comparer,
          'The bytes of a Blob cannot be read synchronously. Match `await contentsOf(blob)`.',
          pattern,
        )
      : outcome;
  },

  print: (value, pen) => `${pen.name(value)} ${pen.fields(shownOf(value))}`,
  isUnread: () => true,
  indexBy: () => KEYS,
};
