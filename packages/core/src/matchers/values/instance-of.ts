import { atMost, required, requirement } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import type { Matcher } from '../../types/matcher.ts';
import { isBuiltIn, isObjectOrFunction } from '../../values/objects.ts';

interface Class<Instance = unknown> {
  readonly name: string;
  readonly prototype: Instance;
}

const A_CLASS = requirement<Class>(
  'a class',
  (value) => typeof value === 'function' && isObjectOrFunction(value.prototype),
);

/** In Jest, what Node's own modules make comes from another realm, which has its own Error, Array and so on. */
function isFromAnotherRealm(value: object, builtIn: Class): boolean {
  for (let holder: unknown = Object.getPrototypeOf(value); holder !== null; holder = Object.getPrototypeOf(holder)) {
    const constructor: unknown = Object.getOwnPropertyDescriptor(holder, 'constructor')?.value;
    if (isBuiltIn(constructor) && (constructor as Class).name === builtIn.name) return true;
  }
  return false;
}

/**
 * An instance of the class. For a built-in class, one from another realm counts too.
 *
 * @example
 * expect({ cause: new RangeError('too big') }).toMatchFields({ cause: instanceOf(RangeError) });
 */
export const instanceOf: <Instance>(
  constructor:
    | (abstract new (...args: never[]) => Instance)
    | (CallableFunction & Class<Instance>)
    | (NewableFunction & Class<Instance>),
) => Matcher<unknown, NoInfer<Instance>> = withSignature(
  defineMatcher({
    name: 'instanceOf',
    prepare(...given: unknown[]): [Class] {
      atMost('instanceOf', 1, given);
      return [required('instanceOf', 'the class', given[0], A_CLASS)];
    },
    describe: (constructor) => `an instance of ${constructor.name || 'an anonymous class'}`,
    match: (value: unknown, constructor) =>
      value instanceof (constructor as unknown as new () => unknown) ||
      (isObjectOrFunction(value) && isBuiltIn(constructor) && isFromAnotherRealm(value, constructor)),
  }),
);
