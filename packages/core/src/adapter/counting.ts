import { isError } from '../kinds/kind-of.ts';
import type { ForeignCall } from '../protocol/shared-state.ts';
import { type Bag, callMethod, hasMethods, isThenable } from '../values/objects.ts';

/** The part of a runner's `expect` that counts assertions for `expect.assertions`. */
export interface CountingExpect {
  getState(): { assertionCalls: number };
  /** Playwright lacks this method, since it does not count assertions. */
  setState?(state: { assertionCalls: number }): void;
}

export function countAssertion(expect: CountingExpect): void {
  expect.setState?.({ assertionCalls: expect.getState().assertionCalls + 1 });
}

/** Runs matchers again for a report, and then restores the count, which already includes their assertions. */
export function withoutCounting<Result>(expects: readonly CountingExpect[], work: () => Result): Result {
  const counts = expects.map((expect) => expect.getState().assertionCalls);
  try {
    return work();
  } finally {
    expects.forEach((expect, index) => {
      if (expect.getState().assertionCalls !== counts[index]) expect.setState?.({ assertionCalls: counts[index]! });
    });
  }
}

/** The asymmetric form of a matcher from `expect.extend` drops its message, so this asks its native form. */
export function messageOf(
  expects: readonly CountingExpect[],
  { name, isNot, value, args }: ForeignCall,
): string | undefined {
  const [expect] = expects as unknown as (((value: unknown) => Bag) & Bag)[];
  if (typeof expect?.[name] !== 'function') return undefined;
  return withoutCounting(expects, () => {
    const assertion = (isNot ? expect(value).not : expect(value)) as Bag;
    if (!hasMethods(assertion, name)) return undefined;
    try {
      const result = callMethod(assertion, name, ...args);
      if (isThenable(result)) result.then(undefined, () => undefined);
      return undefined;
    } catch (error) {
      return isError(error) ? error.message : undefined;
    }
  });
}
