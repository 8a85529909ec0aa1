// The usual slips in a pattern, in one table that serves both directions. When a check fails, a slip is the hint beside
// the mismatch. When a negative check holds, doubts/forgiver.ts tries what was meant, and doubts the pass if that matches.
import { isCollection, isMap, kindOf } from '../kinds/kind-of.ts';
import { rankOf } from '../kinds/rank-of.ts';
import { describeAll, describeShape } from '../print/patterns.ts';
import { clip, quote } from '../print/text.ts';
import { print } from '../print/value.ts';
import type { Site } from '../protocol/context.ts';
import { foreignName, isMatcher, specOf } from '../protocol/matcher.ts';
import { is, isArray } from '../values/intrinsics.ts';
import { dataOf, isOwnEnumerable, keyInOtherCase, ownKeys } from '../values/keys.ts';
import {
  type Bag,
  displayNameOf,
  isObject,
  isObjectOrFunction,
  isPlainObject,
  isThenable,
  sourceOf,
  tagOf,
} from '../values/objects.ts';
import { partsAlong } from '../values/paths.ts';

/** A comparison that the writer probably meant. */
type Meant = readonly [value: unknown, pattern: unknown];

export interface Slip {
  /** What is wrong, in a few words. */
  readonly hint: string;
  /** An addition to the hint, which a second opinion leaves out. */
  readonly advice?: string;
  /** What to write instead. */
  readonly remedy: string;
  /** The remedy makes the check looser. The `explain` entry gives no such hint, which would weaken the user's test. */
  readonly isLooser?: boolean;
  /** The slip is the cause if one of these matches. `true` says that it is the cause, or that nobody can tell. */
  readonly meant: () => readonly Meant[] | boolean;
}

type Finder = (site: Site) => Slip | false | undefined;

const TEXT_MATCHERS = /^(includes|startsWith|endsWith|equalsText|matchesRegex|String(Containing|Matching))$/;
const BOUNDS = /^(gt|gte|lt|lte|between|near)$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d(T.*(Z|[+-]\d\d:\d\d))?$/;
const MAX_ELEMENTS_SEARCHED = 10_000;

export const FURTHER_KEYS = 'a plain object must list every key; fields(…) ignores other keys';

