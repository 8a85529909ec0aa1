// A native form is a matcher as a method of `expect(…)`, such as `toMatchFields` for `fields`.
import { warnOf } from '../doubts/doubt.ts';
import { evaluate } from '../engine/evaluate.ts';
import { isError, isOpaque } from '../kinds/kind-of.ts';
import { print } from '../print/value.ts';
import { isFatal, misuse, pointAtCaller } from '../protocol/errors.ts';
import { type Spec, specOf } from '../protocol/matcher.ts';
import type { Outcome } from '../protocol/outcome.ts';
import { roleOf } from '../protocol/roles.ts';
import { type ExpectUtils, shared, type Tester } from '../protocol/shared-state.ts';
import { renderReport } from '../report/report.ts';
import { chooseStyles, runnerStyles, type RunnerUtils } from '../report/styles.ts';
import { isThenable } from '../values/objects.ts';

export type Factory = (...args: never[]) => unknown;

/** A runner passes this as `this`. A call without a runner has none of it. */
interface RunnerContext {
  readonly isNot?: boolean;
  readonly promise?: string;
  readonly customTesters?: readonly Tester[];
  readonly equals?: ExpectUtils['equals'];
  readonly utils?: RunnerUtils & Pick<ExpectUtils, 'iterableEquality'>;
}

/** A function that `expect.extend` takes, and that can be called without a runner. */
export type NativeForm = (received: unknown, ...args: unknown[]) => { pass: boolean; message: () => string };

export function specFrom(name: string, matcher: unknown): Spec {
  const spec = specOf(matcher);
  if (!spec)
    throw misuse(name, `its factory returned ${print(matcher)}. Return a matcher; equalTo makes one of a plain value.`);
  return spec;
}

/** Whether the value lacks what the matcher `needs`, as a number does for `fields`. That fails under `.not` too. */
function failsNeed(name: string, matcher: unknown, received: unknown): boolean {
  const { definition } = specFrom(name, matcher);
  let [isPromise, isWrong] = [false, false];
  try {
    isPromise =
      (definition.needs !== undefined || roleOf(matcher) === 'json') && isThenable(received) && isOpaque(received);
    isWrong = definition.needs?.test(received) === false;
  } catch {
    // Matching will meet the same throw, and report it.
  }
  if (isPromise)
    throw misuse(name, 'the received value is a promise. Await it, or use `await expect(promise).resolves`.');
  return isWrong;
}

/**
 * Makes the native form of a factory. With `isRegistered` a runner calls it, and its adapter may throw its own error.
 */
export function nativeForm(name: string, factory: Factory, isRegistered = false): NativeForm {
  return function form(this: RunnerContext | undefined, received, ...args) {
    const { isNot = false, promise, customTesters: testers, equals, utils } = this ?? {};
    const runner = { testers, equals, iterableEquality: utils?.iterableEquality };
    let matcher: unknown;
    // A value that fails the matcher's need is matched without negation, so that it fails under `.not` too.
    let negated: boolean;
    let outcome: Outcome;
    try {
      matcher = make(name, factory, args);
      negated = !failsNeed(name, matcher, received) && isNot;
      outcome = evaluate(received, matcher, {
        isNot: negated,
        form: name,
        runner,
        warn: (doubt) => warnOf(doubt, this),
      });
    } catch (error) {
      throw isFatal(error) ? pointAtCaller(error, form) : error;
    }
    const message = (): string => {
      const middle = `)${promise ? `.${promise}` : ''}${isNot !== outcome.pass ? '.not' : ''}.${name}(`;
      const call = { opening: 'expect(', middle, argument: args.length > 0 ? 'pattern' : '' };
      const styles = chooseStyles(utils && runnerStyles(utils));
      // A caller without a runner asks a passing result for the message of its negation.
      const failure = outcome.pass
        ? evaluate(received, matcher, { isNot: !negated, runner, isForMessage: true })
        : outcome;
      if (failure.pass) return '';
      return renderReport(call, failure, { expected: matcher, received, negated: negated !== outcome.pass }, styles);
    };
    const error = isRegistered && !outcome.pass ? shared.host?.errorFor?.(this, message, outcome) : undefined;
    if (error) throw pointAtCaller(error, form);
    // The result must hold no other key: Jest sends it between workers, where a bigint or a cycle would break.
    // `evaluate` has applied `.not` already, and the runner will apply it again, so `pass` is flipped back.
    return { pass: outcome.pass !== isNot, message };
  };
}

function make(name: string, factory: Factory, args: readonly unknown[]): unknown {
  try {
    return factory(...(args as never[]));
  } catch (error) {
    throw underNativeName(name, error);
  }
}

/** Misuse names the matcher, but the user wrote its native form. */
function underNativeName(name: string, error: unknown): unknown {
  if (!isError(error) || error.name !== 'MatchwiseUsageError') return error;
  const { message } = error;
  return message.startsWith(`${name}:`) ? error : misuse(name, message);
}
