import { isObject } from '../values/objects.ts';

const FATAL = Symbol.for('matchwise.fatal');

export const MAX_DEPTH = 1000;
export const MAX_ELEMENTS = 5_000_000;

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
 *   match: (value: number, divisor) => value % divisor === 0,
 * });
 * expect(() => multipleOf(0)).toThrow('multipleOf: the divisor is 0.');
 */
export function misuse(matcherName: string, problemAndRemedy: string): Error {
  return fatal(Object.assign(new Error(`${matcherName}: ${problemAndRemedy}`), { name: 'MatchwiseUsageError' }));
}

/** It would be compared as a function, and so pass under `.not`. */
export function uncalledFactory(matcherName: string, factory: string): Error {
  return misuse(matcherName, `the pattern holds ${factory}, a function that makes matchers. Call it: ${factory}(…).`);
}

function limitError(message: string): Error {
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

/** Drops the frames of `entry` and everything it called, so that the code frame shows the user's line. */
export function pointAtCaller<E extends Error>(error: E, entry: (...args: never[]) => unknown): E {
  (Error as { captureStackTrace?: (target: object, above: unknown) => void }).captureStackTrace?.(error, entry);
  return error;
}
