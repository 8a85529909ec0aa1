import { type NativeForm, nativeForm } from './native-form.ts';
import type { NativeName } from './signatures.ts';
import * as NATIVE_TABLE from './table.ts';

const forms = Object.fromEntries(
  Object.entries(NATIVE_TABLE).map(([name, factory]) => [name, nativeForm(name, factory)]),
) as Record<NativeName, NativeForm>;

export const {
  toMatchPattern,
  toMatchFields,
  toHaveProperties,
  toHaveEntries,
  toMatchElements,
  toConsistOf,
  toContainEach,
  toBeContainedIn,
  toContainInOrder,
  toContainNone,
  toMatchEvery,
  toMatchSome,
  toMatchAllOf,
  toMatchAnyOf,
  toMatchJson,
  toHaveChangedFrom,
} = forms;
