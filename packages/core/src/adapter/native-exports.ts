// `npm run generate` writes this file from core's adapter/native-table.ts.
import { type NativeForm, nativeForm } from './native-form.ts';
import type { NativeName } from './native-signatures.ts';
import { NATIVE_TABLE } from './native-table.ts';

const formOf = (name: NativeName): NativeForm => nativeForm(name, NATIVE_TABLE[name].factory);

export const toMatchPattern = formOf('toMatchPattern');
export const toMatchFields = formOf('toMatchFields');
export const toHaveProperties = formOf('toHaveProperties');
export const toHaveEntries = formOf('toHaveEntries');
export const toMatchElements = formOf('toMatchElements');
export const toConsistOf = formOf('toConsistOf');
export const toContainEach = formOf('toContainEach');
export const toBeContainedIn = formOf('toBeContainedIn');
export const toContainInOrder = formOf('toContainInOrder');
export const toContainNone = formOf('toContainNone');
export const toMatchEvery = formOf('toMatchEvery');
export const toMatchSome = formOf('toMatchSome');
export const toMatchAllOf = formOf('toMatchAllOf');
export const toMatchAnyOf = formOf('toMatchAnyOf');
export const toMatchJson = formOf('toMatchJson');
export const toHaveChangedFrom = formOf('toHaveChangedFrom');
export const toHaveCalls = formOf('toHaveCalls');
export const toHaveCall = formOf('toHaveCall');
export const toFailWith = formOf('toFailWith');
