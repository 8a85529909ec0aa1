import type { RestMark, Unchecked } from './matcher.ts';
import type { AnyFunction, Capture, OpenTuple, TuplePattern, WideIn } from './pattern.ts';

type OfCall<Call> = Call extends readonly unknown[] ? Call : Call extends { arguments: infer Args } ? Args : never;

/** The parameters of up to four overloads. For a function with fewer, the compiler repeats the first. */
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

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- global, so that an adapter can add to it
  namespace Matchwise {
    /** For each host whose mocks keep it, the type of the function that the mock `Value` stands for. */
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- adapters fill it
    interface HostMocks<Value> {}
  }
}

type Mocked<Value> = Matchwise.HostMocks<Value>[keyof Matchwise.HostMocks<Value>];

type Recorded<Value> = Value extends { mock: { calls: readonly (infer Call)[] } }
  ? OfCall<Call>
  : Value extends { args: readonly (infer Call)[]; callCount: number }
    ? OfCall<Call>
    : never;

/** The recorded calls have the type of the last overload. A spy that is no function, as Jest's, hides the others. */
type Found<Value> = [Mocked<Value>] extends [never]
  ? Value extends AnyFunction
    ? Recorded<Value> | OfFunction<Value>
    : never
  : Recorded<Value> | OfFunction<Mocked<Value>>;

/**
 * The argument lists that a mock, or a function that has been replaced by one, can record. A stub such as
 * `vi.fn(() => 1)` declares no parameters, and may get any.
 */
export type ArgumentsOf<Value> = unknown extends Value
  ? Unchecked[]
  : [Found<Value>] extends [[]]
    ? Unchecked[]
    : Extract<Found<Value>, readonly unknown[]>;

type PatternsOf<Args, Wide> = Extract<Args extends unknown ? TuplePattern<Args, Wide> : never, readonly unknown[]>;

type OpenPatternsOf<Args, Wide> = Extract<Args extends unknown ? OpenTuple<Args, Wide> : never, readonly unknown[]>;

/** Lists that end in `anyRest()` are allowed only if one was given, or the compiler would blame all the arguments. */
type IfEndsInRest<Given> = Given extends readonly [...unknown[], RestMark] ? unknown : never;

/** A pattern for each parameter. `Given` becomes the list of the arguments. */
export type ArgumentPatterns<Args, Given> =
  | (Capture<Given> & never[])
  | PatternsOf<Args, WideIn<Given>>
  | (OpenPatternsOf<Args, WideIn<Given>> & IfEndsInRest<Given>);
