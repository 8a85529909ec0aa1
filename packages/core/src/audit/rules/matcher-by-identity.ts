// `expect(id).not.toBe(expect.any(String))` passes for every value, since `toBe` does not run a matcher.
import { isAsymmetric } from '../../protocol/matcher.ts';
import { isProxy, printInert } from '../inert.ts';
import type { Rule } from '../rule.ts';

export const MATCHER_BY_IDENTITY: Rule = {
  forms: ['not.toBe'],
  examine({ received, args: [expected] }) {
    // A test of matchers may well ask whether two of them are one object.
    if (isProxy(expected) || !isAsymmetric(expected) || isAsymmetric(received)) return undefined;
    return {
      facts: [`Received: ${printInert(received)}`],
      slip: 'toBe compares by identity, and never runs a matcher',
      remedy: 'use .not.toEqual, which runs it',
      ifMeant: 'write expect(value === matcher).toBe(false)',
    };
  },
};
