import type { SomeOptions } from '../matchers/collections/some.ts';
import type { EntriesFor } from '../matchers/objects/entries.ts';
import type { FieldsOptions } from '../matchers/objects/fields.ts';
import type { json, JsonOptions } from '../matchers/unwrapping/json.ts';
import type { ErrorArguments } from '../types/errors.ts';
import type { ArgumentPatterns, ArgumentsOf } from '../types/mocks.ts';
import type { PropertySpec } from '../types/paths.ts';
import type { ElementPatternFor, Pattern, PatternFor, PatternListFor, ShapeFor } from '../types/pattern.ts';

/**
 * Each row types the arguments of some native forms, which name it in native-table.ts. `Value` is the type to check
 * against, and `Received` the type as `expect` got it. `Given`, `Path`, `Listed` and `Thrown` are inferred from the
 * call. `Open` lets any argument through where the received type is generic.
 */
export interface Arguments<Value, Given, Path extends PropertyKey, Listed extends string, Open, Received, Thrown> {
  pattern: [pattern: PatternFor<Value, Given> | Open];
  patterns: ArgumentPatterns<Value[], Given> | (Open & unknown[]);
  shape: [shape: ShapeFor<Value, Given> | Open, options?: FieldsOptions];
  specs: (PropertySpec<Value, Given, Path, Listed> | Open)[];
  entries: [shape: EntriesFor<Value, Given> | Open, options?: FieldsOptions];
  patternList: [patterns: PatternListFor<Value, Given> | Open];
  elementPattern: [pattern: ElementPatternFor<Value, Given> | Open];
  countedPattern: [pattern: ElementPatternFor<Value, Given> | Open, options?: SomeOptions];
  json: CustomArguments<(pattern?: unknown, options?: JsonOptions) => ReturnType<typeof json>, Value>;
  change: [before: object, changes: ShapeFor<Value, Given> | Open];
  calls: [pattern: PatternFor<ArgumentsOf<Received>[], Given> | Open];
  call: ArgumentPatterns<ArgumentsOf<Received>, Given> | (Open & unknown[]);
  error: ErrorArguments<Thrown, Given>;
}

export type ArgumentStyle = keyof Arguments<never, never, never, never, never, never, never>;

/** The arguments of a custom native form, or a message if its matcher cannot test the received type. */
export type CustomArguments<Factory, Value> = Factory extends (...args: infer Args) => infer Made
  ? Made extends Pattern<Value>
    ? Args
    : [theMatcherDoesNotTake: NotForReceived<Value>]
  : never;

interface NotForReceived<Value> {
  'the matcher does not take this received type': Value;
}
