import type { Unchecked } from './matcher.ts';
import type { Capture, Pattern, WideIn } from './pattern.ts';

type OfCall<Call> = Call extends readonly unknown[] ? Call : Call extends { arguments: infer Args } ? Args : never;

/** Up to four overloads. A function with fewer repeats its first. */
type OfFunction<Value> = Value extends {
  (...args: infer A): unknown;
  (...args: infer B): unknown;
  (...args: infer C): unknown;
  (...args: infer D): unknown;
}
  ? Declared<A> | Declared<B> | Declared<C> | D
  : Value extends (...args: infer Args) => unknown
    ? Args
    : never;

type Declared<Args> = unknown[] extends Args ? never : Args;

type Found<Value> = Value extends { mock: { calls: readonly (infer Call)[] } }
  ? OfCall<Call>
  : Value extends { args: readonly (infer Call)[]; callCount: number }
    ? OfCall<Call>
    : OfFunction<Value>;

/** The argument lists that a mock, or a function that has been replaced by one, can record. */
export type ArgumentsOf<Value> = unknown extends Value
  ? Unchecked[]
  : [Found<Value>] extends [never]
    ? Unchecked[]
    : Extract<Found<Value>, readonly unknown[]>;

type PatternsOf<Args, Wide> = Extract<
  Args extends unknown ? { [Index in keyof Args]: Pattern<Args[Index], Wide> } : never,
  readonly unknown[]
>;

/** A pattern for each parameter. `Given` becomes the list of the arguments. */
export type ArgumentPatterns<Args, Given> = (Capture<Given> & never[]) | PatternsOf<Args, WideIn<Given>>;
