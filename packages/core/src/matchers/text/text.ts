import { A_BOOLEAN, A_STRING, atMost, optionsOf, required } from '../../engine/arguments.ts';
import { defineMatcher, READS_ONLY_VALUE, withSignature } from '../../engine/define-matcher.ts';
import { print } from '../../print/value.ts';
import type { Matcher } from '../../types/matcher.ts';

interface TextOptions {
  readonly ignoreCase?: boolean;
  /** Removes all white space from both texts. */
  readonly ignoreWhitespace?: boolean;
}

type TextFactory = (text: string, options?: TextOptions) => Matcher<string, string>;

function normalize(text: string, { ignoreCase, ignoreWhitespace }: TextOptions): string {
  const compact = ignoreWhitespace ? text.replace(/\s+/g, '') : text;
  // Lower case alone depends on a letter's place in the word, as with the Greek sigma.
  return ignoreCase ? compact.toLowerCase().toUpperCase() : compact;
}

function ignoredBy({ ignoreCase, ignoreWhitespace }: TextOptions): string {
  return [ignoreCase && 'case', ignoreWhitespace && 'white space'].filter(Boolean).join(' and ');
}

function textMatcher(
  name: string,
  relation: string,
  holds: (value: string, text: string) => boolean,
  { showsDiff = false } = {},
): TextFactory {
  return withSignature(
    defineMatcher({
      name,
      ...READS_ONLY_VALUE,
      prepare(...given: unknown[]): [text: string, options: TextOptions] {
        atMost(name, 2, given);
        return [
          required(name, 'the text', given[0], A_STRING),
          optionsOf(name, given[1], { ignoreCase: A_BOOLEAN, ignoreWhitespace: A_BOOLEAN }),
        ];
      },
      describe: (text, options) =>
        `a string ${relation} ${print(text)}${ignoredBy(options) && ` (ignoring ${ignoredBy(options)})`}`,
      match(value: unknown, text, options) {
        if (typeof value !== 'string') return false;
        if (holds(normalize(value, options), normalize(text, options))) return true;
        const isHardToCompare = showsDiff && this.explaining && (text.length > 60 || text.includes('\n'));
        if (!isHardToCompare) return false;
        const ignored = ignoredBy(options);
        return this.fail({ expected: text, remarks: ignored ? [`They differ even when ignoring ${ignored}.`] : [] });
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
export const startsWith: TextFactory = textMatcher('startsWith', 'starting with', (value, text) =>
  value.startsWith(text),
);

/**
 * A string that ends with the text.
 *
 * @example
 * expect({ file: 'Logo.PNG' }).toMatchFields({ file: endsWith('.png', { ignoreCase: true }) });
 */
export const endsWith: TextFactory = textMatcher('endsWith', 'ending with', (value, text) => value.endsWith(text));

/**
 * A string that contains the text.
 *
 * @example
 * expect({ message: 'user not found' }).toMatchFields({ message: includes('not found') });
 */
export const includes: TextFactory = textMatcher('includes', 'including', (value, text) => value.includes(text));

/**
 * A string that equals the text, which is useful with the options.
 *
 * @example
 * expect({ sql: 'SELECT  1' }).toMatchFields({
 *   sql: equalsText('select 1', { ignoreCase: true, ignoreWhitespace: true }),
 * });
 */
export const equalsText: TextFactory = textMatcher('equalsText', 'equal to', (value, text) => value === text, {
  showsDiff: true,
});
