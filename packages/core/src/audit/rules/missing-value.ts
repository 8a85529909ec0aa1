// A check that a value is there passes on `null`, or on a promise that was not awaited.
import { stringKeys } from '../../values/intrinsics.ts';
import { isNativePromise } from '../inert.ts';
import type { Rule } from '../rule.ts';

export const MISSING_VALUE: Rule = {
  forms: ['toBeDefined', 'toBeTruthy', 'not.toBeNull', 'not.toHaveProperty'],
  examine({ name, isNot, received }) {
    if (received === null && name === 'toBeDefined')
      return {
        facts: ['Received: null'],
        slip: 'toBeDefined fails only for undefined',
        remedy: 'use toEqual(expect.anything()), which fails for null too',
        ifMeant: 'write toBeNull() or .not.toBeUndefined()',
      };
    // A promise with fields, such as `abort`, is a handle that a test may well examine.
    if (!isNativePromise(received) || stringKeys(received).length > 0) return undefined;
    return {
      facts: ['Received: a promise'],
      slip: `${isNot ? '.not.' : ''}${name} passes for any promise, whatever it gives`,
      remedy: 'put await before the value',
      ifMeant: 'write toBeInstanceOf(Promise)',
    };
  },
};
