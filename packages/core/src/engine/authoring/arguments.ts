// Checks the arguments of matcher factories. Each function throws a misuse error that says what to pass instead.
import { isCollection } from '../../kinds/kind-of.ts';
import { suggestName } from '../../print/near-name.ts';
import { print } from '../../print/value.ts';
import { misuse } from '../../protocol/errors.ts';
import { factoryName, isAsymmetric } from '../../protocol/matcher.ts';
import { isPlainObject } from '../../values/objects.ts';
import { endsInRest, misplacedRest } from '../equality/any-rest.ts';
import { listOf } from '../equality/lists.ts';
import { checkPattern } from './check-pattern.ts';

/** What an argument must be. */
export interface Requirement<Type> {
  readonly noun: string;
  test(value: unknown): value is Type;
}

export function requirement<Type>(noun: string, test: (value: unknown) => boolean): Requirement<Type> {
  return { noun, test: test as Requirement<Type>['test'] };
}

export const A_BOOLEAN = requirement<boolean>('true or false', (value) => typeof value === 'boolean');
export const A_STRING = requirement<string>('a string', (value) => typeof value === 'string');
export const A_FUNCTION = requirement<(...args: unknown[]) => unknown>(
  'a function',
  (value) => typeof value === 'function',
);
export const A_TOLERANCE = requirement<number>(
  'a number that is 0 or more',
  (value) => typeof value === 'number' && value >= 0,
);
export const A_COUNT = requirement<unknown>(
  'a whole number that is 0 or more, or a matcher',
  (value) =>
    isAsymmetric(value) || factoryName(value) !== undefined || (Number.isInteger(value) && (value as number) >= 0),
);

export function required<Type>(matcherName: string, role: string, value: unknown, wanted: Requirement<Type>): Type {
  if (wanted.test(value)) return value;
  throw misuse(matcherName, `${role} is ${print(value)}. Pass ${wanted.noun}.`);
}

type Checked<Schema> = { readonly [Key in keyof Schema]?: Schema[Key] extends Requirement<infer Type> ? Type : never };

// All calls without options share this object, because pairing/signatures.ts compares arguments by identity.
const NO_OPTIONS = Object.freeze({});

/** Checks an options object against its schema, and returns a copy. */
export function optionsOf<Schema extends Record<string, Requirement<unknown>>>(
  matcherName: string,
  options: unknown,
  schema: Schema,
): Checked<Schema> {
  if (options === undefined) return NO_OPTIONS;
  const names = Object.keys(schema);
  if (!isPlainObject(options) || isAsymmetric(options)) {
    throw misuse(matcherName, `the options are ${print(options)}. Pass an object with ${names.join(', ')}.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) {
      const hint = suggestName(name, names);
      throw misuse(
        matcherName,
        `the option ${print(name)} is unknown${hint && ` (${hint})`}. Use ${names.join(', ')}.`,
      );
    }
    if (value !== undefined) required(matcherName, `the option ${name}`, value, schema[name]!);
  }
  return { ...options } as Checked<Schema>;
}

/** Recognises the arguments of `[1, 2].map(gt)`, which also passes an index and the array. */
function isCallOfMap([element, index, array, ...rest]: readonly unknown[]): boolean {
  return typeof index === 'number' && Array.isArray(array) && rest.length === 0 && Object.is(array[index], element);
}

/** Throws for arguments that would be dropped silently, such as the 2 in `every(1, 2)`. */
export function atMost(
  matcherName: string,
  count: number,
  given: readonly unknown[],
  remedy = 'Remove the rest.',
): void {
  if (given.length <= count || (count === 1 && isCallOfMap(given))) return;
  throw misuse(
    matcherName,
    `it takes ${count === 0 ? 'no arguments' : count === 1 ? 'one argument' : `${count} arguments`}, but got ${given.length}. ${remedy}`,
  );
}

/** Makes the `prepare` of a factory without arguments. */
export function noArguments(matcherName: string): (...given: unknown[]) => [] {
  return (...given) => {
    atMost(matcherName, 0, given);
    return [];
  };
}

/** Makes the `prepare` for one optional pattern. `undefined` is a pattern too, so the number of arguments decides. */
export function optionalPattern(matcherName: string): (...given: unknown[]) => unknown[] {
  return (...given) => {
    atMost(matcherName, 1, given, 'Combine patterns with allOf or anyOf.');
    checkPattern(matcherName, given[0]);
    return given.slice(0, 1);
  };
}

/** Makes the `prepare` for exactly one pattern. */
export function onePattern(matcherName: string): (...given: unknown[]) => [unknown] {
  const checkOptional = optionalPattern(matcherName);
  return (...given) => {
    if (given.length === 0) throw misuse(matcherName, 'the pattern is missing. Pass one.');
    return checkOptional(...given) as [unknown];
  };
}

/** Makes the `prepare` for one or more patterns, each an argument. */
export function somePatterns(matcherName: string): (...given: unknown[]) => [readonly unknown[]] {
  return (...given) => {
    if (given.length === 0) throw misuse(matcherName, 'there are no patterns. Pass at least one.');
    if (endsInRest(given)) throw misplacedRest(matcherName);
    checkPattern(matcherName, given);
    return [given];
  };
}

/** Makes the `prepare` for one argument that is a list of patterns. */
export function patternList(
  matcherName: string,
  { mayEndInRest = false } = {},
): (...given: unknown[]) => [readonly unknown[]] {
  return (...given) => {
    atMost(matcherName, 1, given, 'Put the patterns in one array.');
    if (!isCollection(given[0]))
      throw misuse(matcherName, `the patterns are ${print(given[0])}. Pass them in an array.`);
    const patterns = Array.from(listOf(given[0]));
    if (!mayEndInRest && endsInRest(patterns)) throw misplacedRest(matcherName);
    checkPattern(matcherName, patterns);
    return [patterns];
  };
}
