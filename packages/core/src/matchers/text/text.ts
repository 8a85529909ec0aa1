import { A_STRING, atMost, required } from '../../engine/authoring/arguments.ts';
import { defineMatcher, READS_ONLY_VALUE, withSignature } from '../../engine/authoring/define-matcher.ts';
import { print } from '../../print/value.ts';
import { inRole } from '../../protocol/roles.ts';
import type { TextFinding } from '../../report/finding.ts';
import { type TextSearch, withPassage } from '../../report/passage.ts';
import type { Matcher } from '../../types/matcher.ts';
import {
  describeOptions,
  ignoredBy,
  normalize,
  normalizerOf,
  type TextOptions,
  textOptionsOf,
} from './text-options.ts';

type TextFactory = (text: string, options?: TextOptions) => Matcher<string, string>;

function textMatcher(
  name: string,
  relation: string,
  holds: (value: string, text: string) => boolean,
  anchor?: TextSearch['anchor'] | 'both',
): TextFactory {
  return withSignature(
    defineMatcher({
      name,
      ...inRole('text'),
      ...READS_ONLY_VALUE,
      prepare(...given: unknown[]): [text: string, options: TextOptions] {
        atMost(name, 2, given);
        return [required(name, 'the text', given[0], A_STRING), textOptionsOf(name, given[1])];
      },
      describe: withPassage(
        (text: string, options: TextOptions) => `a string ${relation} ${print(text)}${describeOptions(options)}`,
        (text, options) => ({ text, normalize: normalizerOf(options), anchor: anchor === 'both' ? 'start' : anchor }),
      ),
      match(value: unknown, text, options) {
        if (typeof value !== 'string') return false;
        if (holds(normalize(value, options), normalize(text, options))) return true;
        const isHardToCompare = anchor === 'both' && this.explaining && (text.length > 60 || text.includes('\n'));
        if (!isHardToCompare) return false;
        const ignored = ignoredBy(options);
        const remarks = ignored ? [`They differ even when ignoring ${ignored}.`] : [];
        const details: Omit<TextFinding, 'kind'> = { expected: text, normalize: normalizerOf(options), remarks };
        return this.fail(details);
      },
    }),
  );
}

/**
 * A string that starts with the text.
 *
 * @example
 * expect({ sku: 'TEA-12' }).toMatchFields({ sku: startsWith('TEA-') });
 */
export const startsWith: TextFactory = textMatcher(
  'startsWith',
  'starting with',
  (value, text) => value.startsWith(text),
  'start',
);

/**
 * A string that ends with the text.
 *
 * @example
 * expect({ file: 'Logo.PNG' }).toMatchFields({ file: endsWith('.png', { ignoreCase: true }) });
 */
export const endsWith: TextFactory = textMatcher(
  'endsWith',
  'ending with',
  (value, text) => value.endsWith(text),
  'end',
);

/**
 * A string that contains the text.
 *
 * @example
 * expect({ message: 'user not found' }).toMatchFields({ message: includes('not found') });
 */
export const includes: TextFactory = textMatcher('includes', 'including', (value, text) => value.includes(text));

/**
 * A string that equals the text, which is useful with `ignoreCase`, `ignoreWhitespace` or `ignoreLineEnds`.
 *
 * @example
 * expect({ sql: 'SELECT  1' }).toMatchFields({
 *   sql: equalsText('select 1', { ignoreCase: true, ignoreWhitespace: true }),
 * });
 */
export const equalsText: TextFactory = textMatcher('equalsText', 'equal to', (value, text) => value === text, 'both');
