import type { Takes } from './matcher.ts';

/** The keys at which the shape has a literal that this member cannot have. */
type Conflicts<Member, Given> = {
  [Key in keyof Given & keyof Member]: Given[Key] extends string | number | boolean
    ? Member[Key] extends string | number | boolean
      ? [Given[Key] & (Member[Key] | `${Member[Key]}`)] extends [never]
        ? Key
        : never
      : never
    : never;
}[keyof Given & keyof Member];

type KeysOfFitting<Value, Given> = Value extends object
  ? [Conflicts<Value, Given>] extends [never]
    ? keyof Value
    : never
  : never;

type KeysOfAny<Value> = Value extends object ? keyof Value : never;

/** What can hold where a key is missing. */
type ForNoValue =
  undefined | { asymmetricMatch(value: unknown): boolean; readonly '~types'?: { takes: Takes<undefined> } };

type Refusals<Foreign> = [Foreign] extends [never] ? unknown : { readonly [Key in Foreign & PropertyKey]?: never };

type ForeignKeys<Value, Given, Own> = [Own] extends [never]
  ? never
  : { [Key in Exclude<keyof Given & KeysOfAny<Value>, Own>]: [Given[Key]] extends [ForNoValue] ? never : Key }[Exclude<
      keyof Given & KeysOfAny<Value>,
      Own
    >];

/** Refuses a key that only those members of a union have which the shape's own literals rule out. */
export type OfOneVariant<Value, Given> = unknown extends Value
  ? unknown
  : [KeysOfAny<Value>] extends [keyof NonNullable<Value>]
    ? unknown
    : Refusals<ForeignKeys<Value, Given, KeysOfFitting<Value, Given>>>;
