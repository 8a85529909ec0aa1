import type { Unchecked } from '../types/matcher.ts';
import type { AnythingIfGeneric } from '../types/pattern.ts';
import type { Arguments, CustomArguments } from './native-arguments.ts';
import type { NATIVE_TABLE } from './native-table.ts';

export type Forms = typeof NATIVE_TABLE;

export type NativeName = keyof Forms;

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- global, so that one augmentation serves every adapter
  namespace Matchwise {
    /**
     * The native forms that you add with `extend`: each name with the type of its factory, as in
     * `toBeMultipleOf: typeof multipleOf`.
     */
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users fill it
    interface CustomMatchers {}
  }
}

/**
 * The type to check patterns against. Most runners give `.resolves` and `.rejects` the same type, that of the
 * promise, so for a promise there is nothing that holds for both.
 */
export type Subject<Received> = unknown extends Received
  ? Received
  : [Received] extends [null | undefined]
    ? Unchecked
    : [Extract<Received, PromiseLike<unknown> | (() => PromiseLike<unknown>)>] extends [never]
      ? Received
      : Unchecked;

export type ArgumentsOfForm<
  Name extends NativeName,
  Received,
  Given,
  Path extends PropertyKey,
  Listed extends string,
  Thrown,
> = Arguments<
  Subject<Received>,
  Given,
  Path,
  Listed,
  AnythingIfGeneric<Received>,
  Received,
  Thrown
>[Forms[Name]['takes']];

/** The methods on `expect(received)`. */
export type NativeMatchers<Result, Received> = {
  [Name in keyof Forms]: <
    const Given = unknown,
    Path extends PropertyKey = never,
    Listed extends string = never,
    Thrown = Error,
  >(
    ...args: ArgumentsOfForm<Name, Received, Given, Path, Listed, Thrown>
  ) => Result;
} & {
  [Name in keyof Matchwise.CustomMatchers]: (
    ...args: CustomArguments<Matchwise.CustomMatchers[Name], Subject<Received>>
  ) => Result;
};

/** The functions on `expect` and `expect.not`. */
export type AsymmetricForms = { [Name in keyof Forms]: Forms[Name]['factory'] } & Matchwise.CustomMatchers;
