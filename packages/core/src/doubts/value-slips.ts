// The slips that explain why a pattern does not match a value. e2e/shared-suite/slips.js has the right and the wrong
// tests of each.
import { kindOf } from '../kinds/kind-of.ts';
import { rankOf } from '../kinds/rank-of.ts';
import { clip, isIdentifier } from '../print/text.ts';
import type { Site } from '../protocol/context.ts';
import { isMatcher, specOf } from '../protocol/matcher.ts';
import { type Role, roleOf } from '../protocol/roles.ts';
import { is, isArray } from '../values/intrinsics.ts';
import { dataOf, isOwnEnumerable, ownKeys } from '../values/keys.ts';
import {
  type Bag,
  displayNameOf,
  isObject,
  isObjectOrFunction,
  isPlainObject,
  isPromise,
  isThenable,
  sourceOf,
  tagOf,
} from '../values/objects.ts';
import { partsAlong } from '../values/paths.ts';
import { callOf, codeOf } from './code.ts';
import { type Finder, FURTHER_KEYS, type Slip } from './slip.ts';

const ISO_DATE = /^\d{4}-\d\d-\d\d(T.*(Z|[+-]\d\d:\d\d))?$/;
const MAX_ELEMENTS_SEARCHED = 10_000;

const furtherKeys: Finder = ({ written, found, isPart }) =>
  isPart &&
  mayBeSubset(written, found) && {
    hint: FURTHER_KEYS,
    isLooser: true,
    meant: () => [[dataAt(found as Bag, ownKeys(written)), written]],
    remedy: { words: 'put the object in fields(…)', code: () => callOf('fields', codeOf(written)) },
  };

const furtherArguments: Finder = ({ written, found }) => {
  const patterns = isArray(found) ? argumentsIn(written) : undefined;
  if (!patterns || patterns.length >= (found as unknown[]).length) return;
  const remedy = { words: 'end the arguments with anyRest()', ifMeant: 'end the arguments with absent()' };
  return {
    hint: 'the call has further arguments; a last anyRest() allows them',
    isLooser: true,
    meant: () => [[(found as unknown[]).slice(0, patterns.length), patterns]],
    // "Never called without an argument" is how a test says that Express's `next` got an error.
    remedy: patterns.length > 0 ? remedy : undefined,
  };
};

