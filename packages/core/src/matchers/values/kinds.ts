import { noArguments } from '../../engine/authoring/arguments.ts';
import { defineMatcher, READS_ONLY_VALUE, withSignature } from '../../engine/authoring/define-matcher.ts';
import { DATE } from '../../kinds/date.ts';
import { hasKind } from '../../kinds/kind-of.ts';
import { rankOf } from '../../kinds/rank-of.ts';
import { type MatchContext, passUnlessPromise } from '../../protocol/context.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { inRole, type Role } from '../../protocol/roles.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import { isObject } from '../../values/objects.ts';

type Test = (this: MatchContext, value: unknown) => boolean | Outcome;

function kind<Type>(name: string, description: string, match: Test, role?: Role): () => Matcher<Type, Type> {
  const prepare = noArguments(name);
  return withSignature(
    defineMatcher({ name, ...READS_ONLY_VALUE, ...inRole(role), prepare, describe: () => description, match }),
  );
}

/**
 * A string.
 *
 * @example
 * expect({ id: 'f3a9' }).toMatchFields({ id: aString() });
 */
export const aString = kind<string>('aString', 'a string', (value) => typeof value === 'string');

/**
 * A number, but not `NaN`.
 *
 * @example
 * expect({ total: 4.5 }).toMatchFields({ total: aNumber() });
 */
export const aNumber = kind<number>(
  'aNumber',
  'a number',
  (value) => typeof value === 'number' && !Number.isNaN(value),
);

/**
 * A number without a fraction.
 *
 * @example
 * expect({ port: 8080 }).toMatchFields({ port: anInteger() });
 */
export const anInteger = kind<number>('anInteger', 'an integer', (value) => Number.isInteger(value));

/**
 * A bigint.
 *
 * @example
 * expect({ balance: 10n }).toMatchFields({ balance: aBigInt() });
 */
export const aBigInt = kind<bigint>('aBigInt', 'a bigint', (value) => typeof value === 'bigint');

/**
 * `true` or `false`.
 *
 * @example
 * expect({ active: false }).toMatchFields({ active: aBoolean() });
 */
export const aBoolean = kind<boolean>('aBoolean', 'a boolean', (value) => typeof value === 'boolean');

/**
 * A function or a class.
 *
 * @example
 * expect({ close() {} }).toMatchFields({ close: aFunction() });
 */
export const aFunction = kind<(...args: Unchecked[]) => unknown>(
  'aFunction',
  'a function',
  (value) => typeof value === 'function',
);

/**
 * An array.
 *
 * @example
 * expect({ lines: [] }).toMatchFields({ lines: anArray() });
 */
export const anArray = kind<unknown[]>('anArray', 'an array', (value) => Array.isArray(value));

/**
 * An object, but not an array, a function or `null`.
 *
 * @example
 * expect({ meta: {} }).toMatchFields({ meta: anObject() });
 */
export const anObject = kind<object>('anObject', 'an object', function (value) {
  return isObject(value) && !Array.isArray(value) && passUnlessPromise(this, value);
});

/**
 * A Date that holds a time.
 *
 * @example
 * expect({ createdAt: new Date() }).toMatchFields({ createdAt: aDate() });
 */
export const aDate = kind<Date>(
  'aDate',
  'a valid date',
  (value) => hasKind(value, DATE) && rankOf(value) !== undefined,
  'date',
);
