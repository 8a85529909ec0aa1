import { A_BOOLEAN, A_STRING, atMost, optionsOf, required } from '../../engine/arguments.ts';
import { defineMatcher, hinted, withSignature } from '../../engine/define-matcher.ts';
import { print } from '../../print/value.ts';
import type { Part } from '../../protocol/projection.ts';
import type { Matcher } from '../../types/matcher.ts';
import type { Interval } from '../../values/order.ts';
import { END_BACKWARDS, endBackwards, intervalStartingWith, partsIncluding, textFacet } from './text-hints.ts';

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

/** For the index, by what is ignored. */
const NORMALIZED = Object.fromEntries(
  [{ ignoreCase: true }, { ignoreWhitespace: true }, { ignoreCase: true, ignoreWhitespace: true }].map((options) => [
    ignoredBy(options),
    textFacet((text) => normalize(text, options)),
  ]),
);

interface Traits {
  readonly showsDiff?: boolean;
  /** One of the two tells the index what a match has, where nothing is ignored. */
  readonly intervalOf?: (text: string) => Interval;
  readonly partsOf?: (text: string) => Part[];
}

function textMatcher(
  name: string,
  relation: string,
  holds: (value: string, text: string) => boolean,
  { showsDiff = false, intervalOf, partsOf }: Traits,
): TextFactory {
  const factory: TextFactory = withSignature(
    defineMatcher({
      name,
      ...hinted({
        readsOnlyValue: true,
        interval: (text: string, options: TextOptions) => (ignoredBy(options) ? undefined : intervalOf?.(text)),
        parts: (text: string, options: TextOptions) =>
          ignoredBy(options)
            ? [[[NORMALIZED[ignoredBy(options)]!], factory(normalize(text, options))]]
            : partsOf!(text),
      }),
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
  return factory;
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
  { intervalOf: intervalStartingWith },
);

/**
 * A string that ends with the text.
 *
 * @example
 * expect({ file: 'Logo.PNG' }).toMatchFields({ file: endsWith('.png', { ignoreCase: true }) });
 */
export const endsWith: TextFactory = textMatcher('endsWith', 'ending with', (value, text) => value.endsWith(text), {
  partsOf: (text) => [[[END_BACKWARDS], startsWith(endBackwards(text))]],
});

/**
 * A string that contains the text.
 *
 * @example
 * expect({ message: 'user not found' }).toMatchFields({ message: includes('not found') });
 */
export const includes: TextFactory = textMatcher('includes', 'including', (value, text) => value.includes(text), {
  partsOf: partsIncluding,
});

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
  intervalOf: (text) => ({ low: text, high: text }),
});
