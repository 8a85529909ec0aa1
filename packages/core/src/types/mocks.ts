import type { Unchecked } from './matcher.ts';
import type { AnyFunction, ItemPatterns, OpenTuple, Parameter, TuplePattern } from './pattern.ts';
import type { IsWrittenList } from './variables.ts';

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

type ListsFor<Args, Given> = Args extends readonly unknown[]
  ? IsWrittenList<Given> extends true
    ? ItemPatterns<Args, Given>
    : TuplePattern<Args, Given> | ([Given] extends [never] ? OpenTuple<Args> : never)
  : never;

/** A pattern for each parameter. `Given` becomes the list of the arguments. */
export type ArgumentPatterns<Args, Given> = Extract<
  Parameter<Given, ListsFor<Args, never>, ListsFor<Args, Given>>,
  readonly unknown[]
>;
