import { atMost, optionsOf, requirement } from '../../engine/authoring/arguments.ts';
import { defineMatcher, READS_ONLY_VALUE, withSignature } from '../../engine/authoring/define-matcher.ts';
import { print } from '../../print/value.ts';
import type { Matcher } from '../../types/matcher.ts';
import { counted } from '../../values/text.ts';
import { parseText } from './format.ts';

const LAYOUT = 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx';
const NIL_OR_MAX = /^[0-]+$|^[f-]+$/i;

type Version = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

type UuidOptions = { readonly version?: Version };

const OPTIONS = {
  version: requirement<Version>('a whole number from 1 to 8', (value) =>
    [1, 2, 3, 4, 5, 6, 7, 8].includes(value as number),
  ),
};

function problemWith(text: string, wanted: Version | undefined): string | undefined {
  if (text.length !== LAYOUT.length) return `it has ${counted(text.length, 'character')}, not 36`;
  const index = [...LAYOUT].findIndex((slot, position) => !(slot === '-' ? /-/ : /[\da-f]/i).test(text[position]!));
  if (index !== -1)
    return `${print(text[index])} at index ${index} is no ${LAYOUT[index] === '-' ? 'hyphen' : 'hexadecimal digit'}`;
  if (NIL_OR_MAX.test(text)) return wanted && `the ${text.startsWith('0') ? 'Nil' : 'Max'} UUID has no version`;
  const [version, variant] = [text[14]!, text[19]!];
  if (!/[1-8]/.test(version)) return `its version digit, at index 14, is ${version} and not 1 to 8`;
  if (!/[89ab]/i.test(variant)) return `its variant digit, at index 19, is ${variant} and not 8, 9, a or b`;
  return wanted === undefined || Number(version) === wanted ? undefined : `it is of version ${version}`;
}

/**
 * A string that is a UUID as RFC 9562 writes it, in either letter case. Without `version`, the Nil and Max UUIDs count.
 *
 * @example
 * expect({ id: '0193e4a1-7c2b-7f10-9d3e-5a6b7c8d9e0f' }).toMatchFields({ id: aUuid({ version: 7 }) });
 */
export const aUuid: (options?: UuidOptions) => Matcher<string, string> = withSignature(
  defineMatcher({
    name: 'aUuid',
    ...READS_ONLY_VALUE,
    prepare(...given: unknown[]): [Version | undefined] {
      atMost('aUuid', 1, given);
      return [optionsOf('aUuid', given[0], OPTIONS).version];
    },
    describe: (version) => (version === undefined ? 'a UUID' : `a UUID of version ${version}`),
    match(value: unknown, version) {
      const parsed = parseText(value, (text) => ({ value: problemWith(text, version) }));
      const note = 'problem' in parsed ? parsed.problem : parsed.value;
      return note === undefined || this.fail({ note });
    },
  }),
);
