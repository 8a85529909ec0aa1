import { optionalPattern } from '../../engine/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/define-matcher.ts';
import { misuse } from '../../outcomes/errors.ts';
import { print } from '../../print/value.ts';
import type { Matcher, Yields } from '../../types/matcher.ts';
import type { Output } from '../../types/output.ts';
import type { AnyFunction } from '../../types/pattern.ts';
import { isThenable } from '../../values/objects.ts';
import { describeOptional, handOn } from './hand-on.ts';

const THROWN = { key: 'thrown', text: () => '/* thrown */' };

/**
 * A function that throws when it is called without arguments, where what it throws matches. That is the output.
 * For a promise, use the runner's `.rejects`.
 *
 * @example
 * expect(() => JSON.parse('{')).toMatchPattern(throws(fields({ name: 'SyntaxError' })));
 */
export const throws: <const Given = unknown>(
  pattern?: Given,
) => Matcher<AnyFunction, NoInfer<Yields<Output<unknown, Given>>>> = withSignature(
  defineMatcher({
    name: 'throws',
    prepare: optionalPattern('throws'),
    describe: describeOptional('a function that throws', 'a function that throws'),
    unwraps: () => true,
    match(value: unknown, ...given) {
      if (typeof value !== 'function') return false;
      let returned: unknown;
      try {
        returned = (value as () => unknown)();
      } catch (thrown) {
        const outcome = this.at(THROWN, handOn(this, thrown, given));
        if (!outcome.pass || !this.negated || given.length > 0) return outcome;
        return { ...outcome, ...this.objection(this.fail({ negated: true, note: () => `it threw ${print(thrown)}` })) };
      }
      if (isThenable(returned)) {
        returned.then(undefined, () => undefined);
        throw misuse(
          'throws',
          'the function returned a promise, which rejects and does not throw. Use `await expect(promise).rejects`.',
        );
      }
      return this.fail({ note: () => `it returned ${print(returned)}` });
    },
  }),
);
