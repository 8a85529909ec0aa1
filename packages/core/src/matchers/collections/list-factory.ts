import type { Collection, Matcher, Unchecked } from '../../types/matcher.ts';
import type { PatternListFor } from '../../types/pattern.ts';

/** The signature of a collection matcher that takes a list of patterns. */
export type ListFactory = <Value = Unchecked, const Given = unknown>(
  patterns: PatternListFor<Value, Given>,
) => Matcher<Collection, unknown, Value>;
