// Wraps Jest's own matchers, for the `explain` and `audit` entries.
import { type RunnerTools, withoutCounting } from '@matchwise/core/adapter';
import type { Reviewer } from '@matchwise/core/adapter/reviewer';
import type { MatcherFunction, SyncExpectationResult } from 'expect';
import { findExpect } from './find-expect.ts';
import { isBuiltInMatcher, registeredMatcher } from './private-state.ts';

export type Matcher = MatcherFunction<unknown[]>;

/** A wrapper of ours lists under this key the ids of all the wrappers that it consists of. */
const WRAPPERS = Symbol.for('matchwise.wrappers');

/** Marks a failure that a reviewer made of a pass, so that `explain` does not look for a mismatch in it. */
export const IS_DOUBT = Symbol.for('matchwise.doubt');

export const expect = findExpect();

/** Wraps each matcher once for an id. A matcher that a plugin has replaced is left alone. */
export function wrapBuiltIns(
  id: string,
  names: readonly string[],
  wrap: (name: string, inner: Matcher) => Matcher,
): void {
  for (const name of names) {
    const inner = registeredMatcher(name);
    const ids = inner && (isBuiltInMatcher(inner) ? [] : (Reflect.get(inner, WRAPPERS) as string[] | undefined));
    if (ids && !ids.includes(id))
      expect.extend({ [name]: Object.assign(wrap(name, inner), { [WRAPPERS]: [...ids, id] }) });
  }
}

export function install(reviewer: Reviewer): void {
  wrapBuiltIns(reviewer.id, reviewer.names, (name, inner) => {
    return function (received, ...args) {
      const isNot = this.isNot === true;
      const review = reviewer.begin({ name, isNot, received, args, tools: this as unknown as RunnerTools });
      const result = inner.call(this, review?.standIn ?? received, ...args) as SyncExpectationResult;
      if (!review || result.pass === isNot) return result;
      const failure = withoutCounting([expect], () => review.afterPass());
      return failure === undefined ? result : { pass: isNot, message: () => failure, [IS_DOUBT]: true };
    };
  });
}
