import type { SomeOptions } from '../matchers/collections/some.ts';
import type { EntriesFor } from '../matchers/objects/entries.ts';
import type { FieldsOptions } from '../matchers/objects/fields.ts';
import type { Unchecked } from '../types/matcher.ts';
import type { PropertySpec } from '../types/paths.ts';
import type { ElementPatternFor, Pattern, PatternFor, PatternListFor, ShapeFor } from '../types/pattern.ts';
import type * as NATIVE_TABLE from './table.ts';

export type NativeName = keyof typeof NATIVE_TABLE;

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

/** The arguments of each native form. `Given`, `Path` and `Listed` are inferred from the call; `Open` fits anywhere. */
interface NativeArguments<Value, Given, Path extends PropertyKey, Listed extends string, Open = never> extends Record<
  NativeName,
  unknown[]
> {
  /**
   * The value matches the pattern: a plain value by deep equality, a matcher anywhere inside it by its own rule.
   *
   * @example
   * expect({ id: 7, tags: ['new'] }).toMatchPattern({ id: gt(0), tags: ['new'] });
   */
  toMatchPattern: [pattern: PatternFor<Value, Given> | Open];
  /**
   * Each listed key matches, and plain objects in the shape are partial too. See `fields`.
   *
   * @example
   * expect({ id: 7, total: 12 }).toMatchFields({ total: gt(0) });
   */
  toMatchFields: [shape: ShapeFor<Value, Given> | Open, options?: FieldsOptions];
  /**
   * The value at each path matches, and each listed path exists. See `properties`.
   *
   * @example
   * expect({ id: 7, lines: [{ sku: 'A' }] }).toHaveProperties({ 'lines[0].sku': 'A' }, ['id']);
   */
  toHaveProperties: (PropertySpec<Value, Given, Path, Listed> | Open)[];
  /**
   * Each listed entry of a Map, Headers, URLSearchParams or FormData matches. See `entries`.
   *
   * @example
   * expect(new Headers({ 'content-type': 'text/html' })).toHaveEntries({ 'Content-Type': includes('html') });
   */
  toHaveEntries: [shape: EntriesFor<Value, Given> | Open, options?: FieldsOptions];
  /**
   * The collection has exactly these elements, in this order. See `elements`.
   *
   * @example
   * expect(new Set([1, 2])).toMatchElements([1, gt(1)]);
   */
  toMatchElements: [patterns: PatternListFor<Value, Given> | Open];
  /**
   * The elements pair one to one with the patterns, in any order. See `consistsOf`.
   *
   * @example
   * expect([6, 5]).toConsistOf([aNumber(), 6]);
   */
  toConsistOf: [patterns: PatternListFor<Value, Given> | Open];
  /**
   * Each pattern has an element of its own, in any order. See `containsEach`.
   *
   * @example
   * expect(['read', 'write', 'admin']).toContainEach(['admin', 'read']);
   */
  toContainEach: [patterns: PatternListFor<Value, Given> | Open];
  /**
   * Each element has a pattern of its own, in any order. See `containedIn`.
   *
   * @example
   * expect(['write']).toBeContainedIn(['read', 'write']);
   */
  toBeContainedIn: [patterns: PatternListFor<Value, Given> | Open];
  /**
   * Each pattern has an element, in this order, with any others between them. See `containsInOrder`.
   *
   * @example
   * expect(['created', 'edited', 'paid']).toContainInOrder(['created', 'paid']);
   */
  toContainInOrder: [patterns: PatternListFor<Value, Given> | Open];
  /**
   * No element matches any of the patterns. See `containsNone`.
   *
   * @example
   * expect(['read']).toContainNone(['write', 'admin']);
   */
  toContainNone: [patterns: PatternListFor<Value, Given> | Open];
  /**
   * Every element matches. See `every`.
   *
   * @example
   * expect([3, 9]).toMatchEvery(gt(0));
   */
  toMatchEvery: [pattern: ElementPatternFor<Value, Given> | Open];
  /**
   * At least one element matches or, with `times`, the number that match does. See `some`.
   *
   * @example
   * expect([3, 9, 8]).toMatchSome(gt(7), { times: 2 });
   */
  toMatchSome: [pattern: ElementPatternFor<Value, Given> | Open, options?: SomeOptions];
  /**
   * The value matches every pattern. See `allOf`.
   *
   * @example
   * expect('TEA-12').toMatchAllOf(startsWith('TEA-'), size(6));
   */
  toMatchAllOf: (PatternFor<Value, Given> | Open)[];
  /**
   * The value matches at least one pattern. See `anyOf`.
   *
   * @example
   * expect(404).toMatchAnyOf(200, between(400, 499));
   */
  toMatchAnyOf: (PatternFor<Value, Given> | Open)[];
  /**
   * The text or bytes are JSON, and the parsed value matches. See `json`.
   *
   * @example
   * expect('{"id": 7, "tags": []}').toMatchJson(fields({ id: 7 }));
   */
  toMatchJson: CustomArguments<(pattern?: unknown) => ReturnType<typeof NATIVE_TABLE.toMatchJson>, Value>;
  /**
   * The changes match, and everything else still equals `before`. See `changedFrom`.
   *
   * @example
   * const before = { status: 'open', version: 1 };
   * expect({ ...before, status: 'paid' }).toHaveChangedFrom(before, { status: 'paid' });
   */
  toHaveChangedFrom: [before: object, changes: ShapeFor<Value, Given> | Open];
}

export type NativeNames = NativeArguments<unknown, unknown, string, string>;

/** The arguments of a custom native form, or a message if its matcher cannot test the received type. */
export type CustomArguments<Factory, Value> = Factory extends (...args: infer Args) => infer Made
  ? Made extends Pattern<Value>
    ? Args
    : [theMatcherDoesNotTake: NotForReceived<Value>]
  : never;

interface NotForReceived<Value> {
  'the matcher does not take this received type': Value;
}

/** The methods on `expect(received)`. */
export type NativeMatchers<Result, Received> = {
  [Name in keyof NativeNames]: <const Given = unknown, Path extends PropertyKey = never, Listed extends string = never>(
    ...args: NativeArguments<Subject<Received>, Given, Path, Listed, AnythingIfGeneric<Received>>[Name]
  ) => Result;
} & {
  [Name in keyof Matchwise.CustomMatchers]: (
    ...args: CustomArguments<Matchwise.CustomMatchers[Name], Subject<Received>>
  ) => Result;
};

type Factories = typeof NATIVE_TABLE & Matchwise.CustomMatchers;

/** The functions on `expect` and `expect.not`. */
export type AsymmetricForms = { [Name in keyof NativeNames]: Factories[Name] } & Matchwise.CustomMatchers;
