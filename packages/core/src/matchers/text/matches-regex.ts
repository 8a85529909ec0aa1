import { atMost, required, requirement } from '../../engine/arguments.ts';
import { defineMatcher, READS_ONLY_VALUE, withSignature } from '../../engine/define-matcher.ts';
import { hasKind } from '../../kinds/kind-of.ts';
import { REGEXP } from '../../kinds/regexp.ts';
import { print } from '../../print/value.ts';
import type { Matcher } from '../../types/matcher.ts';

const A_REGEX = requirement<RegExp>('a regular expression; for plain text, use includes', (value) =>
  hasKind(value, REGEXP),
);

/**
 * A string in which the regular expression finds a match. The flags `g` and `y` and `lastIndex` have no effect.
 *
 * @example
 * expect({ zip: '10115' }).toMatchFields({ zip: matchesRegex(/^\d{5}$/) });
 */
export const matchesRegex: (regex: RegExp) => Matcher<string, string> = withSignature(
  defineMatcher({
    name: 'matchesRegex',
    prepare(...given: unknown[]): [RegExp] {
      atMost('matchesRegex', 1, given);
      const { source, flags } = required('matchesRegex', 'the argument', given[0], A_REGEX);
      return [new RegExp(source, flags.replace(/[gy]/g, ''))];
    },
    ...READS_ONLY_VALUE,
    describe: (regex) => `a string matching ${print(regex)}`,
    match: (value: unknown, regex) => typeof value === 'string' && regex.test(value),
  }),
);
