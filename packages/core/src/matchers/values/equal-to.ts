import {
  A_BOOLEAN,
  atMost,
  A_TOLERANCE,
  onePattern,
  optionsOf,
  requirement,
} from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { rankOf } from '../../kinds/rank-of.ts';
import { hasTolerance } from '../../kinds/tolerance.ts';
import { describeAll } from '../../print/patterns.ts';
import { isIdentifier } from '../../print/text.ts';
import { print } from '../../print/value.ts';
import { asWritten } from '../../protocol/context.ts';
import { alwaysChecks, partAt, safeOnPlainData } from '../../protocol/hints.ts';
import { type Finding, withoutOutput, wrap } from '../../protocol/outcome.ts';
import { EQUAL, isLenient, type Rules, toleratesNumbers } from '../../protocol/rules.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { PatternFor } from '../../types/pattern.ts';
import { isObject, isPlainObject } from '../../values/objects.ts';
import { parsePath } from '../../values/paths.ts';

interface Tolerances {
  /** Numbers and decimals may differ by this much. */
  readonly absolute?: number;
  /** Or by this share of the expected one: `0.01` is one percent. */
  readonly relative?: number;
  /** Dates may differ by this many milliseconds. */
  readonly ms?: number;
}

interface EqualToOptions {
  /** Paths to skip, from the value down, such as `'lines.*.id'`. `*` stands for any key or index, `**` for any number. */
  readonly ignore?: readonly string[];
  /** How far numbers, and dates, at any depth may differ. A number is the absolute tolerance. */
  readonly tolerance?: number | Tolerances;
  /** Arrays at any depth may be in any order, or those at these paths. The empty path is the value itself. */
  readonly ignoreOrder?: boolean | readonly string[];
  /** Classes, `undefined` properties and holes count, as in `toStrictEqual`. */
  readonly strict?: boolean;
}

function arePaths(value: unknown, alsoEmpty = false): boolean {
  const isPath = (path: unknown): boolean =>
    typeof path === 'string' && ((alsoEmpty && path === '') || parsePath(path) !== undefined);
  return Array.isArray(value) && value.every(isPath);
}

const OPTIONS = {
  ignore: requirement<readonly string[]>('an array of paths, such as ["id", "lines.*.createdAt"]', arePaths),
  tolerance: requirement<number | Tolerances>(
    'a number that is 0 or more, or an object with absolute, relative, ms',
    (value) => A_TOLERANCE.test(value) || isPlainObject(value),
  ),
  ignoreOrder: requirement<boolean | readonly string[]>(
    'true, false or an array of paths, such as ["tags", "lines.*.codes"]',
    (value) => typeof value === 'boolean' || arePaths(value, true),
  ),
  strict: A_BOOLEAN,
};

const TOLERANCES = { absolute: A_TOLERANCE, relative: A_TOLERANCE, ms: A_TOLERANCE };

/** Each path stands for its keys, and also for one key that is spelt like the whole path, as in `properties`. */
function keysOf(paths: readonly string[] | undefined): (readonly PropertyKey[])[] | undefined {
  return paths?.length ? paths.flatMap((path) => (path === '' ? [[]] : [parsePath(path, true)!, [path]])) : undefined;
}

function rulesOf({ ignore, tolerance, ignoreOrder, strict }: EqualToOptions): Rules {
  const { absolute, relative, ms } = isObject(tolerance)
    ? optionsOf('equalTo', tolerance, TOLERANCES)
    : ({ absolute: tolerance } as Tolerances);
  const unordered = typeof ignoreOrder === 'object' ? keysOf(ignoreOrder) : undefined;
  const rules = {
    tolerance: absolute,
    relative,
    ms,
    strict,
    ignoreOrder: ignoreOrder === true,
    unordered,
    ignore: keysOf(ignore),
  };
  return isLenient(rules) || strict ? rules : EQUAL;
}

function describeMargin({ tolerance, relative }: Rules): string {
  const percent = relative === undefined ? undefined : `${Number((relative * 100).toPrecision(12))}%`;
  return [tolerance, percent].filter((part) => part !== undefined).join(' or ');
}

function describeOptions({ ignore, ignoreOrder }: EqualToOptions, rules: Rules): string {
  const parts = [
    rules.strict ? 'strictly' : '',
    rules.ignore ? `ignoring ${describeAll(ignore!)}` : '',
    toleratesNumbers(rules) ? `within ${describeMargin(rules)}` : '',
    rules.ms === undefined ? '' : `dates within ${rules.ms} ms`,
    rules.ignoreOrder ? 'in any order' : rules.unordered ? `${describeAll(ignoreOrder as string[])} in any order` : '',
  ].filter(Boolean);
  return parts.length > 0 ? ` (${parts.join('; ')})` : '';
}

/** Says why an option did not excuse a mismatch, or gives `undefined` if no option bears on it. */
function remarkOn(
  { expected }: Finding,
  path: readonly PropertyKey[],
  { ignore = [] }: EqualToOptions,
  rules: Rules,
): string | undefined {
  const key = path.at(-1);
  const elsewhere = typeof key === 'string' ? ignore.find((each) => parsePath(each, true)!.at(-1) === key) : undefined;
  if (elsewhere !== undefined) {
    const everywhere = isIdentifier(key as string) ? `**.${key as string}` : `**[${JSON.stringify(key)}]`;
    return `the ignored path ${print(elsewhere)} names this key at another place; ${print(everywhere)} ignores it at any depth`;
  }
  const rank = rankOf(expected);
  if (!hasTolerance(rank, rules)) return undefined;
  return rank!.scale === 'number'
    ? `numbers may differ by ${describeMargin(rules)} at most`
    : `dates may differ by ${rules.ms} ms at most`;
}

/**
 * A value that is deeply equal to this one. Inside `fields` it makes a plain object whole again.
 * The options reach every depth of the value, but not into a matcher that stands in it, nor into a value object.
 *
 * @example
 * const saved = { id: 'f3a9', tags: ['b', 'a'], total: 0.1 + 0.2 };
 * expect(saved).toMatchPattern(
 *   equalTo({ tags: ['a', 'b'], total: 0.3 }, { ignore: ['**.id'], tolerance: 1e-9, ignoreOrder: ['tags'] }),
 * );
 */
export const equalTo: <Value = Unchecked, const Given = unknown>(
  value: PatternFor<Value, Given>,
  options?: EqualToOptions,
) => Matcher<unknown, unknown, Value> = withSignature(
  defineMatcher({
    name: 'equalTo',
    ...alwaysChecks((expected, _options, rules) => (rules === EQUAL ? [expected] : undefined)),
    ...safeOnPlainData((expected) => [expected]),
    prepare(...given: unknown[]): [expected: unknown, options: EqualToOptions, rules: Rules] {
      atMost('equalTo', 2, given);
      const options = optionsOf('equalTo', given[1], OPTIONS);
      return [
        onePattern('equalTo')(...given.slice(0, 1))[0],
        options,
        given[1] === undefined ? EQUAL : rulesOf(options),
      ];
    },
    describe: (expected, options, rules) => `a value equal to ${print(expected)}${describeOptions(options, rules)}`,
    implies: (expected, _options, rules) => [rules === EQUAL ? expected : partAt([], expected, rules)],
    match(value: unknown, expected, options, rules) {
      const outcome = withoutOutput(asWritten(this, () => this.check(value, expected, rules)));
      if (outcome.pass || !isLenient(rules)) return outcome;
      return wrap(outcome, { reasonFor: (finding, path) => remarkOn(finding, path, options, rules) });
    },
  }),
);
