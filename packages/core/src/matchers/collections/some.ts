import { A_COUNT, atMost, onePattern, optionsOf } from '../../engine/authoring/arguments.ts';
import { checkPattern } from '../../engine/authoring/check-pattern.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { Attempts } from '../../pairing/attempts.ts';
import { print } from '../../print/value.ts';
import type { MatchContext } from '../../protocol/context.ts';
import { safeOnPlainData } from '../../protocol/hints.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { inRole } from '../../protocol/roles.ts';
import { EQUAL } from '../../protocol/rules.ts';
import { listPlaces, matchWithWitnesses, noElementMatches } from '../../report/explain-elements.ts';
import type { Collection, Matcher, Unchecked } from '../../types/matcher.ts';
import type { ElementPatternFor, Pattern } from '../../types/pattern.ts';
import { counted } from '../../values/text.ts';
import { A_COLLECTION } from '../needs.ts';
import { eachInSomeMember } from './members.ts';

export interface SomeOptions {
  /** A pattern for the number of elements that match. */
  readonly times?: Pattern<number>;
}

function matchAny(context: MatchContext, elements: readonly unknown[], pattern: unknown): Outcome | true {
  const attempts = new Attempts(context, elements, [pattern], EQUAL);
  const { members } = attempts.index.everything;
  if (members.some((element) => attempts.matches(0, element))) {
    if (!context.negated) return true;
    const matching = members.filter((element) => attempts.matches(0, element));
    return context.objection(
      context.all(
        matching.map((element) =>
          context.at(element, context.fail({ negated: true, expected: pattern, received: elements[element] })),
        ),
      ),
    );
  }
  const closest = context.investigate(() => attempts.closestTo(0, members));
  return context.all([
    ...attempts.errorOutcomes(() => true),
    noElementMatches(context, [pattern], 0, { closest, among: elements }),
  ]);
}

/** Counts by `refute`, because an upper bound is a negation, and must not pass over an error. */
function matchCount(
  context: MatchContext,
  elements: readonly unknown[],
  pattern: unknown,
  times: unknown,
): Outcome | true {
  const matching: number[] = [];
  const errors: Outcome[] = [];
  for (let index = 0; index < elements.length; index++) {
    const refuted = context.refute(elements[index], pattern);
    if (refuted.errored) errors.push(context.at(index, refuted));
    else if (!refuted.pass) matching.push(index);
  }
  // An element that threw might have matched, so the count must fit either way.
  const counts = Array.from({ length: errors.length + 1 }, (_, extra) => context.probe(matching.length + extra, times));
  if (counts.every((count) => count.pass))
    return matchWithWitnesses(context, () => matching.map((step) => ({ step, pattern })));
  if (counts[0]!.pass) return context.all(errors);
  const failure = context.fail({
    message: (place) =>
      `Found ${counted(matching.length, 'element')} matching ${print(pattern)}${matching.length > 0 ? ` (${listPlaces(matching, place)})` : ''}, but the count must be ${print(times)}.`,
    data: { matching },
  });
  return context.all([...errors, counts[0]!.errored ? counts[0]! : failure]);
}

/**
 * A collection in which at least one element matches or, with `times`, in which the number that match does.
 *
 * @example
 * expect({ scores: [3, 9, 8] }).toMatchFields({ scores: some(gt(7), { times: 2 }) });
 */
export const some: <Value = Unchecked, const Given = unknown>(
  pattern: ElementPatternFor<Value, Given>,
  options?: SomeOptions,
) => Matcher<Collection, unknown, Value> = withSignature(
  defineMatcher({
    name: 'some',
    ...inRole('parts'),
    implies: (pattern, times) =>
      times === undefined || (typeof times === 'number' && times > 0) ? eachInSomeMember([pattern]) : [],
    ...safeOnPlainData((pattern, times) => [pattern, times]),
    needs: A_COLLECTION,
    prepare(...given: unknown[]): [pattern: unknown, times: unknown] {
      atMost('some', 2, given);
      const { times } = optionsOf('some', given[1], { times: A_COUNT });
      checkPattern('some', times);
      return [onePattern('some')(...given.slice(0, 1))[0], times];
    },
    describe: (pattern, times) =>
      times === undefined
        ? `a collection with an element that is ${print(pattern)}`
        : `a collection in which the count of elements matching ${print(pattern)} is ${print(times)}`,
    describeNegated: (pattern, times) =>
      times === undefined
        ? `a collection with no element that is ${print(pattern)}`
        : `a collection in which the count of elements matching ${print(pattern)} is not ${print(times)}`,
    match(value: Iterable<unknown>, pattern, times) {
      return times === undefined
        ? matchAny(this, this.list(value), pattern)
        : matchCount(this, this.list(value), pattern, times);
    },
  }),
);
