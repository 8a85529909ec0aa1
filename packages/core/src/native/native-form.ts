import { evaluate } from '../engine/evaluate.ts';
import { isFatal, misuse, pointAtCaller } from '../outcomes/errors.ts';
import type { Outcome } from '../outcomes/outcome.ts';
import { type Spec, specOf } from '../protocol/matcher.ts';
import type { Tester } from '../protocol/shared-state.ts';
import { print } from '../print/value.ts';
import { renderReport } from '../report/report.ts';
import { chooseStyles, runnerStyles, type RunnerUtils } from '../report/styles.ts';
import { hasKind, isThenable } from '../values/objects.ts';

export type Factory = (...args: never[]) => unknown;

/** What a runner passes as `this`. A plain call has none of it. */
interface RunnerContext {
  readonly isNot?: boolean;
  readonly promise?: string;
  readonly customTesters?: readonly Tester[];
  readonly utils?: RunnerUtils;
}

/** A function that `expect.extend` takes, and that can be called without a runner. */
export type NativeForm = (received: unknown, ...args: unknown[]) => { pass: boolean; message: () => string };

export function specFrom(name: string, matcher: unknown): Spec {
  const spec = specOf(matcher);
  if (!spec)
    throw misuse(name, `its factory returned ${print(matcher)}. Return a matcher; equalTo makes one of a plain value.`);
  return spec;
}

/** Whether the value is of a kind that the matcher cannot look into. That fails under `.not` too. */
function isWrongKind(name: string, { definition }: Spec, received: unknown): boolean {
  let [isPromise, isWrong] = [false, false];
  try {
    isPromise =
      (definition.needs !== undefined || definition.name === 'json') &&
      isThenable(received) &&
      hasKind(received, 'identity');
    isWrong = definition.needs?.test(received) === false;
  } catch {
    // Matching will meet the same throw, and report it.
  }
  if (isPromise)
    throw misuse(name, 'the received value is a promise. Await it, or use `await expect(promise).resolves`.');
  return isWrong;
}

/** What matching found for one call of a native form. */
export interface Judgement {
  readonly matcher: unknown;
  readonly hasArguments: boolean;
  /** Whether the matcher was negated. Under `.not`, a value of the wrong kind is matched without negation. */
  readonly negated: boolean;
  /** It passes if the assertion holds. */
  readonly outcome: Outcome;
}

/** As the first argument of a native form, it says that the second is the judgement. */
export const JUDGED = Symbol('judged');

export function judge(
  name: string,
  factory: Factory,
  received: unknown,
  args: readonly unknown[],
  isNot: boolean,
  testers?: readonly Tester[],
): Judgement {
  let matcher: unknown;
  let negated: boolean;
  try {
    matcher = factory(...(args as never[]));
    negated = !isWrongKind(name, specFrom(name, matcher), received) && isNot;
  } catch (error) {
    throw underNativeName(name, error);
  }
  const outcome = evaluate(received, matcher, { isNot: negated, testers });
  return { matcher, hasArguments: args.length > 0, negated, outcome };
}

export function nativeForm(name: string, factory: Factory): NativeForm {
  return function form(this: RunnerContext | undefined, received, ...args) {
    const { isNot = false, promise, customTesters: testers, utils } = this ?? {};
    let judgement: Judgement;
    try {
      judgement = args[0] === JUDGED ? (args[1] as Judgement) : judge(name, factory, received, args, isNot, testers);
    } catch (error) {
      throw isFatal(error) ? pointAtCaller(error, form) : error;
    }
    const { matcher, hasArguments, negated, outcome } = judgement;
    // Nothing else may be in the result: Jest sends it between workers, where a bigint or a cycle would break.
    return {
      pass: outcome.pass !== isNot,
      message() {
        const middle = `)${promise ? `.${promise}` : ''}${isNot !== outcome.pass ? '.not' : ''}.${name}(`;
        const call = { opening: 'expect(', middle, argument: hasArguments ? 'pattern' : '' };
        const styles = chooseStyles(utils && runnerStyles(utils));
        // A caller without a runner asks a passing result for the message of its negation.
        const failure = outcome.pass ? evaluate(received, matcher, { isNot: !negated, testers }) : outcome;
        if (failure.pass) return '';
        return renderReport(call, failure, { expected: matcher, received, negated: negated !== outcome.pass }, styles);
      },
    };
  };
}

/** Misuse names the matcher, but the user wrote its native form. */
function underNativeName(name: string, error: unknown): unknown {
  if (!hasKind(error, 'error') || (error as Error).name !== 'MatchwiseUsageError') return error;
  const { message } = error as Error;
  return message.startsWith(`${name}:`) ? error : misuse(name, message);
}
