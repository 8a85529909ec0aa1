import { misuse, refusePromise } from '../../protocol/errors.ts';
import {
  type Asymmetric,
  describeMatcherOfBun,
  foreignName,
  isAsymmetric,
  isMatcherOfSinon,
} from '../../protocol/matcher.ts';
import { type ExpectUtils, type RunnerEquality, shared, type Tester } from '../../protocol/shared-state.ts';
import { collectingPromises } from '../../values/node-util.ts';
import { type Bag, callMethod } from '../../values/objects.ts';
import { expectUtils } from './expect-utils.ts';

/** Playwright gives matchers an `equals` that only throws. */
function works(equals: ExpectUtils['equals'] | undefined): equals is ExpectUtils['equals'] {
  try {
    return equals?.(0, 0) === true;
  } catch {
    return false;
  }
}

/** Returns the equality that the runner gave to a native form, or else the adapter's, or else Jest's as a fallback. */
function equalityOf(given: Partial<RunnerEquality>): ExpectUtils {
  const offered = works(given.equals) ? given : shared.host?.equality?.();
  return works(offered?.equals) ? (offered as ExpectUtils) : expectUtils();
}

/** Wraps the test runner's equality and the user's custom testers for one assertion. */
export class Runner {
  private found: { readonly context: Pick<ExpectUtils, 'equals'>; readonly allTesters: Tester[] } | undefined;

  constructor(
    readonly testers: readonly Tester[],
    private readonly given: Partial<RunnerEquality> = {},
  ) {}

  /** Looks up, on first use, the testers of the runner's own `toEqual` and the `this` that it gives them. */
  private get own(): NonNullable<Runner['found']> {
    if (this.found) return this.found;
    const { equals, iterableEquality } = equalityOf(this.given);
    return (this.found = {
      context: { equals },
      allTesters: iterableEquality ? [...this.testers, iterableEquality] : [...this.testers],
    });
  }

  equals(value: unknown, pattern: unknown): boolean {
    const { context, allTesters } = this.own;
    // Bun hands out no tester for iterables, and would compare an Immutable.js collection by its internals.
    const forIterables = allTesters.length > this.testers.length ? [] : [expectUtils().iterableEquality!];
    return context.equals(value, pattern, [...allTesters, ...forIterables]);
  }

  /** Returns the verdict of the first tester that has one, or `undefined`. The testers get `extra` in their list. */
  askTesters(value: unknown, pattern: unknown, extra?: Tester): boolean | undefined {
    const { context, allTesters } = this.own;
    const handedOn = extra ? [...this.testers, extra, ...allTesters.slice(this.testers.length)] : allTesters;
    for (const tester of this.testers) {
      const verdict = tester.call(context, value, pattern, handedOn);
      if (verdict === undefined) continue;
      refusePromise('addEqualityTesters', 'a tester', verdict);
      return verdict;
    }
    return undefined;
  }

  /** Returns the verdict of a foreign matcher. Those of Vitest take the testers as an argument. */
  askMatcher(matcher: object, value: unknown): boolean {
    if (!isAsymmetric(matcher)) {
      if (isMatcherOfSinon(matcher as Bag)) return Boolean(callMethod(matcher, 'test', value));
      if (this.own.context.equals !== expectUtils().equals)
        return this.own.context.equals(value, matcher, this.own.allTesters);
      throw misuse(
        describeMatcherOfBun(matcher),
        'only Bun can run this matcher. Import matchwise from @matchwise/bun.',
      );
    }
    const verdict = matcher.asymmetricMatch(value, this.own.allTesters);
    refusePromise('asymmetricMatch', 'an asymmetric matcher', verdict);
    const isNegatedCustom = (): boolean =>
      (matcher as unknown as Bag).inverse === true && foreignName(matcher).startsWith('not.');
    if (verdict === undefined || (verdict === true && isNegatedCustom())) this.refuseAsync(matcher, value);
    return Boolean(verdict);
  }

  /**
   * Throws if the matcher is async. A runner reads `pass` from such a matcher's promise, so its verdict is always
   * `undefined`, or `true` if negated.
   */
  private refuseAsync(matcher: Asymmetric, value: unknown): void {
    const plain = Object.create(matcher, { inverse: { value: false } }) as Asymmetric;
    const promises: Promise<unknown>[] = [];
    const verdict = collectingPromises(promises, () => plain.asymmetricMatch(value, this.own.allTesters));
    if (verdict === undefined) refusePromise(foreignName(plain), 'the matcher', promises[0]);
  }
}
