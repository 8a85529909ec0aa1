import type { Unchecked } from '../types/matcher.ts';
import { type Bag, callMethod, hasMethods, isDeepMock, isObject, tagOf } from '../values/objects.ts';
import type { MatchContext } from './context.ts';
import type { Failure, Writer } from './formatter.ts';
import type { Outcome } from './outcome.ts';

/** A kind of container that a matcher cannot work without. */
export interface Need {
  /** For example "a collection". */
  readonly noun: string;
  test(value: unknown): boolean;
}

/** A built-in matcher's need may name the matcher that takes a text in place of the container. */
export interface InnerNeed extends Need {
  readonly forText?: string;
}

/** What `defineMatcher` takes. `Args` are the factory's arguments, or what `prepare` makes of them. */
export interface MatcherDefinition<Value, Args extends unknown[], Verdict = boolean | Outcome> {
  /** The factory's name, for messages about misuse. */
  readonly name: string;
  /** A noun phrase for what matches, such as "a multiple of 6". */
  readonly describe: NoInfer<(...args: Args) => string>;
  /** The default is "not" and the description. */
  readonly describeNegated?: NoInfer<(...args: Args) => string>;
  /** Decides, with a boolean or an outcome from `this`. A throw is reported as an error at the value's path. */
  readonly match: (this: MatchContext, value: Value, ...args: Args) => Verdict;
  /** Decides for a missing key. Without it, a missing key is a mismatch. */
  readonly matchMissing?: NoInfer<(this: MatchContext, ...args: Args) => boolean | Outcome>;
  /** Other values are mismatches without a call of `match`, and fail a native form even under `.not`. */
  readonly needs?: Need;
  /** Whether the output is another value than the input. If such a matcher fails, `.all` skips the checks of its output. */
  readonly unwraps?: NoInfer<(...args: Args) => boolean>;
  /** Words this matcher's failures. */
  readonly format?: NoInfer<(failure: Failure<Value, Unchecked>, writer: Writer, ...args: Args) => void>;
  /**
   * Patterns whose literals every matching value has too, under the same keys. Order-free matchers use them to
   * skip elements, so a literal that is not required gives wrong verdicts.
   */
  readonly implies?: NoInfer<(...args: Args) => readonly unknown[]>;
}

export interface Definition extends MatcherDefinition<unknown, unknown[]> {
  /**
   * The function that the author wrote as `match`. The `match` of a stored definition is the bridge for the engine of
   * release 0.1 (see engine/runners/bridge.ts). Release 0.2 reads `judge`, so the name must stay.
   */
  readonly judge?: Definition['match'];
}

/** A spec is a matcher's definition with its arguments. Every copy of core reads this shape, so it may only grow. */
export interface Spec {
  readonly definition: Definition;
  readonly args: unknown[];
}

/** The key of a function that returns the spec. The runners copy expected values deeply, but keep functions. */
export const SPEC: unique symbol = Symbol.for('matchwise.matcher');

/** The key under which a factory has its name, so that a factory that was not called is noticed in a pattern. */
export const FACTORY: unique symbol = Symbol.for('matchwise.factory');

export const ASYMMETRIC = Symbol.for('jest.asymmetricMatcher');

/** The interface that our matchers share with those of the runners and of other libraries. */
export interface Asymmetric {
  asymmetricMatch(value: unknown, testers?: unknown): unknown;
}

export function isAsymmetric(pattern: unknown): pattern is Asymmetric {
  return (
    typeof pattern === 'object' &&
    typeof (pattern as Bag | null)?.asymmetricMatch === 'function' &&
    !isDeepMock(pattern as Bag)
  );
}

export const IS_BUN = 'Bun' in globalThis;

/** Bun's `expect.any()` and the like have no `asymmetricMatch`. Only Bun can run them. */
export function isMatcherOfBun(pattern: object): boolean {
  return IS_BUN && /^Expect[A-Z]/.test(tagOf(pattern));
}

export function describeMatcherOfBun(matcher: object): string {
  const text = callMethod((globalThis as unknown as { Bun: object }).Bun, 'inspect', matcher) as string;
  return text.replace(/,?\n\s*(?=[}\]])|\n\s*/g, ' ');
}

/** Recognises a matcher of Sinon, such as `sinon.match.string`, which has no `asymmetricMatch`. */
export function isMatcherOfSinon(pattern: Bag): pattern is Bag & { test(value: unknown): unknown; message: string } {
  return typeof pattern.test === 'function' && hasMethods(pattern, 'and', 'or') && typeof pattern.message === 'string';
}

/** Whether a pattern is a matcher of any library. Every other pattern is a plain value, and is compared by equality. */
export function isMatcher(pattern: unknown): pattern is object {
  return (
    isObject(pattern) && (isAsymmetric(pattern) || isMatcherOfSinon(pattern) || (IS_BUN && isMatcherOfBun(pattern)))
  );
}

/** Returns the name of a runner's matcher, such as `ObjectContaining`, or of one from `expect.extend`. */
export function foreignName(matcher: object): string {
  const { toString } = matcher as { toString?: unknown };
  return typeof toString === 'function' ? String(toString.call(matcher)) : '';
}

/** Returns the spec of a matcher from any copy of core, or `undefined` for any other pattern. */
export function specOf(pattern: unknown): Spec | undefined {
  if (!isObject(pattern) || pattern.$$typeof !== ASYMMETRIC) return undefined;
  return (pattern[SPEC] as (() => Spec) | undefined)?.();
}

/** Whether a matcher was spread into this plain object, which copies its fields and not what makes it a matcher. */
export function hasSpreadMatcher(object: Bag): boolean {
  const hasFieldsOfOne = SPEC in object || object.$$typeof === ASYMMETRIC || (IS_BUN && SPEC in Object(object.expects));
  return hasFieldsOfOne && !isAsymmetric(object);
}

export function factoryName(value: unknown): string | undefined {
  const name = typeof value === 'function' ? (value as unknown as Bag)[FACTORY] : undefined;
  return typeof name === 'string' ? name : undefined;
}

export function unwraps(pattern: unknown): boolean {
  const spec = specOf(pattern);
  return spec?.definition.unwraps?.(...spec.args) ?? false;
}

/** Returns the argument of a runner's `expect.objectContaining`, or `undefined` for a negated or another matcher. */
export function containedSample(matcher: object): Bag | undefined {
  const { $$typeof, inverse, sample } = matcher as Bag;
  return $$typeof === ASYMMETRIC && inverse === false && isObject(sample) && foreignName(matcher) === 'ObjectContaining'
    ? sample
    : undefined;
}

/** Makes a matcher for the engine's own use. No runner sees it, so its `asymmetricMatch` is only a marker. */
export function innerMatcher(definition: Definition, ...args: unknown[]): object {
  const spec: Spec = { definition, args };
  return { $$typeof: ASYMMETRIC, asymmetricMatch: () => false, [SPEC]: () => spec };
}
