import { A_BOOLEAN, A_TOLERANCE, atMost, onePattern, optionsOf, requirement } from '../../engine/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/define-matcher.ts';
import { withoutOutput } from '../../outcomes/outcome.ts';
import { parsePath } from '../../paths/parse-path.ts';
import { EQUAL, type Rules } from '../../protocol/rules.ts';
import { describeAll } from '../../print/patterns.ts';
import { print } from '../../print/value.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { PatternFor } from '../../types/pattern.ts';

interface EqualToOptions {
  /** Paths to skip, from the value down, such as `'lines.*.id'`. `*` stands for any key or index. */
  readonly ignore?: readonly string[];
  /** Numbers at any depth may differ by this much. */
  readonly tolerance?: number;
  /** Arrays at any depth may be in any order. */
  readonly ignoreOrder?: boolean;
}

const OPTIONS = {
  ignore: requirement<readonly string[]>(
    'an array of paths, such as ["id", "lines.*.createdAt"]',
    (value) => Array.isArray(value) && value.every((path) => typeof path === 'string' && parsePath(path) !== undefined),
  ),
  tolerance: A_TOLERANCE,
  ignoreOrder: A_BOOLEAN,
};

function describeOptions({ ignore, tolerance, ignoreOrder }: EqualToOptions): string {
  const parts = [
    ignore?.length ? `ignoring ${describeAll(ignore)}` : '',
    tolerance === undefined ? '' : `within ${tolerance}`,
    ignoreOrder ? 'in any order' : '',
  ].filter(Boolean);
  return parts.length > 0 ? ` (${parts.join('; ')})` : '';
}

/**
 * A value that is deeply equal to this one. Inside `fields` it makes a plain object whole again.
 * The options reach every depth of the value, but not into a matcher that stands in it.
 *
 * @example
 * const saved = { id: 'f3a9', tags: ['b', 'a'], total: 0.1 + 0.2 };
 * expect(saved).toMatchPattern(
 *   equalTo({ tags: ['a', 'b'], total: 0.3 }, { ignore: ['id'], tolerance: 1e-9, ignoreOrder: true }),
 * );
 */
export const equalTo: <Value = Unchecked, const Given = unknown>(
  value: PatternFor<Value, Given>,
  options?: EqualToOptions,
) => Matcher<unknown, unknown, Value> = withSignature(
  defineMatcher({
    name: 'equalTo',
    prepare(...given: unknown[]): [expected: unknown, options: EqualToOptions, rules: Rules] {
      atMost('equalTo', 2, given);
      const options = optionsOf('equalTo', given[1], OPTIONS);
      // A key that exists literally is ignored too, as properties would find it.
      const ignore = options.ignore?.flatMap((path) => [parsePath(path, true)!, [path]]);
      return [
        onePattern('equalTo')(...given.slice(0, 1))[0],
        options,
        describeOptions(options) === '' ? EQUAL : { ...options, ignore },
      ];
    },
    describe: (expected, options) => `a value equal to ${print(expected)}${describeOptions(options)}`,
    implies: (expected, _options, rules) => (rules === EQUAL ? [expected] : []),
    match(value: unknown, expected, { tolerance }, rules) {
      const outcome = withoutOutput(this.check(value, expected, rules));
      return outcome.pass || tolerance === undefined
        ? outcome
        : this.because(`numbers may differ by ${tolerance} at most`, outcome);
    },
  }),
);
