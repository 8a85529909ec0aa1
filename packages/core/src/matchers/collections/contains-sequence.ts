import { atMost, optionsOf, patternList, requirement } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { closestElement } from '../../pairing/closest.ts';
import { describeList } from '../../print/patterns.ts';
import { print } from '../../print/value.ts';
import type { MatchContext } from '../../protocol/context.ts';
import { safeOnPlainData } from '../../protocol/hints.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { inRole } from '../../protocol/roles.ts';
import { EQUAL } from '../../protocol/rules.ts';
import { matchWithWitnesses, noElementMatches } from '../../report/explain-elements.ts';
import type { Collection, Matcher, Unchecked } from '../../types/matcher.ts';
import type { PatternListFor } from '../../types/pattern.ts';
import { counted, formatCount } from '../../values/text.ts';
import { A_COLLECTION } from '../needs.ts';
import { eachInSomeMember } from './members.ts';

type End = 'start' | 'end';

const OPTIONS = { at: requirement<End>('"start" or "end"', (value) => value === 'start' || value === 'end') };

/** The adjacent elements from `start` on that match the first `length` patterns. */
interface PartialMatch {
  readonly start: number;
  readonly length: number;
}

function explain(
  context: MatchContext,
  elements: readonly unknown[],
  patterns: readonly unknown[],
  { start, length }: PartialMatch,
  end: End | undefined,
): Outcome {
  const next = start + length;
  if (length === 0 && !end) {
    const closest = context.investigate(() =>
      closestElement(context, patterns[0], EQUAL, elements, [...elements.keys()]),
    );
    return noElementMatches(context, patterns, 0, {
      closest: closest?.outcome.errored ? undefined : closest,
      among: elements,
    });
  }
  const matched = `matches ${formatCount(length)} of ${counted(patterns.length, 'pattern')}`;
  const breakOff =
    next < elements.length
      ? `It breaks off at pattern[${length}]:`
      : `The collection ends before pattern[${length}], ${print(patterns[length])}.`;
  return context.fail({
    kind: 'missing',
    message: (place) => `The ${end ? 'run' : 'longest run'} from ${place(start)} ${matched}. ${breakOff}`,
    nested: next < elements.length ? context.at(next, context.check(elements[next], patterns[length])) : undefined,
    data: { start, length },
  });
}

/**
 * A collection in which adjacent elements match the patterns in this order: anywhere or, with `at`, at its `'start'` or
 * `'end'`. A failure says where the longest run broke off.
 *
 * @example
 * const log = ['connect', 'begin', 'insert', 'commit'];
 * expect(log).toMatchPattern(containsSequence(['begin', anything(), 'commit'], { at: 'end' }));
 */
export const containsSequence: <Value = Unchecked, const Given = unknown>(
  patterns: PatternListFor<Value, Given>,
  options?: { readonly at?: End },
) => Matcher<Collection, unknown, Value> = withSignature(
  defineMatcher({
    name: 'containsSequence',
    ...inRole('parts'),
    implies: eachInSomeMember,
    ...safeOnPlainData((patterns: readonly unknown[]) => patterns),
    needs: A_COLLECTION,
    prepare(...given: unknown[]): [patterns: readonly unknown[], end: End | undefined] {
      atMost('containsSequence', 2, given, 'Put the patterns in one array.');
      return [patternList('containsSequence')(given[0])[0], optionsOf('containsSequence', given[1], OPTIONS).at];
    },
    describe: (patterns, end) =>
      `a collection ${end ? `${end}ing with` : 'containing'} the sequence ${describeList(patterns)}`,
    match(value: Iterable<unknown>, patterns, end) {
      const elements = this.list(value);
      const spare = elements.length - patterns.length;
      if (patterns.length === 0) return true;
      if (end && spare < 0) return this.fail({ note: `it has only ${counted(elements.length, 'element')}` });
      const errors = new Map<number, Outcome>();
      let longest: PartialMatch | undefined;
      for (const start of end ? [end === 'start' ? 0 : spare] : elements.keys()) {
        let length = 0;
        for (; length < patterns.length && start + length < elements.length; length++) {
          const outcome = this.probe(elements[start + length], patterns[length]);
          // A run that has no room to finish cannot match, whatever throws in it.
          if (outcome.errored && start <= spare) errors.set(start + length, this.at(start + length, outcome));
          if (!outcome.pass) break;
        }
        if (length === patterns.length)
          return matchWithWitnesses(this, () => patterns.map((pattern, index) => ({ step: start + index, pattern })));
        if (length > (longest?.length ?? -1)) longest = { start, length };
      }
      if (errors.size > 0) return this.all([...errors.values()]);
      return this.explaining ? explain(this, elements, patterns, longest ?? { start: 0, length: 0 }, end) : this.fail();
    },
  }),
);
