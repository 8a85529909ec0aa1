import { optionalPattern } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { hasKind } from '../../kinds/kind-of.ts';
import { REGEXP } from '../../kinds/regexp.ts';
import { thrownAt } from '../../print/thrown.ts';
import { print } from '../../print/value.ts';
import { cannotTell, inner } from '../../protocol/context.ts';
import { misuse } from '../../protocol/errors.ts';
import { inRole } from '../../protocol/roles.ts';
import { thrownStep } from '../../report/surroundings.ts';
import type { Matcher, Yields } from '../../types/matcher.ts';
import type { Output } from '../../types/output.ts';
import type { AnyFunction } from '../../types/pattern.ts';
import { isObject, isThenable } from '../../values/objects.ts';
import { describeOptional, handOn } from './hand-on.ts';

/** Says what to write for a class, RegExp or text as `toThrow` takes them. As values, they would pass any negation. */
function remedyFor(pattern: unknown, thrown: unknown): string | undefined {
  if (typeof pattern === 'function' && isObject(pattern.prototype))
    return `A class in a pattern is a value. Write throws(instanceOf(${pattern.name})).`;
  const message = isObject(thrown) ? thrown.message : undefined;
  const isRegex = hasKind(pattern, REGEXP);
  const text = isRegex && typeof thrown === 'string' ? thrown : message;
  if (
    typeof text !== 'string' ||
    !(isRegex ? text.search(pattern as RegExp) >= 0 : typeof pattern === 'string' && text.includes(pattern))
  )
    return undefined;
  const test = `${isRegex ? 'matchesRegex' : 'includes'}(${print(pattern)})`;
  return `The pattern is compared with all that was thrown. Write throws(${text === thrown ? test : `fields({ message: ${test} })`}).`;
}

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
    ...inRole('parts'),
    prepare: optionalPattern('throws'),
    describe: describeOptional('a function that throws', 'a function that throws'),
    unwraps: () => true,
    match(value: unknown, ...given) {
      if (typeof value !== 'function') return false;
      let returned: unknown;
      try {
        returned = inner(this).callOnce ? inner(this).callOnce!(value as () => unknown) : (value as () => unknown)();
      } catch (thrown) {
        const outcome = this.at(thrownStep(thrown), handOn(this, thrown, given));
        const remedy = outcome.pass ? undefined : remedyFor(given[0], thrown);
        if (remedy) return this.at(thrownStep(thrown), cannotTell(this, remedy, given[0]));
        if (!outcome.pass || !this.negated || given.length > 0) return outcome;
        const note = (): string => `it threw ${print(thrown)}`;
        return { ...outcome, ...this.objection(this.fail({ negated: true, note, remarks: thrownAt(thrown) })) };
      }
      if (isThenable(returned)) {
        returned.then(undefined, () => undefined);
        throw misuse(
          'throws',
          'the function returned a promise, which rejects and does not throw. Use `await expect(promise).rejects`.',
        );
      }
      return this.fail({ note: () => `did not throw; it returned ${print(returned)}` });
    },
  }),
);