/** For a pattern that does not match the value. The first that applies wins. */
const OF_VALUES: readonly Finder[] = [
  ({ written, found, isPart }) =>
    isPart &&
    mayBeSubset(written, found) && {
      hint: FURTHER_KEYS,
      isLooser: true,
      remedy: `fields(${describeShape(written, 60)})`,
      meant: () => [[dataAt(found as Bag, ownKeys(written)), written]],
    },

  ({ written, found }) => {
    const patterns = argumentsIn(written, found);
    return (
      patterns &&
      (found as unknown[]).length > patterns.length && {
        hint: 'the call has further arguments; a last anyRest() allows them',
        isLooser: true,
        remedy: `toHaveCall(${describeAll(patterns)}${patterns.length > 0 ? ', ' : ''}anyRest())`,
        meant: () => [[(found as unknown[]).slice(0, patterns.length), patterns]],
      }
    );
  },

  ({ written, found }) => {
    const patterns = argumentsIn(written, found);
    const omitted = patterns?.slice((found as unknown[]).length) ?? [];
    return (
      omitted.length > 0 &&
      omitted.every((pattern) => /^anything$/i.test(nameOf(pattern))) && {
        hint: 'the call omits an argument, which anything() does not allow; optional(…) does',
        isLooser: true,
        remedy: 'optional(anything())',
        meant: () => [[found, patterns!.slice(0, -omitted.length)]],
      }
    );
  },

  ({ written, found }) =>
    typeof found === 'string' &&
    isObject(written) &&
    tagOf(written) === 'RegExp' && {
      hint: 'a RegExp in a pattern is a value; matchesRegex(…) tests text',
      remedy: `matchesRegex(${print(written)})`,
      meant: () => found.search(written as unknown as RegExp) >= 0,
    },

  ({ written, found }) => {
    if (typeof written !== 'function' || typeof found === 'function' || found === undefined || found === null) return;
    const isWrapper = /^(String|Number|Boolean)$/.test(written.name);
    const remedy = isWrapper ? `a${written.name}()` : `instanceOf(${clip(written.name, 60)})`;
    return (
      /^[A-Z]/.test(written.name) && {
        hint: `a class in a pattern is a value; ${remedy} tests for it`,
        remedy,
        meant: () => (isWrapper ? typeof found === written.name.toLowerCase() : found instanceof written),
      }
    );
  },

  ({ written, found }) =>
    isSchema(written) &&
    !isSchema(found) && {
      hint: 'a schema in a pattern is a value; conformsTo(…) tests with it',
      remedy: 'conformsTo(schema)',
      meant: () => conforms(found, written),
    },

  ({ written, found }) =>
    isSameButForType(written, found) && {
      hint: `only the type differs: ${typeOf(found)}, not ${typeOf(written)}`,
      remedy: print(found, 60),
      meant: () => true,
    },

  ({ written, found }) =>
    isObject(found) &&
    tagOf(found) === 'Promise' &&
    written !== undefined &&
    written !== null &&
    (isMatcher(written)
      ? TEXT_MATCHERS.test(nameOf(written)) || BOUNDS.test(nameOf(written))
      : !isThenable(written)) && {
      hint: 'it is a promise, which was not awaited',
      remedy: 'await before the value',
      meant: () => true,
    },

  ({ written, found }) => {
    if (!isObject(found) || !TEXT_MATCHERS.test(nameOf(written))) return;
    if (kindOf(found).isUnread?.(found)) return unread('text');
    return (
      kindOf(found).members &&
      !kindOf(found).entries && {
        hint: 'it is a collection and no text; some(…) tests its elements',
        remedy: `some(${callOf(written)})`,
        meant: () => firstElementsOf(found).map((element) => [element, written]),
      }
    );
  },

  ({ written, found }) =>
    typeof found === 'string' &&
    testsDates(written) &&
    ISO_DATE.test(found) && {
      hint: 'it is text and no date; anIsoDate(…) reads it',
      remedy: `anIsoDate(${nameOf(written) === 'aDate' ? '' : callOf(written)})`,
      meant: () => [[new Date(found), written]],
    },

  ({ written, found }) =>
    nameOf(written) === 'entries' &&
    isPlainObject(found) && {
      hint: 'it is a plain object and no Map; fields(…) tests its keys',
      remedy: 'fields({ … })',
      meant: () => [[new Map(Object.entries(found)), written]],
    },

  ({ written }) =>
    nameOf(written) === 'predicate' &&
    returnsNothing(specOf(written)!.args[1] as object) && {
      hint: 'the test gave undefined, so it can never hold',
      remedy: 'a test that returns true or false',
      meant: () => true,
    },

  // A number that is off by rounding is another number, so this is only ever a hint.
  ({ written, found }) =>
    typeof written === 'number' &&
    typeof found === 'number' &&
    isOffByRounding(written, found) && {
      hint: 'off by rounding',
      advice: '; near(…) allows for that',
      remedy: '',
      meant: () => false,
    },
];

/** For a key that `found` does not have. */
const OF_KEYS: readonly Finder[] = [
  ({ written, found, key, rest = [], isListed }) => {
    const holder = found as Bag;
    const other = isMap(holder) ? entryLike(holder, key) : keyInOtherCase(holder, key);
    if (other === undefined || isListed?.(other)) return;
    const part = isMap(holder) ? holder.get(other) : holder[other as string];
    return {
      hint:
        typeof other === 'string' && typeof key === 'string'
          ? `did you mean ${quote(other)}?`
          : `only the type of the key differs: ${typeOf(other)}, not ${typeOf(key)}`,
      remedy: `the key ${print(other)}`,
      meant: () => partsAlong([part], rest).map((each) => [each, written]),
    };
  },

  ({ written, found, key, rest = [] }) =>
    (key === '*' || key === '**') && {
      hint: `${key} in a path is a plain key here`,
      remedy: key === '*' ? 'every(…) at that place' : 'somewhere(…)',
      meant: () => partsAlong([found], [key, ...rest]).map((part) => [part, written]),
    },

  ({ written, found, key, rest = [] }) =>
    typeof key === 'string' &&
    isCollection(found) &&
    !kindOf(found).entries &&
    firstElementsOf(found as unknown as Bag).some((element) => isObject(element) && isOwnEnumerable(element, key)) && {
      hint: 'the value is a list, whose elements have that key; every(…) tests them',
      remedy: `every(fields({ ${clip(key, 40)}: … }))`,
      meant: () => partsAlong(firstElementsOf(found as unknown as Bag), [key, ...rest]).map((part) => [part, written]),
    },

  ({ found }) => isObject(found) && kindOf(found).isUnread?.(found) && unread('json'),
];

