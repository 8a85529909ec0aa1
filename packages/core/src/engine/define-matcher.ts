import type { Produced } from '../protocol/context.ts';
import { misuse } from '../protocol/errors.ts';
import { type Definition, FACTORY, type Hints, type MatcherDefinition, type Spec } from '../protocol/matcher.ts';
import type { Outcome } from '../protocol/outcome.ts';
import type { Matcher, Yields } from '../types/matcher.ts';
import { isObject } from '../values/objects.ts';
import { bridgeTo } from './bridge.ts';
import { MatcherObject } from './matcher-object.ts';

const REQUIRED_FUNCTIONS = ['describe', 'match'];
const OPTIONAL_FUNCTIONS = ['prepare', 'describeNegated', 'matchMissing', 'unwraps', 'format', 'implies'];
const KEYS = ['name', 'needs', ...REQUIRED_FUNCTIONS, ...OPTIONAL_FUNCTIONS];

/** `NoInfer` for a rest parameter, where the real one would stay wrapped around the tuple. */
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
 *   match: (value: number, divisor: number) => value % divisor === 0,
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
  // One shape for all definitions keeps the engine's reads of them fast, and later edits out.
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
  const hints = (definition as { [HINTS]?: Definition['hints'] })[HINTS];
  // The outer engine words a failure itself.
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
    hints,
  };
  return asFactory(
    name,
    (...given: unknown[]) => new MatcherObject({ definition: own, args: prepare ? prepare(...given) : given }),
  );
}

const HINTS = Symbol('hints');

/** Spread into a built-in definition. Hints are no part of what `defineMatcher` offers to users. */
export function hinted<Args extends unknown[]>(hints: Hints<Args>): object {
  return { [HINTS]: hints };
}

/** For a matcher whose arguments are all patterns, which it runs on the same parts whatever their literals. */
export const RUNS_ITS_ARGUMENTS = { runs: (...patterns: unknown[]) => patterns, reading: () => [] } as const;

export const READS_ONLY_VALUE = hinted({ readsOnlyValue: true });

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
