// A pattern without a literal has to be tried on every element, and most of each try goes to the way from the element
// to the part that decides. For `fields({ name: endsWith('x') })` it is several times quicker to read `name` and to run
// `endsWith` on that alone.
import { isPlainRecord } from '../kinds/kind-of.ts';
import { asWritten, type MatchContext } from '../protocol/context.ts';
import { isMatcher, specOf } from '../protocol/matcher.ts';
import { NOTHING, UNKNOWN } from '../protocol/projection.ts';
import { roleOf } from '../protocol/roles.ts';
import { stringKeys } from '../values/intrinsics.ts';
import { dataOf } from '../values/keys.ts';
import { isObject } from '../values/objects.ts';
import type { Selector } from './selector.ts';

/** A matcher inside a pattern, and the way to the part of an element that it tests. */
export interface PartTest {
  readonly selector: Selector;
  readonly matcher: object;
}

const MAX_KEYS_DEEP = 3;

/** Finds a test of a text or a number that every match must pass, inside plain records or `fields` of them. */
export function requiredTestIn(pattern: unknown, selector: Selector): PartTest | undefined {
  try {
    const spec = specOf(pattern);
    const role = spec && roleOf(pattern);
    if (role === 'text' || role === 'bound') return { selector, matcher: pattern as object };
    const record = role === 'lookup' ? spec!.definition.implies?.(...spec!.args)[0] : pattern;
    if (!isObject(record) || !isPlainRecord(record) || isMatcher(record)) return undefined;
    for (const key of selector.steps.length < MAX_KEYS_DEEP ? stringKeys(record) : []) {
      const test = requiredTestIn(dataOf(record, key), selector.child(key));
      if (test) return test;
    }
  } catch {
    // A proxy has thrown, which matching will report.
  }
  return undefined;
}

/** Makes a function that is false only for an element that fails the test. */
export function mayPass(context: MatchContext, { selector, matcher }: PartTest): (element: unknown) => boolean {
  const type = typeof specOf(matcher)!.args[0];
  if (type !== 'string' && type !== 'number') return () => true;
  return (element) => {
    const part = selector.read(element);
    // A part of another type may be a slip, which the whole pair must show.
    return typeof part !== type || context.probe(part, matcher).pass;
  };
}

/** Whether the predicate may meet an error in the element. The whole pair must confirm that. */
export function mayErr(context: MatchContext, { selector, matcher }: PartTest, element: unknown): boolean {
  const part = selector.read(element);
  return part === UNKNOWN || part === NOTHING || asWritten(context, () => context.probe(part, matcher)).errored;
}
