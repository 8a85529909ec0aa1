// A hint is a promise that a matcher makes about itself, so that the engine can skip work. There are three:
//
//   implies          The literals that every match has. The index skips the elements that lack them.
//   alwaysChecks     All that the matcher does with a value. Of the patterns that differ only in their literals, a
//                    negation then tries just one on every element to find errors. READS_ONLY_VALUE is its short form.
//   safeOnPlainData  The matcher cannot meet an error in plain data, so a negation need not look for one there.
//
// A matcher that leaves a hint out is only slower in long lists. For example, `json(pattern)` gives the first two:
//
//   const parsed = (pattern) => [partAt([PARSED], pattern)];
//   defineMatcher({ name: 'json', implies: parsed, ...alwaysChecks(parsed), … });
//
// Release 0.2 keeps other hints in `definition.hints`. Each release ignores the other's, and both read `implies`.
import { type Bag, isBuiltIn, isObject, isObjectOrFunction } from '../values/objects.ts';
import { ASYMMETRIC, foreignName, isAsymmetric, type Spec, specOf } from './matcher.ts';
import type { Step } from './projection.ts';
import { EQUAL, type Rules } from './rules.ts';

// The symbols are registered, because the engine that reads them may belong to another copy of core.
const ALWAYS_CHECKS = Symbol.for('matchwise.alwaysChecks');
const SAFE_ON_PLAIN_DATA = Symbol.for('matchwise.safeOnPlainData');
const PART = Symbol.for('matchwise.part');

type Hint<Args extends unknown[]> = (...args: Args) => readonly unknown[] | undefined;
type Hints = { readonly [ALWAYS_CHECKS]?: Hint<unknown[]>; readonly [SAFE_ON_PLAIN_DATA]?: Hint<unknown[]> };

/** Holds a pattern for a part of a value, the steps that lead to that part, and the rules that apply there. */
interface Part {
  readonly steps: readonly Step[];
  readonly pattern: unknown;
  readonly rules: Rules;
}

const matchesAnything = (): boolean => true;

/**
 * Makes a pattern for a hint to return, which says that the part at `steps` must match `pattern`. It is never run. Its
 * `asymmetricMatch` only makes an older engine take it for a matcher without literals.
 */
export function partAt(steps: readonly Step[], pattern: unknown, rules = EQUAL): object {
  return { asymmetricMatch: matchesAnything, steps, pattern, rules, [PART]: true };
}

export function isPart(pattern: unknown): pattern is Part {
  return isObject(pattern) && pattern[PART] === true;
}

/**
 * Promises that the matcher looks into its value only to check these patterns, that it checks them all whatever their
 * literals are, and that it runs no other code of the user's. The hint returns `undefined` where that does not hold.
 */
export function alwaysChecks<Args extends unknown[]>(patternsOf: Hint<Args>): object {
  return { [ALWAYS_CHECKS]: patternsOf };
}

/**
 * Promises that, given plain data, the matcher causes no error itself and only checks plain data against these
 * patterns. Plain data has no getters, proxies or functions.
 */
export function safeOnPlainData<Args extends unknown[]>(patternsOf: Hint<Args>): object {
  return { [SAFE_ON_PLAIN_DATA]: patternsOf };
}

/** Copies the hints of a definition. Their keys are symbols, since users are offered only `implies`. */
export function hintsOf(definition: object): object {
  const hints = definition as Hints;
  return { [ALWAYS_CHECKS]: hints[ALWAYS_CHECKS], [SAFE_ON_PLAIN_DATA]: hints[SAFE_ON_PLAIN_DATA] };
}

export function patternsAlwaysChecked({ definition, args }: Spec): readonly unknown[] | undefined {
  return (definition as Hints)[ALWAYS_CHECKS]?.(...args);
}

/** Returns the only patterns that can make this matcher err on plain data, or `undefined` if it promises nothing. */
export function patternsRunOnPlainData(spec: Spec): readonly unknown[] | undefined {
  const promised = (spec.definition as Hints)[SAFE_ON_PLAIN_DATA]?.(...spec.args);
  if (promised) return promised;
  // A matcher that only hands on its whole value adds no error, but one that reads a part may throw while reading.
  const checked = patternsAlwaysChecked(spec);
  if (checked?.some((pattern) => isPart(pattern) && pattern.steps.length > 0)) return undefined;
  return checked?.map((pattern) => (isPart(pattern) ? pattern.pattern : pattern));
}

const SIMPLE_MATCHERS_OF_RUNNERS = /^(Any|Anything|String(Not)?(Containing|Matching)|Number(Not)?CloseTo)$/;

/** Whether a pattern neither looks into its value nor runs code of the user's, so that it cannot meet an error. */
export function readsOnlyValue(pattern: unknown): boolean {
  if (!isAsymmetric(pattern)) return !isObjectOrFunction(pattern);
  const spec = specOf(pattern);
  // A matcher that needs a container reports a promise as an error.
  if (spec) return !spec.definition.needs && patternsAlwaysChecked(spec)?.every(readsOnlyValue) === true;
  const { $$typeof, sample } = pattern as unknown as Bag;
  // `expect.any` runs the `Symbol.hasInstance` that a class of the user's may have.
  const runsUserCode =
    typeof sample === 'function' && !isBuiltIn(sample) && sample[Symbol.hasInstance] !== Function[Symbol.hasInstance];
  return $$typeof === ASYMMETRIC && SIMPLE_MATCHERS_OF_RUNNERS.test(foreignName(pattern)) && !runsUserCode;
}
