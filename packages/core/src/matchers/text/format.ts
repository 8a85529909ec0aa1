import { optionalPattern } from '../../engine/authoring/arguments.ts';
import { defineMatcher } from '../../engine/authoring/define-matcher.ts';
import { print } from '../../print/value.ts';
import { alwaysChecks, partAt } from '../../protocol/hints.ts';
import { projectionOf } from '../../protocol/projection.ts';
import { describeOptional, handOn } from '../unwrapping/hand-on.ts';

/** What the text stands for, or what is wrong with it. */
export type Parsed<Value> = { readonly value: Value } | { readonly problem: string };

/** White space at an end of the text is the most common mistake, and the hardest to see. */
function strayWhiteSpace(text: string): string | undefined {
  const [verb, character] = /^\s/.test(text)
    ? ['starts', text[0]]
    : /\s/.test(text.at(-1) ?? '')
      ? ['ends', text.at(-1)]
      : [];
  return verb && `it ${verb} with ${print(character)}`;
}

export function parseText<Value>(value: unknown, parse: (text: string) => Parsed<Value>): Parsed<Value> {
  if (typeof value !== 'string') return { problem: 'not a string' };
  const problem = value === '' ? 'it is empty' : strayWhiteSpace(value);
  return problem === undefined ? parse(value) : { problem };
}

/** Makes the factory of a matcher that parses a text, matches the result, and has it as its output. */
export function formatMatcher(
  name: string,
  noun: string,
  parse: (text: string) => Parsed<unknown>,
): (...given: unknown[]) => unknown {
  const projection = projectionOf((value) => (parseText(value, parse) as { value?: unknown }).value);
  const inParsed = (pattern?: unknown): object[] => [partAt([projection], pattern)];
  return defineMatcher({
    name,
    implies: inParsed,
    ...alwaysChecks(inParsed),
    prepare: optionalPattern(name),
    describe: describeOptional(noun, `${noun} that is`),
    unwraps: () => true,
    match(value: unknown, ...given) {
      const parsed = parseText(value, parse);
      return 'problem' in parsed ? this.fail({ note: parsed.problem }) : handOn(this, parsed.value, given);
    },
  });
}