// "Never called with anything" is how a test says that `next` got no error, so this is only a hint.
const omittedArgument: Finder = ({ written, found }) => {
  const patterns = isArray(found) ? argumentsIn(written) : undefined;
  const omitted = patterns?.slice((found as unknown[]).length) ?? [];
  return (
    omitted.length > 0 &&
    omitted.every((pattern) => /^(expect\.)?anything\(/.test(codeOf(pattern) ?? '')) && {
      hint: 'the call omits an argument, which anything() does not allow; optional(…) does',
      isLooser: true,
      meant: () => [[found, patterns!.slice(0, -omitted.length)]],
    }
  );
};

const regExpAsValue: Finder = ({ written, found }) =>
  typeof found === 'string' &&
  tagOf(written) === 'RegExp' && {
    hint: 'a RegExp in a pattern is a value; matchesRegex(…) tests text',
    meant: () => found.search(written as RegExp) >= 0,
    remedy: { words: 'put the RegExp in matchesRegex(…)', code: () => callOf('matchesRegex', codeOf(written)) },
  };

const classAsValue: Finder = ({ written, found }) => {
  if (typeof written !== 'function' || typeof found === 'function' || found === undefined || found === null) return;
  const { name } = written;
  const isWrapper = /^(String|Number|Boolean)$/.test(name);
  const test = isWrapper ? `a${name}()` : `instanceOf(${clip(name, 60)})`;
  return (
    /^[A-Z]/.test(name) && {
      hint: `a class in a pattern is a value; ${test} tests for it`,
      meant: () => (isWrapper ? typeof found === name.toLowerCase() : found instanceof written),
      remedy: { words: 'put the class in instanceOf(…)', code: () => (isIdentifier(name) ? test : undefined) },
    }
  );
};

const schemaAsValue: Finder = ({ written, found }) =>
  isSchema(written) &&
  !isSchema(found) && {
    hint: 'a schema in a pattern is a value; conformsTo(…) tests with it',
    meant: () => conforms(found, written),
    remedy: { words: 'put the schema in conformsTo(…)' },
  };

// A test of a conversion says that the result is not what went in, so an inequality raises no doubt.
const otherType: Finder = ({ written, found, isInequality }) =>
  isSameButForType(written, found) && {
    hint: `only the type differs: ${typeOf(found)}, not ${typeOf(written)}`,
    isOfType: true,
    meant: () => !isInequality,
    remedy: { words: `expect ${typeOf(found)} here`, code: () => codeOf(found) },
  };

const notAwaited: Finder = ({ written, found, isCandidate }) => {
  if (!isPromise(found) || written === undefined || written === null) return;
  if (roleOf(written) === 'nullish') return { ...ACCEPTED_PROMISE, meant: () => !isCandidate };
  return (
    !isThenable(written) && { hint: ACCEPTED_PROMISE.hint, meant: () => !isCandidate, remedy: { words: AWAIT_IT } }
  );
};

const notAText: Finder = (site) => {
  const { written, found, isCandidate } = site;
  if (!isObject(found)) return;
  if (kindOf(found).isUnread?.(found)) return unread(site, 'text');
  return (
    kindOf(found).members &&
    !kindOf(found).entries && {
      hint: 'it is a collection and no text; some(…) tests its elements',
      meant: () => !isCandidate && firstElementsOf(found).map((element) => [element, written]),
      remedy: { words: 'put the matcher in some(…)', code: () => callOf('some', codeOf(written)) },
    }
  );
};

const textOfDate: Finder = ({ written, found }) => {
  if (typeof found !== 'string') return;
  const role = roleOf(written);
  const isDateBound = role === 'bound' && rankOf(specOf(written)!.args[0])?.scale === 'date';
  const remedy = { words: 'put the matcher in anIsoDate(…)', code: () => callOf('anIsoDate', codeOf(written)) };
  return (
    (role === 'date' || isDateBound) &&
    ISO_DATE.test(found) && {
      hint: 'it is text and no date; anIsoDate(…) reads it',
      meant: () => [[new Date(found), written]],
      // A test of a serialiser says that no Date is left.
      remedy: isDateBound ? remedy : undefined,
    }
  );
};

const notAMap: Finder = ({ written, found }) =>
  isPlainObject(found) && {
    hint: 'it is a plain object and no Map; fields(…) tests its keys',
    // Without keys, the check says only that the value is no Map.
    meant: () => (specOf(written)!.args[0] as unknown[]).length > 0 && [[new Map(Object.entries(found)), written]],
    remedy: { words: 'use fields(…) in place of entries(…)' },
  };

// A search for an object that has all of some keys is no slip: it may look for one kind of object among others.
// Only the forgiver sets `isCandidate`, so a failure gets no such hint.
const severalKeys: Finder = (site) => {
  if (site.isCandidate !== false) return;
  const listed = pathsIn(site);
  return (
    listed.length > 1 &&
    listed.every(({ pattern }) => asksOnlyForExistence(pattern)) && {
      hint: 'one missing key is enough for the negation, so the others may be there',
      meant: () =>
        listed.flatMap(({ keys, pattern }) => partsAlong([site.found], keys).map((part) => [part, pattern] as const)),
      remedy: { words: 'drop the negation, and expect absent() for each key', ifMeant: WRAP_THE_MATCHER },
    }
  );
};

// A number that is off by rounding is another number, so this is only a hint.
const offByRounding: Finder = ({ written, found }) =>
  typeof written === 'number' &&
  typeof found === 'number' &&
  isOffByRounding(written, found) && {
    hint: 'off by rounding',
    advice: '; near(…) allows for that',
    meant: () => false,
  };

const OF_PRIMITIVES = [classAsValue, schemaAsValue, otherType, notAwaited, offByRounding];
const OF_RECORDS = [furtherKeys, schemaAsValue, notAwaited, severalKeys];
const OF_OTHER_OBJECTS = [regExpAsValue, schemaAsValue, otherType, notAwaited];
const OF_MATCHERS: Partial<Record<Role, readonly Finder[]>> = {
  arguments: [furtherArguments, omittedArgument],
  text: [notAwaited, notAText],
  bound: [notAwaited, textOfDate],
  date: [textOfDate],
  nullish: [notAwaited],
  entries: [notAMap],
  paths: [severalKeys],
};
const NONE: readonly Finder[] = [];

/** The slips that a pattern may hold, of which the first that applies wins. A negation asks this for every mismatch. */
export function findersFor(written: unknown): readonly Finder[] {
  if (!isObject(written)) return OF_PRIMITIVES;
  const role = roleOf(written);
  if (role) return OF_MATCHERS[role] ?? NONE;
  return isMatcher(written) ? NONE : isPlainObject(written) ? OF_RECORDS : OF_OTHER_OBJECTS;
}

export const WRAP_THE_MATCHER = 'put its matcher in equalTo(…)';
const AWAIT_IT = 'await the value';

/** For a matcher that any promise passes. */
export const ACCEPTED_PROMISE: Slip = {
  hint: 'it is a promise, which was not awaited',
  meant: () => true,
  remedy: { words: AWAIT_IT, ifMeant: 'expect instanceOf(Promise)' },
};

/** For a predicate that has given `undefined`, and can give nothing else. */
export const NO_VERDICT: Slip = {
  hint: 'the test gave undefined, so it can never hold',
  meant: () => true,
  remedy: { words: 'let the test return true or false', ifMeant: 'let the test return false' },
};

/** Nobody can tell what is in it, so only a value that the check names raises a doubt. */
export function unread({ isCandidate }: Site, as: string, ifMeant?: string): Slip {
  return {
    hint: 'its contents have not been read; contentsOf(…) reads them',
    meant: () => !isCandidate,
    remedy: { words: `read it with await contentsOf(…, { as: '${as}' })`, ifMeant },
  };
}

export function asksOnlyForExistence(pattern: unknown): boolean {
  return roleOf(pattern) === 'existence' && specOf(pattern)!.args.length === 0;
}

/** The patterns for the arguments of one call, if that is what the matcher checks. */
export function argumentsIn(written: unknown): readonly unknown[] | undefined {
  return roleOf(written) === 'arguments' ? (specOf(written)!.args[0] as unknown[]) : undefined;
}

/** What a shape or `properties` asks of each key or path. */
function pathsIn({ written, isShape }: Site): readonly { keys: readonly PropertyKey[]; pattern: unknown }[] {
  if (roleOf(written) === 'paths') return specOf(written)!.args[0] as [];
  const keys = isShape && isPlainObject(written) ? ownKeys(written) : [];
  return keys.map((key) => ({ keys: [key], pattern: dataOf(written as Bag, key) }));
}

/** A quick test, which runs no matcher: the value has a key that the pattern lacks, and no primitive that differs. */
function mayBeSubset(written: unknown, found: unknown): written is Bag {
  if (!isPlainObject(written) || !isObject(found) || isArray(found)) return false;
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

export function firstElementsOf(collection: Bag): unknown[] {
  const elements: unknown[] = [];
  for (const element of kindOf(collection).members?.(collection) ?? [])
    if (elements.push(element) === MAX_ELEMENTS_SEARCHED) break;
  return elements;
}

/** A negation may try one test on thousands of values, so its source is read once. */
const returnsNothingByTest = new WeakMap<object, boolean>();

/** `(user) => user.deleted` may honestly give `undefined`. A body without `return`, or a lone assertion, always does. */
export function returnsNothing(test: object): boolean {
  let answer = returnsNothingByTest.get(test);
  if (answer === undefined) {
    const source = sourceOf(test);
    const isBlock = /^[^=]*\)\s*\{|^[^{]*=>\s*\{|\}\)\s*=>\s*\{/.test(source) && source.endsWith('}');
    const isAssertion = /=>[\s\w$.(,]*\b(expect\)?|assert(\.\w+)?\)?)\(/.test(source);
    answer = !/\breturn\b|\[native code\]/.test(source) && (isBlock || isAssertion);
    returnsNothingByTest.set(test, answer);
  }
  return answer;
}

export function typeOf(value: unknown): string {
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
