import { optionalPattern } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { notAwaited } from '../../engine/equality/blind-spots.ts';
import { sideOf } from '../../kinds/result.ts';
import { print } from '../../print/value.ts';
import { alwaysChecks, partAt } from '../../protocol/hints.ts';
import { NOTHING, type Projection } from '../../protocol/projection.ts';
import type { Matcher, Unchecked, Yields } from '../../types/matcher.ts';
import type { Output } from '../../types/output.ts';
import type { OptionalPatternFor } from '../../types/pattern.ts';
import { type Bag, isObject, isThenable } from '../../values/objects.ts';
import { describeOptional, handOn } from './hand-on.ts';

type Under<Value, Key> = Value extends unknown ? Value[Key & keyof Value] : never;
type Failed =
  { status: 'rejected' } | { ok: false } | { success: false; _tag?: undefined } | { _tag: 'Left' | 'Failure' };
type Succeeded =
  { status: 'fulfilled' } | { ok: true } | { success: true; _tag?: undefined } | { _tag: 'Right' | 'Success' };

/** Where the type names no payload, as for `{ ok: true }`, there is nothing to check against. */
type Known<Payload> = [Payload] extends [never] ? unknown : Payload;
type PayloadOf<Side, Tagged, Plain> = Side extends unknown
  ? Under<Side, Side extends { _tag: string } ? ([Tagged & keyof Side] extends [never] ? Plain : Tagged) : Plain>
  : never;
type SuccessOf<Value> = unknown extends Value
  ? Value
  : Known<
      PayloadOf<
        Exclude<Value, Failed>,
        'right' | ('data' extends keyof Exclude<Value, Failed> ? never : 'success'),
        'value' | 'data' | 'output'
      >
    >;
type FailureOf<Value> = unknown extends Value
  ? Value
  : Known<PayloadOf<Exclude<Value, Succeeded>, 'left' | 'failure' | 'cause', 'reason' | 'error' | 'issues'>>;

function resultMatcher(name: string, wantsOk: boolean, noun: string): (...given: unknown[]) => unknown {
  const payloads: Projection = {
    read(value) {
      const result = sideOf(value);
      return result?.isOk === wantsOk ? value[result.key] : NOTHING;
    },
  };
  const inPayload = (pattern?: unknown): object[] => [partAt([payloads], pattern)];
  return defineMatcher({
    name,
    implies: inPayload,
    ...alwaysChecks(inPayload),
    prepare: optionalPattern(name),
    describe: describeOptional(noun, `${noun} with`),
    unwraps: () => true,
    match(value: unknown, ...given) {
      if (isThenable(value)) return notAwaited(this);
      const result = isObject(value) ? sideOf(value) : undefined;
      if (!result) return this.fail({ note: 'not a result' });
      const payload = (value as Bag)[result.key];
      if (result.isOk !== wantsOk)
        return this.fail({ note: () => `it ${result.isOk ? 'succeeded' : 'failed'} with ${print(payload)}` });
      return this.at(result.key, handOn(this, payload, given));
    },
  });
}

/**
 * A successful result whose value matches: one of `Promise.allSettled`, neverthrow, Effect (Either, Exit, Result),
 * fp-ts, Zod or Valibot, `{ ok: true, value }` or `{ success: true, data }`. The output is that value.
 *
 * @example
 * const results = await Promise.allSettled([Promise.resolve(7)]);
 * expect(results).toMatchElements([ok(gt(0))]);
 */
export const ok: <Value = Unchecked, const Given = unknown>(
  pattern?: OptionalPatternFor<SuccessOf<Value>, Given>,
) => Matcher<object, Yields<Output<SuccessOf<Value>, Given>>, Value> = withSignature(
  resultMatcher('ok', true, 'a successful result'),
);

/**
 * A failed result whose error matches: of the same libraries as for `ok`, `{ ok: false, error }` or
 * `{ success: false, error }`. The output is that error: for an Exit its cause, and for Valibot its issues.
 *
 * @example
 * const results = await Promise.allSettled([Promise.reject(new Error('no stock'))]);
 * expect(results).toMatchElements([err(fields({ message: 'no stock' }))]);
 */
export const err: <Value = Unchecked, const Given = unknown>(
  pattern?: OptionalPatternFor<FailureOf<Value>, Given>,
) => Matcher<object, Yields<Output<FailureOf<Value>, Given>>, Value> = withSignature(
  resultMatcher('err', false, 'a failed result'),
);
