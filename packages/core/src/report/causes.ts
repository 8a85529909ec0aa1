// The usual slips behind a mismatch of two values, each in a few words.
import { BOXED } from '../kinds/boxed.ts';
import { DATE } from '../kinds/date.ts';
import { printedPrimitiveOf } from '../kinds/instance-print.ts';
import { hasKind, kindOf } from '../kinds/kind-of.ts';
import { REGEXP } from '../kinds/regexp.ts';
import { URL_OR_TEMPORAL } from '../kinds/url-and-temporal.ts';
import { clip } from '../print/text.ts';
import { isMatcher } from '../protocol/matcher.ts';
import { shared } from '../protocol/shared-state.ts';
import { displayNameOf, isObject, textOf, timeOf } from '../values/objects.ts';

/** Advice on a looser check. The `explain` entry gives none, as it should not talk a user into a weaker test. */
export function advice(text: string): string {
  return shared.isExplaining ? '' : text;
}

function typeOf(value: unknown): string {
  const name = isObject(value) ? displayNameOf(value) : typeof value;
  return `${/^[aeio]/i.test(name) ? 'an' : 'a'} ${name}`;
}

/** The primitives that a value is commonly turned into. */
function formsOf(value: unknown): unknown[] {
  if (!isObject(value)) return ['string', 'number', 'bigint', 'boolean'].includes(typeof value) ? [String(value)] : [];
  const kind = kindOf(value);
  if (kind === DATE) return [String(timeOf(value)), JSON.stringify(new Date(timeOf(value))).slice(1, -1)];
  const forms = kind === URL_OR_TEMPORAL || kind === BOXED ? [textOf(value)] : [printedPrimitiveOf(value)];
  return forms.filter((form) => form !== undefined && form !== null).map(String);
}

function isSameButForType(expected: unknown, received: unknown): boolean {
  if (typeOf(expected) === typeOf(received)) return false;
  const [date, text] = typeof expected === 'string' ? [received, expected] : [expected, received];
  if (hasKind(date, DATE) && typeof text === 'string' && /^\d{4}-.*(Z|[+-]\d\d:\d\d)$|^\d{4}-\d\d-\d\d$/.test(text))
    return Date.parse(text) === timeOf(date as Date);
  const forms = formsOf(received);
  return formsOf(expected).some((form) => forms.includes(form));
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

const MATCHERS_OF_PRIMITIVES = new Map([
  ['String', 'aString()'],
  ['Number', 'aNumber()'],
  ['Boolean', 'aBoolean()'],
]);

/** Names the matcher that was probably meant where a RegExp or a class stands in a pattern. */
export function meantAsTest(pattern: unknown): string | undefined {
  if (hasKind(pattern, REGEXP)) return 'a RegExp in a pattern is a value; matchesRegex(…) tests text';
  if (typeof pattern !== 'function') return undefined;
  if (!/^[A-Z]/.test(pattern.name)) return undefined;
  return `a class in a pattern is a value; ${MATCHERS_OF_PRIMITIVES.get(pattern.name) ?? `instanceOf(${clip(pattern.name, 60)})`} tests for it`;
}

export function likelyCause(expected: unknown, received: unknown): string | undefined {
  try {
    if (isMatcher(expected)) return undefined;
    if (isSameButForType(expected, received))
      return `only the type differs: ${typeOf(received)}, not ${typeOf(expected)}`;
    if (typeof expected === 'number' && typeof received === 'number')
      return isOffByRounding(expected, received) ? `off by rounding${advice('; near(…) allows for that')}` : undefined;
    const wantsItsLike = typeof expected === 'function' ? typeof received === 'function' : typeof received !== 'string';
    return wantsItsLike || received === undefined || received === null ? undefined : meantAsTest(expected);
  } catch {
    return undefined;
  }
}
