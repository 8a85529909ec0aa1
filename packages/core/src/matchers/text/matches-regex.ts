import { atMost, required, requirement } from '../../engine/authoring/arguments.ts';
import { defineMatcher, READS_ONLY_VALUE, withSignature } from '../../engine/authoring/define-matcher.ts';
import { hasKind } from '../../kinds/kind-of.ts';
import { REGEXP } from '../../kinds/regexp.ts';
import { print } from '../../print/value.ts';
import { inRole } from '../../protocol/roles.ts';
import { AS_IT_IS } from '../../report/excerpts.ts';
import { type TextSearch, withPassage } from '../../report/passage.ts';
import type { Matcher } from '../../types/matcher.ts';

const A_REGEX = requirement<RegExp>('a regular expression; for plain text, use includes', (value) =>
  hasKind(value, REGEXP),
);

/** An escaped sign, which the group holds, or else any part of a regular expression that does not stand for itself. */
const SYNTAX = /\\(\W)|\\[pPuk][{<].*?[}>]|\\\w|\[(?:\\.|[^\]\\])*\]|\{[\d,]+\}|\(\?(?:<?[=!]|<\w+>|:)|[.*+?^$|()]/g;

/** A report looks for the longest plain text in the expression, such as "Listening on port " in `/Listening on port \d+/`. */
export function searchOfRegex(regex: RegExp): TextSearch {
  const plainTexts = regex.source.replace(SYNTAX, (_, sign?: string) => sign ?? '\n').split('\n');
  const text = plainTexts.reduce((longest, each) => (each.length > longest.length ? each : longest));
  return {
    text,
    normalize: regex.ignoreCase ? (each) => each.toLowerCase() : AS_IT_IS,
    indexIn: (value) => value.search(regex),
  };
}

/**
 * A string in which the regular expression finds a match. The flags `g` and `y` and `lastIndex` have no effect.
 *
 * @example
 * expect({ zip: '10115' }).toMatchFields({ zip: matchesRegex(/^\d{5}$/) });
 */
export const matchesRegex: (regex: RegExp) => Matcher<string, string> = withSignature(
  defineMatcher({
    name: 'matchesRegex',
    ...inRole('text'),
    prepare(...given: unknown[]): [RegExp] {
      atMost('matchesRegex', 1, given);
      const { source, flags } = required('matchesRegex', 'the argument', given[0], A_REGEX);
      return [new RegExp(source, flags.replace(/[gy]/g, ''))];
    },
    ...READS_ONLY_VALUE,
    describe: withPassage((regex: RegExp) => `a string matching ${print(regex)}`, searchOfRegex),
    match: (value: unknown, regex) => typeof value === 'string' && regex.test(value),
  }),
);
