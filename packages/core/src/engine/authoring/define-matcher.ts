import type { Produced } from '../../protocol/context.ts';
import { misuse } from '../../protocol/errors.ts';
import { alwaysChecks, hintsOf } from '../../protocol/hints.ts';
import { type Definition, FACTORY, type MatcherDefinition, type Spec } from '../../protocol/matcher.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { inRole, ROLE, type Role } from '../../protocol/roles.ts';
import type { Matcher, Yields } from '../../types/matcher.ts';
import { isObject } from '../../values/objects.ts';
import { bridgeTo } from '../runners/bridge.ts';
import { MatcherObject } from '../runners/matcher-object.ts';

const REQUIRED_FUNCTIONS = ['describe', 'match'];
const OPTIONAL_FUNCTIONS = ['prepare', 'describeNegated', 'matchMissing', 'unwraps', 'format', 'implies'];
const KEYS = ['name', 'needs', ...REQUIRED_FUNCTIONS, ...OPTIONAL_FUNCTIONS];

/** Acts as `NoInfer` for a rest parameter, where the real one would stay wrapped around the tuple. */
type Prepared<Args extends unknown[]> = [Args][Args extends unknown ? 0 : never];

type OutputOf<Verdict> = Verdict extends Produced<infer Output> ? [Output] : never;
type EffectOf<Verdict> = [OutputOf<Verdict>] extends [never] ? unknown : Yields<OutputOf<Verdict>[0]>;

/**
 * Defines a matcher once, for every form: nested, negated, asymmetric and, through `extend`, native.
 *
 * @example
 * const multipleOf = defineMatcher({
 *   name: 'multipleOf',
 *   describe: (divisor: number) => `a multiple of ${divisor}`,
 *   match: (value: number, divisor: number) => Number.isInteger(value) && value % divisor === 0,
 * });
 * expect({ eggs: 12 }).toMatchFields({ eggs: multipleOf(6) });
 */
export function defineMatcher<Value, Args extends unknown[], Verdict extends boolean | Outcome>(
  definition: MatcherDefinition<Value, Args, Verdict> & {
    readonly prepare?: undefined;
    readonly describe: (...args: Args) => string;
  },
): (...args: Args) => Matcher<Value, EffectOf<Verdict>>;
/** Defines a matcher whose `prepare` checks the factory's arguments once, and returns those that the rest get. */
export function defineMatcher<
  Value,
  Given extends unknown[],
  Args extends unknown[],
  Verdict extends boolean | Outcome,
>(
  definition: MatcherDefinition<Value, Prepared<Args>, Verdict> & { readonly prepare: (...given: Given) => Args },
): (...given: Given) => Matcher<Value, EffectOf<Verdict>>;
/** Defines a matcher whose `describe` takes fewer arguments than its `match`. */
export function defineMatcher<Value, Args extends unknown[], Verdict extends boolean | Outcome>(
  definition: MatcherDefinition<Value, Args, Verdict>,
): (...args: Args) => Matcher<Value, EffectOf<Verdict>>;
export function defineMatcher(
  definition: Spec['definition'] & { readonly prepare?: (...given: unknown[]) => unknown[] },
): (...given: unknown[]) => Matcher {
  checkDefinition(definition);
  // The copy gives all definitions one shape, which the engine reads fast, and is safe from later edits of the
  // original.
  const {
    name,
    prepare,
    describe,
    describeNegated,
    match: judge,
    matchMissing,
    needs,
    unwraps,
    format,
    implies,
  } = definition;
  // The engine of release 0.1 applies `format` itself, so the matcher behind the bridge must not.
  const match = bridgeTo((args) => new MatcherObject({ definition: { ...own, format: undefined }, args }));
  const own: Definition = {
    name,
    describe,
    describeNegated,
    match,
    judge,
    matchMissing,
    needs,
    unwraps,
    format,
    implies,
    ...hintsOf(definition),
    ...inRole((definition as { [ROLE]?: Role })[ROLE]),
  };
  return asFactory(
    name,
    (...given: unknown[]) => new MatcherObject({ definition: own, args: prepare ? prepare(...given) : given }),
  );
}

/** Spread this hint into a matcher that neither looks into its value nor runs code of the user's. */
export const READS_ONLY_VALUE = alwaysChecks(() => []);

/** Marks a function as one that makes matchers, so that a pattern that holds it uncalled is misuse. */
export function asFactory<Factory extends (...args: never[]) => unknown>(name: string, factory: Factory): Factory {
  (factory as { [FACTORY]?: string })[FACTORY] = name;
  return factory;
}

/** Gives a factory the generic signature that it is declared with, which a definition cannot express. */
export function withSignature<Signature>(factory: (...args: never[]) => unknown): Signature {
  return factory as Signature;
}

function checkDefinition(definition: unknown): void {
  if (!isObject(definition) || typeof definition.name !== 'string' || definition.name === '') {
    throw misuse('defineMatcher', 'the definition has no name. Pass { name, describe, match }.');
  }
  for (const key in definition) {
    if (!KEYS.includes(key))
      throw misuse('defineMatcher', `"${key}" in ${definition.name} is unknown. Use ${KEYS.join(', ')}.`);
  }
  for (const key of [...REQUIRED_FUNCTIONS, ...OPTIONAL_FUNCTIONS]) {
    if (typeof definition[key] !== 'function' && (definition[key] !== undefined || REQUIRED_FUNCTIONS.includes(key))) {
      throw misuse('defineMatcher', `${key} in ${definition.name} is not a function. Make it one.`);
    }
  }
}
