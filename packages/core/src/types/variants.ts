// In `{ type: 'created', amount: 1 }` the tag `type` chooses a member of a union, and `amount` belongs to another.
// The members are searched by the shape's tags alone, so the compiler reuses the result for every shape with those tags.
import type { Takes } from './matcher.ts';

type TagValue = string | number | boolean;

/** The keys at which some member of the union allows only certain literals. */
type TagKeys<Value> = Value extends object
  ? {
      [Key in keyof Value]-?: Value[Key] extends TagValue
        ? string extends Value[Key]
          ? never
          : number extends Value[Key]
            ? never
            : Key
        : never;
    }[keyof Value]
  : never;

type Tag<Key, Literal> = [Literal] extends [TagValue] ? [Key, Literal] : never;

type TagsOf<Given, Key> = Key extends keyof Given ? Tag<Key, Given[Key]> : never;

/** Those of the tags that this member cannot have. */
type Conflicts<Member, Tags> = Tags extends [infer Key extends keyof Member, infer Literal]
  ? Member[Key] extends TagValue
    ? [Literal & (Member[Key] | `${Member[Key]}`)] extends [never]
      ? Key
      : never
    : never
  : never;

type KeysOfFitting<Value, Tags> = Value extends object
  ? [Conflicts<Value, Tags>] extends [never]
    ? keyof Value
    : never
  : never;

export type KeysOfAny<Value> = Value extends object ? keyof Value : never;

/** The keys that only other members have. If no member fits the tags, the compiler blames a tag instead. */
type ForeignKeys<Value, Own> = [Own] extends [never] ? never : Exclude<KeysOfAny<Value>, Own>;

/** The patterns that can hold where a key is missing. */
type ForNoValue =
  undefined | { asymmetricMatch(value: unknown): boolean; readonly '~types'?: { takes: Takes<undefined> } };

type KeysThatNeedAValue<Given, Key> = Key extends keyof Given
  ? [Given[Key]] extends [ForNoValue]
    ? never
    : Key
  : never;

/** The keys of a shape that only those members of a union have which the shape's own tags rule out. */
export type KeysOfOtherVariants<Value, Given> = unknown extends Value
  ? never
  : [KeysOfAny<Value>] extends [keyof NonNullable<Value>]
    ? never
    : KeysThatNeedAValue<
        Given,
        Extract<
          keyof Given,
          ForeignKeys<Value, KeysOfFitting<Value, TagsOf<Given, Extract<keyof Given, TagKeys<Value>>>>>
        >
      >;
