import { misuse, refusePromise } from '../protocol/errors.ts';
import {
  type Asymmetric,
  describeMatcherOfBun,
  foreignName,
  isAsymmetric,
  isMatcherOfSinon,
} from '../protocol/matcher.ts';
import { type ExpectUtils, type RunnerEquality, shared, type Tester } from '../protocol/shared-state.ts';
import { collectingPromises } from '../values/node-util.ts';
import { type Bag, callMethod } from '../values/objects.ts';
import { expectUtils } from './expect-utils.ts';

/** Playwright gives matchers an `equals` that only throws. */
function works(equals: ExpectUtils['equals'] | undefined): equals is ExpectUtils['equals'] {
  try {
    return equals?.(0, 0) === true;
  } catch {
    return false;
  }
}

/** What the runner gave to a native form, or else what its adapter knows, or else Jest's. */
function equalityOf(given: Partial<RunnerEquality>): ExpectUtils {
  const offered = works(given.equals) ? given : shared.host?.equality?.();
  return works(offered?.equals) ? (offered as ExpectUtils) : expectUtils();
}

/** The runner's side of an assertion: its equality, and the testers that the user has added to it. */
export class Runner {
  private found: { readonly context: Pick<ExpectUtils, 'equals'>; readonly allTesters: Tester[] } | undefined;

  constructor(
    readonly testers: readonly Tester[],
    private readonly given: Partial<RunnerEquality> = {},
  ) {}

  /** The testers that the runner's own `toEqual` works with, and the `this` that it gives them. */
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

  /** The verdict of the first tester that has one. `extra` joins the list that the testers are handed. */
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

  /** The verdict of a runner's or another library's matcher. Vitest's take their testers as an argument. */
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

  /** The runners take the `pass` of an async matcher's promise for its verdict. That is `undefined`, or `true` if negated. */
  private refuseAsync(matcher: Asymmetric, value: unknown): void {
    const plain = Object.create(matcher, { inverse: { value: false } }) as Asymmetric;
    const promises: Promise<unknown>[] = [];
    const verdict = collectingPromises(promises, () => plain.asymmetricMatch(value, this.own.allTesters));
    if (verdict === undefined) refusePromise(foreignName(plain), 'the matcher', promises[0]);
  }
}
