import { atMost } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { notAwaited } from '../../engine/equality/blind-spots.ts';
import { hasKind, isError } from '../../kinds/kind-of.ts';
import { REGEXP } from '../../kinds/regexp.ts';
import { describeShape } from '../../print/patterns.ts';
import { print } from '../../print/value.ts';
import { misuse } from '../../protocol/errors.ts';
import { factoryName } from '../../protocol/matcher.ts';
import { withoutOutput } from '../../protocol/outcome.ts';
import { PARTIAL } from '../../protocol/rules.ts';
import type { ErrorArguments, ErrorClass } from '../../types/errors.ts';
import type { Matcher } from '../../types/matcher.ts';
import type { Proof } from '../../types/output.ts';
import { type Bag, displayNameOf, isObject, isThenable } from '../../values/objects.ts';
import { shapeOf } from '../objects/shape.ts';
import { matchesRegex } from '../text/matches-regex.ts';
import { includes } from '../text/text.ts';
import { instanceOf } from '../values/instance-of.ts';
import { throws } from './throws.ts';

type ShapeProof<Given> = Given extends string | RegExp | undefined ? unknown : Proof<Given>;

function shapeFrom(given: unknown): Bag | undefined {
  if (typeof given === 'string') return { message: includes(given) };
  if (hasKind(given, REGEXP)) return { message: matchesRegex(given as RegExp) };
  return given === undefined ? undefined : shapeOf('anError', given);
}

/** An error prints with its `name`, so its class needs a word only where that name misleads. */
function classNote(error: Error, errorClass: ErrorClass): string {
  const name = displayNameOf(error);
  if (name === errorClass.name) return 'of another class with that name';
  return name === error.name ? '' : `of class ${name}`;
}

/**
 * An error of the class, in which each listed key matches as in `fields`. Either may be left out. A string in place
 * of the shape must occur in the message, and a RegExp must match it, as in `toThrow`. The empty string asks for an
 * empty message.
 *
 * @example
 * const error = Object.assign(new RangeError('too big'), { limit: 10 });
 * expect({ error }).toMatchFields({ error: anError(RangeError, { limit: gt(0) }) });
 * expect([error]).toMatchEvery(anError(/big$/));
 */
export const anError: <Instance = Error, const Given = unknown>(
  ...args: ErrorArguments<Instance, Given>
) => Matcher<unknown, NoInfer<Instance & ShapeProof<Given>>> = withSignature(
  defineMatcher({
    name: 'anError',
    prepare(...given: unknown[]): [errorClass: ErrorClass | undefined, shape: Bag | undefined, isBlank: boolean] {
      const [first, second] = given;
      const isClass = typeof first === 'function' && isObject(first.prototype) && factoryName(first) === undefined;
      // A class whose import has failed is `undefined`, and must not turn into "any error".
      if (
        !isClass &&
        (given.length > 1 || (given.length === 1 && (first === undefined || typeof first === 'function')))
      )
        throw misuse('anError', `the class is ${print(first)}. Pass a class first, or leave it out.`);
      atMost('anError', 2, given);
      const wanted = isClass ? second : first;
      return [isClass ? (first as ErrorClass) : undefined, shapeFrom(wanted), wanted === ''];
    },
    describe: (errorClass, shape) =>
      `an error${errorClass ? ` of class ${errorClass.name}` : ''}${shape ? ` with ${describeShape(shape)}` : ''}`,
    implies: (_errorClass, shape) => [shape],
    match(value: unknown, errorClass, shape, isBlank) {
      if (!isError(value)) return isThenable(value) ? notAwaited(this) : this.fail({ note: 'not an error' });
      if (errorClass && !this.probe(value, instanceOf(errorClass)).pass)
        return this.fail({ note: () => classNote(value, errorClass) });
      // Every message includes the empty text. The shape still says so, since snapshots hold its description.
      return !shape || this.check(value, isBlank ? { message: '' } : shape, PARTIAL);
    },
  }),
);

/** The matcher of `toFailWith`. It takes an error too, since that is what `.rejects` hands on. */
export const failsWith: <Instance = Error, const Given = unknown>(...args: ErrorArguments<Instance, Given>) => Matcher =
  withSignature(
    defineMatcher({
      name: 'toFailWith',
      needs: { noun: 'a function or an error', test: (value) => typeof value === 'function' || isError(value) },
      prepare: (...given: []): [Matcher] => [anError(...given)],
      describe: (error) => `a failure with ${print(error)}`,
      match(value: unknown, error) {
        return withoutOutput(this.check(value, typeof value === 'function' ? throws(error) : error));
      },
    }),
  );
