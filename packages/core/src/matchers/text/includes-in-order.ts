import { atMost, required, requirement } from '../../engine/authoring/arguments.ts';
import { defineMatcher, READS_ONLY_VALUE, withSignature } from '../../engine/authoring/define-matcher.ts';
import { hasKind } from '../../kinds/kind-of.ts';
import { REGEXP } from '../../kinds/regexp.ts';
import { describeList } from '../../print/patterns.ts';
import { print } from '../../print/value.ts';
import { inRole } from '../../protocol/roles.ts';
import { originalIndex, placeIn } from '../../report/excerpts.ts';
import { type TextSearch, withPassage } from '../../report/passage.ts';
import type { Matcher } from '../../types/matcher.ts';
import { searchOfRegex } from './matches-regex.ts';
import { describeOptions, normalize, normalizerOf, type TextOptions, textOptionsOf } from './text-options.ts';

type Part = string | RegExp;

const PARTS = requirement<unknown[]>(
  'an array of one or more strings and regular expressions',
  (value) => Array.isArray(value) && value.length > 0,
);
const A_PART = requirement<Part>(
  'a string or a regular expression',
  (value) => typeof value === 'string' || hasKind(value, REGEXP),
);

/**
 * Goes through a text from left to right. It seeks a string in the normalized text. A RegExp needs the text with its
 * case and its white space, so the reader keeps its place in both.
 */
class Reader {
  private readonly text: string;
  private readonly normalized: string;
  /** These two indexes stand for one place. */
  private inText = 0;
  private inNormalized = 0;
  /** How far strings have led beyond that place, in the normalized text. It is mapped back only on demand. */
  private ahead = 0;

  constructor(
    value: string,
    private readonly options: TextOptions,
  ) {
    this.text = normalize(value, { ignoreLineEnds: options.ignoreLineEnds });
    this.normalized = normalize(this.text, options);
  }

  /** Moves past the next occurrence of the part, if there is one. */
  passes(part: Part): boolean {
    if (typeof part === 'string') {
      const sought = normalize(part, this.options);
      const start = this.normalized.indexOf(sought, this.inNormalized + this.ahead);
      if (start !== -1) this.ahead = start + sought.length - this.inNormalized;
      return start !== -1;
    }
    const regex = new RegExp(part, `${part.flags}g${this.options.ignoreCase && !part.ignoreCase ? 'i' : ''}`);
    regex.lastIndex = this.end;
    if (!regex.test(this.text)) return false;
    this.inNormalized += normalize(this.text.slice(this.inText, regex.lastIndex), this.options).length;
    [this.inText, this.ahead] = [regex.lastIndex, 0];
    return true;
  }

  /** The index in the text just after the last part that was passed. */
  private get end(): number {
    if (this.ahead === 0) return this.inText;
    return this.inText + originalIndex(this.text.slice(this.inText), this.ahead - 1, normalizerOf(this.options)) + 1;
  }

  /** Words where the last part that was passed ends. */
  get place(): string {
    return placeIn(this.text, Math.max(this.end - 1, 0));
  }
}

function explain(value: string, parts: readonly Part[], index: number, options: TextOptions, reader: Reader): string[] {
  const [part, fresh] = [parts[index]!, new Reader(value, options)];
  const label = `parts[${index}], ${print(part, 100)},`;
  if (!fresh.passes(part)) return [`${label} is not in the text.`];
  return [
    `${label} does not follow ${print(parts[index - 1], 100)}, which ends ${reader.place}.`,
    `It stands earlier, and ends ${fresh.place}.`,
  ];
}

/** For a long text, a report shows the passage that is closest to the first part that was not found. */
function searchOf(parts: readonly Part[], options: TextOptions): (value: string) => TextSearch {
  return (value) => {
    const reader = new Reader(value, options);
    const part = parts.find((each) => !reader.passes(each)) ?? parts[0]!;
    if (typeof part === 'string') return { text: part, normalize: normalizerOf(options) };
    return searchOfRegex(options.ignoreCase && !part.ignoreCase ? new RegExp(part, `${part.flags}i`) : part);
  };
}

/**
 * A string that has these parts in this order, without overlap. The options are those of `includes`. A RegExp takes its
 * first match after the part before it, and sees the white space even with `ignoreWhitespace`.
 *
 * @example
 * const output = 'Compiling\nLinking 3 files\nDone in 0.4 s';
 * expect(output).toMatchPattern(includesInOrder(['Compiling', /\d+ files/, 'Done']));
 */
export const includesInOrder: (parts: readonly (string | RegExp)[], options?: TextOptions) => Matcher<string, string> =
  withSignature(
    defineMatcher({
      name: 'includesInOrder',
      ...inRole('text'),
      ...READS_ONLY_VALUE,
      prepare(...given: unknown[]): [parts: readonly Part[], options: TextOptions] {
        atMost('includesInOrder', 2, given, 'Put the parts in one array.');
        const parts = Array.from(required('includesInOrder', 'the first argument', given[0], PARTS), (each, index) => {
          const part = required('includesInOrder', `parts[${index}]`, each, A_PART);
          return typeof part === 'string' ? part : new RegExp(part.source, part.flags.replace(/[gy]/g, ''));
        });
        return [parts, textOptionsOf('includesInOrder', given[1])];
      },
      describe: withPassage(
        (parts: readonly Part[], options: TextOptions) =>
          `a string including ${describeList(parts)} in this order${describeOptions(options)}`,
        searchOf,
      ),
      match(value: unknown, parts, options) {
        if (typeof value !== 'string') return false;
        const reader = new Reader(value, options);
        const index = parts.findIndex((part) => !reader.passes(part));
        return (
          index === -1 || (this.explaining && this.fail({ remarks: explain(value, parts, index, options, reader) }))
        );
      },
    }),
  );
