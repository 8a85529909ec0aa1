import { atMost, patternList } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { ElementIndex } from '../../pairing/element-index.ts';
import { describeList } from '../../print/patterns.ts';
import { print } from '../../print/value.ts';
import { inner, type MatchContext } from '../../protocol/context.ts';
import { alwaysChecks, readsOnlyValue, safeOnPlainData } from '../../protocol/hints.ts';
import { isMatcher } from '../../protocol/matcher.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { inRole } from '../../protocol/roles.ts';
import { EQUAL } from '../../protocol/rules.ts';
import type { Collection, Matcher, Unchecked } from '../../types/matcher.ts';
import type { Proof } from '../../types/output.ts';
import type { AnythingIfGeneric, EachItem, Member, Parameter, Unnamed } from '../../types/pattern.ts';
import type { GivenElement, IsWrittenList } from '../../types/variables.ts';

/** Up to this many choices, trying each is cheaper than indexing them. */
const FEW_CHOICES = 8;

const patternsIn = (choices: string | readonly unknown[]): readonly unknown[] =>
  typeof choices === 'string' ? [] : choices;

/**
 * Tells whether the value matches a choice that has its literals. Equality is symmetric, so the index can find those.
 */
function matchesByIndex(context: MatchContext, value: unknown, choices: readonly unknown[]): boolean {
  const index = inner(context).remember(choices, () => new ElementIndex(choices, context));
  const matches = (choice: number): boolean => context.probe(value, choices[choice]).pass;
  if (index.likely(value, EQUAL).members.some(matches)) return true;
  return !index.isComplete && !context.hasTesters && index.possible(value).members.some(matches);
}

type Choices<Value, Given> = Unnamed<
  | AnythingIfGeneric<Value>
  | (IsWrittenList<Given> extends true
      ? Readonly<EachItem<Value[], Given>>
      : | Collection<Member<Value, GivenElement<Given>>>
        | (unknown extends Value ? string : Value extends string ? string : never))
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
  collectionOrString: Parameter<Given, Choices<Value, never>, Choices<Value, Given>>,
) => Matcher<unknown, ChoiceProof<Given>, Value> = withSignature(
  defineMatcher({
    name: 'isIn',
    ...inRole('lookup'),
    ...alwaysChecks((choices: string | readonly unknown[]) =>
      patternsIn(choices).every(readsOnlyValue) ? [] : undefined,
    ),
    ...safeOnPlainData(patternsIn),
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
      if (choices.length > FEW_CHOICES) {
        if (matchesByIndex(this, value, choices)) return true;
        // The choices that the index has ruled out cannot match, so they are tried only to find an error.
        if (!isMatcher(value) && !inner(this).mayThrow(value, choices, EQUAL)) return false;
      }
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
