import type { Unchecked } from '../types/matcher.ts';
import type { Arguments, CustomArguments } from './arguments.ts';
import type * as FORMS from './forms.ts';

export type Forms = typeof FORMS;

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

/**
 * `never`, except for a type parameter, as in a generic test helper: no pattern can be checked against one, so all
 * must pass. The compiler takes the unresolved index for `'generic'`, since it leaves an `any` branch out.
 */
type AnythingIfGeneric<Received> = { generic: unknown; [resolved: number]: never }[[Received] extends [Received]
  ? Unchecked
  : 'generic'];

export type ArgumentsOfForm<
  Name extends NativeName,
  Received,
  Given,
  Path extends PropertyKey,
  Listed extends string,
> = Arguments<Subject<Received>, Given, Path, Listed, AnythingIfGeneric<Received>, Received>[Forms[Name]['takes']];

/** The methods on `expect(received)`. */
export type NativeMatchers<Result, Received> = {
  [Name in keyof Forms]: <const Given = unknown, Path extends PropertyKey = never, Listed extends string = never>(
    ...args: ArgumentsOfForm<Name, Received, Given, Path, Listed>
  ) => Result;
} & {
  [Name in keyof Matchwise.CustomMatchers]: (
    ...args: CustomArguments<Matchwise.CustomMatchers[Name], Subject<Received>>
  ) => Result;
};

/** The functions on `expect` and `expect.not`. */
export type AsymmetricForms = { [Name in keyof Forms]: Forms[Name]['factory'] } & Matchwise.CustomMatchers;
