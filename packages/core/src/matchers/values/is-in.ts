import { atMost, patternList } from '../../engine/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/define-matcher.ts';
import type { Outcome } from '../../outcomes/outcome.ts';
import { describeList } from '../../print/patterns.ts';
import { print } from '../../print/value.ts';
import type { Collection, Matcher, Unchecked } from '../../types/matcher.ts';
import type { Proof } from '../../types/output.ts';
import type { Capture, Pattern, WideIn } from '../../types/pattern.ts';

type Choices<Value, Given> =
  | Capture<Given>
  | NoInfer<
      | Collection<Pattern<Value, WideIn<Given>>>
      | (unknown extends Value ? string : Value extends string ? string : never)
    >;
type ChoiceProof<Given> = Given extends string
  ? string
  : Given extends Iterable<infer Choice>
    ? Proof<Choice>
    : unknown;

/**
 * A value that equals an element of the collection, or a string that is a part of the string.
 *
 * @example
 * expect({ status: 'paid', grade: 'B' }).toMatchFields({ status: isIn(['open', 'paid']), grade: isIn('ABC') });
 */
export const isIn: <Value = Unchecked, const Given = unknown>(
  collectionOrString: Choices<Value, Given>,
) => Matcher<unknown, ChoiceProof<Given>, Value> = withSignature(
  defineMatcher({
    name: 'isIn',
    prepare(...given: unknown[]): [string | readonly unknown[]] {
      atMost('isIn', 1, given, 'Put the values in one array.');
      return typeof given[0] === 'string' ? [given[0]] : patternList('isIn')(...given);
    },
    describe: (choices) =>
      typeof choices === 'string' ? `a part of ${print(choices)}` : `one of ${describeList(choices)}`,
    describeNegated: (choices) =>
      typeof choices === 'string' ? `not a part of ${print(choices)}` : `none of ${describeList(choices)}`,
    match(value: unknown, choices) {
      if (typeof choices === 'string') return typeof value === 'string' && choices.includes(value);
      let error: Outcome | undefined;
      for (const choice of choices) {
        const outcome = this.probe(value, choice);
        if (outcome.pass) return true;
        if (outcome.errored) error ??= outcome;
      }
      return error ?? false;
    },
  }),
);
