// `npm run generate` writes this file from core's adapter/native-table.ts.
import type { Forms, NativeMatchers } from '@matchwise/core/adapter';
import type { Assertion } from 'vitest';

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- it is an error in only some versions
/** @ts-ignore Only Vitest 5 has two type parameters here, and only there is this type used. */
export type Assertion5<R extends void | Promise<void>, T> = Assertion<R, T>;

type Form<This, Name extends keyof Forms> =
  This extends Assertion5<infer R, infer T> ? NativeMatchers<R, T>[Name] : never;

type Documented = { [Name in keyof Forms]: unknown };

/** No list of type parameters fits all versions, so `this` supplies them. A mapped type cannot name `this`. */
export interface Vitest5Forms extends Documented {
  toMatchPattern: Form<this, 'toMatchPattern'>;
  toMatchFields: Form<this, 'toMatchFields'>;
  toHaveProperties: Form<this, 'toHaveProperties'>;
  toHaveEntries: Form<this, 'toHaveEntries'>;
  toMatchElements: Form<this, 'toMatchElements'>;
  toConsistOf: Form<this, 'toConsistOf'>;
  toContainEach: Form<this, 'toContainEach'>;
  toBeContainedIn: Form<this, 'toBeContainedIn'>;
  toContainInOrder: Form<this, 'toContainInOrder'>;
  toContainNone: Form<this, 'toContainNone'>;
  toMatchEvery: Form<this, 'toMatchEvery'>;
  toMatchSome: Form<this, 'toMatchSome'>;
  toMatchAllOf: Form<this, 'toMatchAllOf'>;
  toMatchAnyOf: Form<this, 'toMatchAnyOf'>;
  toMatchJson: Form<this, 'toMatchJson'>;
  toHaveChangedFrom: Form<this, 'toHaveChangedFrom'>;
  toHaveCalls: Form<this, 'toHaveCalls'>;
  toHaveCall: Form<this, 'toHaveCall'>;
  toFailWith: Form<this, 'toFailWith'>;
}
