// The options that say which differences between two texts do not count.
import { A_BOOLEAN, optionsOf } from '../../engine/authoring/arguments.ts';
import { AS_IT_IS, type Normalize } from '../../report/excerpts.ts';

export interface TextOptions {
  readonly ignoreCase?: boolean;
  /** Removes all white space from both texts. */
  readonly ignoreWhitespace?: boolean;
  /** Takes `\r\n` and `\r` for `\n` in both texts. */
  readonly ignoreLineEnds?: boolean;
}

export function textOptionsOf(matcherName: string, given: unknown): TextOptions {
  return optionsOf(matcherName, given, {
    ignoreCase: A_BOOLEAN,
    ignoreWhitespace: A_BOOLEAN,
    ignoreLineEnds: A_BOOLEAN,
  });
}

export function normalize(text: string, { ignoreCase, ignoreWhitespace, ignoreLineEnds }: TextOptions): string {
  const compact = ignoreWhitespace ? text.replace(/\s+/g, '') : ignoreLineEnds ? text.replace(/\r\n?/g, '\n') : text;
  // Lower case alone depends on a letter's place in the word, as with the Greek sigma.
  return ignoreCase ? compact.toLowerCase().toUpperCase() : compact;
}

export function ignoredBy({ ignoreCase, ignoreWhitespace, ignoreLineEnds }: TextOptions): string {
  return [ignoreCase && 'case', ignoreWhitespace && 'white space', ignoreLineEnds && 'line ends']
    .filter(Boolean)
    .join(' and ');
}

export function normalizerOf(options: TextOptions): Normalize {
  return ignoredBy(options) ? (text) => normalize(text, options) : AS_IT_IS;
}

/** The end of a matcher's description. */
export function describeOptions(options: TextOptions): string {
  return ignoredBy(options) && ` (ignoring ${ignoredBy(options)})`;
}
