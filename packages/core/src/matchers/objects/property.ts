import { A_FUNCTION, A_STRING, onePattern, required } from '../../engine/authoring/arguments.ts';
import { asFactory, defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { describeNegated, print } from '../../print/value.ts';
import { refusePromise } from '../../protocol/errors.ts';
import type { Matcher, Unchecked, Yields } from '../../types/matcher.ts';
import type { Output } from '../../types/output.ts';
import type { PatternFor } from '../../types/pattern.ts';
import { handOn } from '../unwrapping/hand-on.ts';

interface PropertyFactory {
  <Value = Unchecked, Part = unknown, const Given = unknown>(
    name: string,
    accessor: (value: Value) => Part,
    pattern: PatternFor<Part, Given>,
  ): Matcher<Value, Yields<Output<Part, Given>>>;
  <Value = Unchecked, Part = unknown>(
    name: string,
    accessor: (value: Value) => Part,
  ): <const Given>(pattern: PatternFor<Part, Given>) => Matcher<Value, Yields<Output<Part, Given>>>;
}

const propertyMatcher = defineMatcher({
  name: 'property',
  describe: (name: string, _accessor: (value: unknown) => unknown, pattern: unknown) =>
    `a value whose ${name} is ${print(pattern)}`,
  describeNegated: (name, _accessor, pattern) => `a value whose ${name} is ${describeNegated(pattern)}`,
  unwraps: () => true,
  match(value: unknown, name, accessor, pattern) {
    let part: unknown;
    try {
      part = accessor(value);
    } catch (error) {
      return this.at(name, this.threw(error, pattern));
    }
    // An accessor may return a promise that the value holds, as for `sameAs`. Only an async accessor is misuse.
    if (Object.prototype.toString.call(accessor) === '[object AsyncFunction]')
      refusePromise('property', 'the accessor', part);
    return this.at(name, handOn(this, part, [pattern]));
  },
});

/**
 * A value for which `accessor(value)` matches. The name joins the path, and the output is what the accessor gave.
 * Without a pattern it returns a factory: a matcher in your domain's words, in one line.
 *
 * @example
 * const lineCount = property('lineCount', (order: { lines: string[] }) => order.lines.length);
 * expect({ lines: ['tea', 'milk'] }).toMatchPattern(lineCount(gt(1)));
 */
export const property: PropertyFactory = withSignature(
  asFactory('property', (name: unknown, accessor: unknown, ...rest: unknown[]) => {
    const checked = [
      required('property', 'the name', name, A_STRING),
      required('property', 'the accessor', accessor, A_FUNCTION),
    ] as const;
    const factory = (...given: unknown[]): unknown => propertyMatcher(...checked, ...onePattern(checked[0])(...given));
    return rest.length > 0 ? factory(...rest) : asFactory(checked[0], factory);
  }),
);