/** Never throws: looking for a slip must not change a verdict or spoil a report. */
export function slipAt(site: Site): Slip | undefined {
  try {
    for (const find of 'key' in site ? OF_KEYS : OF_VALUES) {
      const slip = find(site);
      if (slip) return slip;
    }
  } catch {
    // A proxy or a getter has refused to be looked at.
  }
  return undefined;
}

/** The walk or the report for which a hint is worded. */
interface Audience {
  readonly isSecondOpinion?: boolean;
}

/** Advice on a looser check, or an empty text in a second opinion, where it would weaken the user's test. */
export function advice({ isSecondOpinion }: Audience, text: string): string {
  return isSecondOpinion ? '' : text;
}

/** The hint for a mismatch in a report. */
export function hintAt(audience: Audience, site: Site): string | undefined {
  const slip = slipAt(site);
  if (!slip || (slip.isLooser && audience.isSecondOpinion)) return undefined;
  return slip.hint + advice(audience, slip.advice ?? '');
}

/** Whether what was meant would have matched. */
export function isConfirmed(slip: Slip, matches: (...comparison: Meant) => boolean): boolean {
  const meant = slip.meant();
  return typeof meant === 'boolean' ? meant : meant.some((comparison) => matches(...comparison));
}

function unread(as: string): Slip {
  return {
    hint: 'its contents have not been read; contentsOf(…) reads them',
    remedy: `await contentsOf(value, { as: '${as}' })`,
    meant: () => true,
  };
}

/** The name of a matcher's factory, the name of a runner's matcher, or an empty text for a plain value. */
function nameOf(pattern: unknown): string {
  return isMatcher(pattern) ? (specOf(pattern)?.definition.name ?? foreignName(pattern)) : '';
}

function callOf(matcher: unknown): string {
  const spec = specOf(matcher);
  return spec
    ? `${spec.definition.name}(${print(spec.args[0], 40)}${spec.definition.name === 'between' ? ', …' : ''})`
    : '…';
}

/** The patterns of `calledWith`, where it is compared with the arguments of one call. */
function argumentsIn(written: unknown, found: unknown): readonly unknown[] | undefined {
  return isArray(found) && nameOf(written) === 'calledWith' ? (specOf(written)!.args[0] as unknown[]) : undefined;
}

/** A quick test, which runs no matcher: the value has a key that the pattern lacks, and no primitive that differs. */
function mayBeSubset(written: unknown, found: unknown): written is Bag {
  if (!isPlainObject(written) || !isObject(found) || isArray(found) || isMatcher(written)) return false;
  const keys = ownKeys(written);
  const differs = (key: PropertyKey): boolean => {
    const [expected, part] = [dataOf(written, key), dataOf(found, key)];
    return typeof part === typeof expected && !isObject(part) && !is(part, expected);
  };
  if (keys.length === 0 || keys.some(differs)) return false;
  return (
    kindOf(found)
      .parts?.(found)
      .keys.some((key) => !isOwnEnumerable(written, key)) === true
  );
}

