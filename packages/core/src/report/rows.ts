// Prints the few fields by which a reader can tell which row is meant. No getter runs for that.
import { describePartial } from '../print/patterns.ts';
import { clip, quote } from '../print/text.ts';
import { print } from '../print/value.ts';
import { isMatcher } from '../protocol/matcher.ts';
import type { FailedRecord } from '../protocol/outcome.ts';
import { stringKeys } from '../values/intrinsics.ts';
import { dataOf } from '../values/keys.ts';
import { isObjectOrFunction } from '../values/objects.ts';
import { columnsOf } from './columns.ts';

const MAX_FIELDS_BESIDE = 3;
const MAX_FIELDS_TRIED = 8;
/** A UUID fits in this many columns. */
const WIDTH = 38;
const SQUEEZED_WIDTH = 12;
/** Keys that tend to name a row, the most telling first. */
const NAMING_KEYS = [/^_?(id|uuid|key|sku)$/i, /^(name|title|email|slug|code|type)$/i, /[a-z]Id$|_id$/];

function rankOf(key: string): number {
  const rank = NAMING_KEYS.findIndex((naming) => naming.test(key));
  return rank === -1 ? NAMING_KEYS.length : rank;
}

const isNaming = (key: string): boolean => rankOf(key) < NAMING_KEYS.length;
const byRank = (a: string, b: string): number => rankOf(a) - rankOf(b);

/** The keys that the pattern names and that match. A literal tells more about a row than a matcher does. */
export function matchingKeys({ pattern, wrongKeys }: FailedRecord): string[] {
  const wrong = new Set(wrongKeys);
  const vagueness = (key: string): number => Number(isMatcher(dataOf(pattern, key)));
  return stringKeys(pattern)
    .filter((key) => !wrong.has(key) && dataOf(pattern, key) !== undefined)
    .sort((a, b) => vagueness(a) - vagueness(b) || byRank(a, b));
}

/** Prints the keys of the pattern that match, then those that name the row, and last the wrong field under `key`. */
export function printRow(
  row: object,
  key: string | undefined,
  columns: number,
  record?: FailedRecord,
): string | undefined {
  const keys = stringKeys(row);
  const isPrimitive = (name: string): boolean =>
    dataOf(row, name) !== undefined && !isObjectOrFunction(dataOf(row, name));
  const patternAt = (name: string): unknown => record && dataOf(record.pattern, name);
  // An optional key that the row lacks has matched too, but tells nothing.
  const matching = record ? matchingKeys(record).filter((name) => name in row) : [];
  // A whole row as the pattern names every key, and its objects would crowd out the id.
  const named = matching.some(isPrimitive) ? matching.filter(isPrimitive) : matching;
  const isTelling = (name: string): boolean => named.includes(name) || isNaming(name);
  const unnamed = keys.filter((name) => name !== key && isPrimitive(name) && (named.length === 0 || isNaming(name)));
  const [first, ...rest] = [...new Set([...named, ...unnamed.sort(byRank)])].slice(0, MAX_FIELDS_TRIED);
  if (first === undefined) return undefined;

  // For an object or a getter, the pattern that it has matched is the shorter and the safer text.
  const textOf = (name: string): string =>
    name === key || isPrimitive(name) ? print(dataOf(row, name), 40, 0) : describePartial(patternAt(name), 40);
  const wrong = key === undefined || dataOf(row, key) === undefined ? [] : [key];
  const write = (others: readonly string[], widthOfFirst: number, widthOfWrong = 30): string => {
    const shown = [...others, ...wrong];
    const widthOf = (name: string): number => (name === key ? widthOfWrong : name === first ? widthOfFirst : WIDTH);
    const fields = shown.map((name) => `${quote(name, 24)}: ${clip(textOf(name), widthOf(name))}`);
    return `{${fields.join(', ')}${keys.every((name) => shown.includes(name)) ? '' : ', …'}}`;
  };
  const fits = (text: string): boolean => columnsOf(text) <= columns;

  // A long id that the test has not written out gives way to the next field that names the row.
  const isWrittenOut = named.includes(first) && !isMatcher(patternAt(first));
  const two = [first, ...rest.slice(0, 1)];
  const isSqueezed =
    !isWrittenOut &&
    two.every(isTelling) &&
    !fits(write(two, WIDTH)) &&
    rest.length > 0 &&
    fits(write(two, SQUEEZED_WIDTH));
  const width = isSqueezed ? SQUEEZED_WIDTH : WIDTH;
  const others = [first];
  // Once two fields name the row, one that the pattern does not name would only be noise.
  const isNamedTwice = two.filter(isNaming).length === 2;
  for (const name of isNamedTwice ? rest.filter(isTelling) : rest)
    if (others.length < MAX_FIELDS_BESIDE && fits(write([...others, name], width))) others.push(name);
  return [write(others, width), write(others, width, 1), write(others, SQUEEZED_WIDTH, 1)].find(fits);
}
