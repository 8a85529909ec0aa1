// This file holds all that the adapter reads of Jest beyond its public interface.
// e2e/shared-suite/private-state.test.js fails if any of it moves.
import { misuse } from '@matchwise/core/adapter';
import type { Expect, MatcherContext, MatcherFunction } from 'expect';

const contexts = new WeakMap<Expect, MatcherContext>();

/**
 * What Jest gives a matcher as `this`: its equality, the user's testers and its colours. Only a native form gets that
 * publicly. Without the testers a verdict could be wrong, so their loss is an error.
 */
export function matcherContextOf(expect: Expect): MatcherContext {
  let context = contexts.get(expect);
  if (context) return context;
  context = (expect.anything() as { getMatcherContext?(): MatcherContext }).getMatcherContext?.();
  if (!Array.isArray(context?.customTesters))
    throw misuse(
      'matchwise',
      'this version of Jest does not show its equality testers outside a native form. Use a native form, or update matchwise.',
    );
  contexts.set(expect, context);
  return context;
}

/** The matcher that `expect(…)` offers under that name. */
export function registeredMatcher(name: string): MatcherFunction<unknown[]> | undefined {
  const registry = (
    globalThis as Record<symbol, { matchers?: Record<string, MatcherFunction<unknown[]>> } | undefined>
  )[Symbol.for('$$jest-matchers-object')];
  return registry?.matchers?.[name];
}

/** Whether the matcher is Jest's own, and not one of a plugin or of ours. */
export function isBuiltInMatcher(matcher: object): boolean {
  return Reflect.get(matcher, Symbol.for('$$jest-internal-matcher')) === true;
}