/** What an object holds under these keys, such as an error's inherited `name`. No getter of a class runs for it. */
function dataAt(object: Bag, keys: readonly PropertyKey[]): Bag {
  const read = (key: PropertyKey): unknown => {
    if (isOwnEnumerable(object, key)) return object[key];
    let holder: object | null = object;
    while (holder && !Object.hasOwn(holder, key)) holder = Reflect.getPrototypeOf(holder);
    return holder ? dataOf(holder, key) : undefined;
  };
  return Object.fromEntries(keys.map((key) => [key, read(key)]));
}

function isSchema(value: unknown): value is Bag {
  return isObjectOrFunction(value) && '~standard' in value;
}

function conforms(value: unknown, schema: Bag): boolean {
  const result = (schema['~standard'] as { validate(value: unknown): Bag }).validate(value);
  if (isThenable(result)) result.then(undefined, () => undefined);
  return !isThenable(result) && !result.issues;
}

function firstElementsOf(collection: Bag): unknown[] {
  const elements: unknown[] = [];
  for (const element of kindOf(collection).members?.(collection) ?? [])
    if (elements.push(element) === MAX_ELEMENTS_SEARCHED) break;
  return elements;
}

function entryLike(map: ReadonlyMap<unknown, unknown>, key: unknown): unknown {
  const textOf = (each: unknown): unknown => (isObjectOrFunction(each) ? each : String(each).toLowerCase());
  for (const other of map.keys()) if (textOf(other) === textOf(key)) return other;
  return undefined;
}

function testsDates(pattern: unknown): boolean {
  const name = nameOf(pattern);
  return name === 'aDate' || (BOUNDS.test(name) && rankOf(specOf(pattern)!.args[0])?.scale === 'date');
}

/** A negation may try one test on thousands of values, so its source is read once. */
const returnsNothingByTest = new WeakMap<object, boolean>();

/** `(user) => user.deleted` may honestly give `undefined`. A body without `return`, or a lone assertion, always does. */
function returnsNothing(test: object): boolean {
  let answer = returnsNothingByTest.get(test);
  if (answer === undefined) {
    const source = sourceOf(test);
    const isBlock = /^[^=]*\)\s*\{|^[^{]*=>\s*\{|\}\)\s*=>\s*\{/.test(source) && source.endsWith('}');
    answer = !/\breturn\b|\[native code\]/.test(source) && (isBlock || /=>[\s\w$.(,]*\b(expect|assert)\b/.test(source));
    returnsNothingByTest.set(test, answer);
  }
  return answer;
}

function typeOf(value: unknown): string {
  const name = isObject(value) ? displayNameOf(value) : typeof value;
  return `${/^[aeio]/i.test(name) ? 'an' : 'a'} ${name}`;
}

/** The texts that a value is commonly turned into. */
function textsOf(value: unknown): readonly string[] {
  if (!isObject(value)) return ['string', 'number', 'bigint', 'boolean'].includes(typeof value) ? [String(value)] : [];
  return isMatcher(value) ? [] : (kindOf(value).texts?.(value) ?? []);
}

function isSameButForType(written: unknown, found: unknown): boolean {
  const expected = textsOf(written);
  const texts = expected.length === 0 || isPlainObject(written) ? [] : textsOf(found);
  if (texts.length === 0 || typeOf(written) === typeOf(found)) return false;
  const [date, text] = typeof written === 'string' ? [found, written] : [written, found];
  if (tagOf(date) === 'Date' && typeof text === 'string' && ISO_DATE.test(text))
    return Date.parse(text) === Number(date);
  return expected.some((each) => texts.includes(each));
}

function isRoundingOf(short: number, long: number): boolean {
  const decimals = /^-?\d+\.(\d+)$/.exec(String(short))?.[1]!.length ?? 0;
  return decimals >= 2 && Number(long.toFixed(decimals)) === short;
}

function isOffByRounding(expected: number, received: number): boolean {
  if (expected === received || (Number.isSafeInteger(expected) && Number.isSafeInteger(received))) return false;
  const [gap, size] = [Math.abs(expected - received), Math.max(Math.abs(expected), Math.abs(received))];
  const isNoise = gap <= (expected === 0 ? 1e-12 : size * 1e-7) && gap < Infinity;
  return isNoise || isRoundingOf(expected, received) || isRoundingOf(received, expected);
}
