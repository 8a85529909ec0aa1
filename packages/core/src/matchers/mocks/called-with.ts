import { checkPattern } from '../../engine/authoring/check-pattern.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { endsInRest } from '../../engine/equality/any-rest.ts';
import { print } from '../../print/value.ts';
import { atPath, type Outcome } from '../../protocol/outcome.ts';
import { inRole } from '../../protocol/roles.ts';
import { describeArguments, noCallMatches } from '../../report/explain-calls.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { ArgumentPatterns, ArgumentsOf } from '../../types/mocks.ts';
import { callsOf } from '../../values/mocks.ts';
import { counted } from '../../values/text.ts';
import { notAMock } from './calls.ts';

/** An omitted argument is like a missing key, so `optional(…)` and `absent()` fit it. */
const argumentsOf = defineMatcher({
  name: 'calledWith',
  ...inRole('arguments'),
  describe: (patterns: readonly unknown[]) => `the arguments ${describeArguments(patterns)}`,
  implies: (patterns) => [patterns],
  match(args: readonly unknown[], patterns: readonly unknown[]) {
    const outcomes: Outcome[] = [];
    const length = endsInRest(patterns) ? patterns.length - 1 : Math.max(args.length, patterns.length);
    for (let index = 0; index < length; index++) {
      const [received, pattern] = [args[index], patterns[index]];
      const outcome =
        index >= patterns.length
          ? this.fail({ kind: 'unexpected', received, message: () => `Unexpected argument: ${print(received)}` })
          : index < args.length
            ? this.check(received, pattern)
            : this.checkMissing(pattern, () => `the call has ${counted(args.length, 'argument')}`);
      if (outcome.pass) continue;
      outcomes.push(this.at(index, outcome));
      if (!this.thorough) break;
    }
    return this.all(outcomes);
  },
});

/**
 * A mock of which some call has these arguments. A trailing `optional(…)` or `absent()` fits one that was left out,
 * and `anyRest()` any further ones. A failure shows the closest call, however many there were.
 *
 * @example
 * const send = vi.fn<(to: string, options?: { urgent: boolean }) => void>();
 * send('ada@example.com');
 * expect({ send }).toMatchFields({ send: calledWith(endsWith('@example.com'), optional(anObject())) });
 */
export const calledWith: <Value = Unchecked, const Given = unknown>(
  ...patterns: ArgumentPatterns<ArgumentsOf<Value>, Given>
) => Matcher<object, unknown, Value> = withSignature(
  defineMatcher({
    name: 'calledWith',
    prepare(...patterns: unknown[]): [readonly unknown[]] {
      checkPattern('calledWith', patterns);
      return [patterns];
    },
    describe: (patterns) => `a mock called with ${describeArguments(patterns)}`,
    describeNegated: (patterns) => `a mock never called with ${describeArguments(patterns)}`,
    match(value: unknown, patterns) {
      const lists = callsOf(value);
      if (!lists) return notAMock(this, value);
      const ofArguments = argumentsOf(patterns);
      const [errors, sound]: [Outcome[], number[]] = [[], []];
      for (const [index, args] of lists.entries()) {
        const outcome = this.probe(args, ofArguments);
        if (outcome.pass) return this.objection(atPath(['calls', index], this.fail({ negated: true, received: args })));
        if (outcome.errored) errors.push(atPath(['calls', index], outcome));
        else sound.push(index);
      }
      return this.all([...errors, noCallMatches(this, lists, patterns, ofArguments, sound)]);
    },
  }),
);
