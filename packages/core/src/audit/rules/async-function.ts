// `expect(() => save()).not.toThrow()` passes although `save` rejects, since the runner does not wait for it.
import { isNativePromise } from '../inert.ts';
import type { Rule } from '../rule.ts';

export const ASYNC_FUNCTION: Rule = {
  forms: ['not.toThrow', 'not.toThrowError'],
  needsCall: () => true,
  examine({ name }, { returned }) {
    if (!isNativePromise(returned)) return undefined;
    return {
      facts: ['Returned: a promise'],
      slip: `.not.${name} does not wait for a promise, so it never sees a rejection`,
      remedy: 'await the call in the test itself, which then fails if the promise rejects',
      ifMeant: 'return nothing, as in () => { call(); }',
    };
  },
};
