import { optionalPattern } from '../../engine/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/define-matcher.ts';
import { notAwaited } from '../../equality/blind-spots.ts';
import { sideOf } from '../../kinds/result.ts';
import { print } from '../../print/value.ts';
import type { Matcher, Unchecked, Yields } from '../../types/matcher.ts';
import type { Output } from '../../types/output.ts';
import type { PatternFor } from '../../types/pattern.ts';
import { type Bag, isObject, isThenable } from '../../values/objects.ts';
import { describeOptional, handOn } from './hand-on.ts';

type Under<Value, Key> = Value extends unknown ? Value[Key & keyof Value] : never;
type Failed = { status: 'rejected' } | { ok: false } | { success: false };
type Succeeded = { status: 'fulfilled' } | { ok: true } | { success: true };

/** Where the type names no payload, as for `{ ok: true }`, there is nothing to check against. */
type Known<Payload> = [Payload] extends [never] ? unknown : Payload;
type SuccessOf<Value> = unknown extends Value ? Value : Known<Under<Exclude<Value, Failed>, 'value' | 'data'>>;
type FailureOf<Value> = unknown extends Value ? Value : Known<Under<Exclude<Value, Succeeded>, 'reason' | 'error'>>;

function resultMatcher(name: string, wantsOk: boolean, noun: string): (...given: unknown[]) => unknown {
  return defineMatcher({
    name,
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
 * A successful result whose value matches: one of `Promise.allSettled` or neverthrow, `{ ok: true, value }` or
 * `{ success: true, data }`. The output is that value.
 *
 * @example
 * const results = await Promise.allSettled([Promise.resolve(7)]);
 * expect(results).toMatchElements([ok(gt(0))]);
 */
export const ok: <Value = Unchecked, const Given = unknown>(
  pattern?: PatternFor<SuccessOf<Value>, Given>,
) => Matcher<object, Yields<Output<SuccessOf<Value>, Given>>, Value> = withSignature(
  resultMatcher('ok', true, 'a successful result'),
);

/**
 * A failed result whose error matches: one of `Promise.allSettled` or neverthrow, `{ ok: false, error }` or
 * `{ success: false, error }`. The output is that error.
 *
 * @example
 * const results = await Promise.allSettled([Promise.reject(new Error('no stock'))]);
 * expect(results).toMatchElements([err(fields({ message: 'no stock' }))]);
 */
export const err: <Value = Unchecked, const Given = unknown>(
  pattern?: PatternFor<FailureOf<Value>, Given>,
) => Matcher<object, Yields<Output<FailureOf<Value>, Given>>, Value> = withSignature(
  resultMatcher('err', false, 'a failed result'),
);
