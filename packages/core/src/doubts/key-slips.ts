// The slips that explain why an object lacks a key. e2e/shared-suite/slips.js has the right and the wrong tests of each.
import { BINARY } from '../kinds/binary.ts';
import { HTTP_MESSAGE } from '../kinds/http-message.ts';
import { hasKind, isCollection, isMap, kindOf } from '../kinds/kind-of.ts';
import { clip, quote } from '../print/text.ts';
import { print } from '../print/value.ts';
import type { Site } from '../protocol/context.ts';
import { roleOf } from '../protocol/roles.ts';
import { isArray, stringKeys } from '../values/intrinsics.ts';
import { isOwnEnumerable, keyInOtherCase } from '../values/keys.ts';
import { type Bag, isObject, isObjectOrFunction } from '../values/objects.ts';
import { partsAlong } from '../values/paths.ts';
import type { Finder, Slip } from './slip.ts';
import { asksOnlyForExistence, firstElementsOf, typeOf, unread, WRAP_THE_MATCHER } from './value-slips.ts';

/** Shorter names are too often one letter apart by chance, as "name" and "game" are. */
const MIN_LENGTH_OF_A_TYPO = 6;

const otherSpelling: Finder = (site) => {
  const holder = site.found as Bag;
  return otherKey(site, isMap(holder) ? entryLike(holder, site.key) : keyInOtherCase(holder, site.key));
};

const wildcard: Finder = ({ written, found, key, rest }) =>
  rest &&
  (key === '*' || key === '**') && {
    hint: `${key} in a path is a plain key here`,
    // A last `*` that must be absent is a real key, as in a table of permissions.
    meant: () =>
      (rest.length > 0 || !mustBeAbsent(written)) && partsAlong([found], [key, ...rest]).map((part) => [part, written]),
    remedy: { words: key === '*' ? 'use every(…) at that place' : 'use somewhere(…)', ifMeant: WRAP_THE_MATCHER },
  };

const keyOfElements: Finder = ({ written, found, key, rest = [] }) =>
  typeof key === 'string' &&
  isCollection(found) &&
  !kindOf(found).entries &&
  firstElementsOf(found as unknown as Bag).some((element) => isObject(element) && isOwnEnumerable(element, key)) && {
    hint: 'the value is a list, whose elements have that key; every(…) tests them',
    meant: () => partsAlong(firstElementsOf(found as unknown as Bag), [key, ...rest]).map((part) => [part, written]),
    remedy: {
      words: `check ${clip(print(key), 40)} in each element, with every(…) or some(…)`,
      ifMeant: WRAP_THE_MATCHER,
    },
  };

const keyInUnread: Finder = (site) => {
  const found = site.found as Bag;
  const kind = kindOf(found);
  if (!kind.isUnread?.(found)) return;
  // Middleware adds keys to a request, which is a stream, and libraries add them to files. Tests rule those out.
  const hasNoKeysOfItsOwn = kind === BINARY || (kind === HTTP_MESSAGE && 'status' in found);
  return { ...unread(site, 'json', WRAP_THE_MATCHER), ...(!hasNoKeysOfItsOwn && { remedy: undefined }) };
};

const typo: Finder = (site) => {
  const { found, key, written, isListed } = site;
  if (typeof key !== 'string' || key.length < MIN_LENGTH_OF_A_TYPO - 1 || isArray(found)) return;
  if (!mustBeAbsent(written) || hasKind(found, BINARY)) return;
  const keys = isMap(found) ? [...found.keys()] : stringKeys(found as Bag);
  const other = keys.find((each) => typeof each === 'string' && isTypoFor(key, each) && !isListed?.(each));
  return otherKey(site, other);
};

/** The first that applies wins. */
export const OF_KEYS: readonly Finder[] = [otherSpelling, wildcard, keyOfElements, keyInUnread, typo];

/** Under a negation, a pattern that asks only for existence says the same as `absent()`. */
function mustBeAbsent(pattern: unknown): boolean {
  return roleOf(pattern) === 'absent' || asksOnlyForExistence(pattern);
}

/** The slip of a key that was meant to be `other`. A test of a renaming names both keys. */
function otherKey({ written, found, key, rest = [], isListed }: Site, other: unknown): Slip | undefined {
  if (other === undefined || isListed?.(other)) return undefined;
  const part = (): unknown => (isMap(found) ? found.get(other) : (found as Bag)[other as string]);
  return {
    hint:
      typeof other === 'string' && typeof key === 'string'
        ? `did you mean ${quote(other)}?`
        : `only the type of the key differs: ${typeOf(other)}, not ${typeOf(key)}`,
    meant: () => partsAlong([part()], rest).map((each) => [each, written]),
    remedy: { words: `use the key ${print(other)}`, ifMeant: 'list that other key too' },
  };
}

function entryLike(map: ReadonlyMap<unknown, unknown>, key: unknown): unknown {
  const textOf = (each: unknown): unknown => (isObjectOrFunction(each) ? each : String(each).toLowerCase());
  for (const other of map.keys()) if (textOf(other) === textOf(key)) return other;
  return undefined;
}

/** Whether one letter is added, dropped, changed or swapped with the next, in a way that makes no related word. */
function isTypoFor(written: string, key: string): boolean {
  if (key.length < MIN_LENGTH_OF_A_TYPO || key.length > written.length + 1 || written.length > key.length + 1)
    return false;
  // One edit leaves at least one end of a word as it is.
  if (key[0] !== written[0] && key.at(-1) !== written.at(-1)) return false;
  const common = key.length < written.length ? key.length : written.length;
  let [start, end] = [0, 0];
  while (start < common && key[start] === written[start]) start++;
  while (start + end < common && key.at(-1 - end) === written.at(-1 - end)) end++;
  const [mine, theirs] = [written, key].map((name) => name.slice(start, name.length - end)) as [string, string];
  const isSwap = mine.length === 2 && theirs === mine[1]! + mine[0]!;
  // A digit, a sign or a capital sets two names apart on purpose, as in `address2`, `_secret` and `offsetX`.
  if (!(isSwap || (mine.length < 2 && theirs.length < 2)) || !/^[a-z]+$/.test(mine + theirs)) return false;
  const [before, after] = [key.slice(0, start), key.slice(key.length - end)];
  // So does the ending of a word, as in `userIds`, `expired` beside `expires`, and `updater` beside `update`.
  const isEnding = before.endsWith('e')
    ? /^[sdr]+$/.test(mine + theirs)
    : mine + theirs === 's' && !before.endsWith('s');
  return !isEnding || /^[a-z]/.test(after);
}
