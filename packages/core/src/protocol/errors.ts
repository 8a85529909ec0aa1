// There are three sorts of error. Misuse and limit errors are fatal: they end the assertion. A blind spot is not fatal:
// like a throw from the user's code, it becomes an error outcome at its path.
import { isObject, isThenable } from '../values/objects.ts';

const BLIND_SPOT = 'MatchwiseCannotTell';
const FATAL = Symbol.for('matchwise.fatal');

export const MAX_DEPTH = 1000;
export const MAX_ELEMENTS = 5_000_000;
export const MAX_PAIRS = 1_000_000;
export const MAX_FINDINGS = 1_000_000;

/** Marks an error that ends the assertion, where any other throw is reported at its path. */
export function fatal<E extends Error>(error: E): E {
  return Object.defineProperty(error, FATAL, { value: true });
}

export function isFatal(error: unknown): error is Error {
  try {
    return isObject(error) && error[FATAL] === true;
  } catch {
    return false;
  }
}

/**
 * Makes the error for a matcher that is used wrongly. Thrown from a matcher, it ends the assertion, negated or not.
 *
 * @example
 * const multipleOf = defineMatcher({
 *   name: 'multipleOf',
 *   prepare(divisor: number): [number] {
 *     if (divisor === 0) throw misuse('multipleOf', 'the divisor is 0. Pass any other number.');
 *     return [divisor];
 *   },
 *   describe: (divisor) => `a multiple of ${divisor}`,
 *   match: (value: number, divisor) => Number.isInteger(value) && value % divisor === 0,
 * });
 * expect(() => multipleOf(0)).toThrow('multipleOf: the divisor is 0.');
 */
export function misuse(matcherName: string, problemAndRemedy: string): Error {
  return fatal(Object.assign(new Error(`${matcherName}: ${problemAndRemedy}`), { name: 'MatchwiseUsageError' }));
}

/** Makes the error for `aString` written in place of `aString()`. As a plain function it would pass under `.not`. */
export function uncalledFactory(matcherName: string, factory: string): Error {
  return misuse(matcherName, `the pattern holds ${factory}, a function that makes matchers. Call it: ${factory}(…).`);
}

export function spreadMatcher(matcherName: string): Error {
  return misuse(
    matcherName,
    'a matcher is spread into an object, where it checks nothing. Write allOf(matcher, fields({ … })), or list all the keys in one fields({ … }).',
  );
}

export function limitError(message: string): Error {
  return fatal(Object.assign(new Error(message), { name: 'MatchwiseLimitError' }));
}

export function tooDeep(): Error {
  return limitError('The value or pattern is nested beyond the limit of 1,000 levels. Match a smaller part of it.');
}

export function tooLong(): Error {
  return limitError(
    'An iterator went beyond the limit of 5,000,000 elements. If it is endless, take a part of it first.',
  );
}

export function tooSparse(): Error {
  return limitError('An array has more holes than the limit of 5,000,000. Match its length and its entries instead.');
}

export function tooTangled(): Error {
  return limitError(
    'Comparing these linked objects went beyond the limit of 1,000,000 pairs of objects or 20,000,000 steps. Match a smaller part of them.',
  );
}

export function tooMuchDerived(className: string): Error {
  return limitError(
    `The getters of ${className} lead to more than the limit of 500,000 further instances. To compare it by its fields, use configure({ getters: 'private' }); if it has private fields, add an equality tester.`,
  );
}

/**
 * Makes the error for a value that a matcher cannot look into, such as a promise. A mismatch would pass under `.not`.
 */
export function blindSpot(problemAndRemedy: string): Error {
  return Object.assign(new Error(problemAndRemedy), { name: BLIND_SPOT });
}

export function isBlindSpot(error: unknown): error is Error {
  return error instanceof Error && error.name === BLIND_SPOT;
}

/** Drops the frames of `entry` and everything it called, so that the code frame shows the user's line. */
export function pointAtCaller<E extends Error>(error: E, entry: (...args: never[]) => unknown): E {
  (Error as { captureStackTrace?: (target: object, above: unknown) => void }).captureStackTrace?.(error, entry);
  return error;
}

/** Throws for a promise from user code: it is truthy, so taking it as a verdict would be a false pass. */
export function refusePromise(
  matcherName: string,
  source: string,
  result: unknown,
  remedy = 'Await the work first, and match its result.',
): void {
  if (!isThenable(result)) return;
  // Nobody will wait for it, and its rejection must not be reported on top of this error.
  result.then(undefined, () => undefined);
  throw misuse(matcherName, `${source} returned a promise, but matching is synchronous. ${remedy}`);
}
