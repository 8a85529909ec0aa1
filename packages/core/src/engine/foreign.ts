// The verdict of another library's matcher is its own. This file only finds the reason why it failed.
import type { Comparer } from '../kinds/kind.ts';
import { printPath } from '../print/path.ts';
import { ASYMMETRIC, containedSample, foreignName } from '../protocol/matcher.ts';
import { all, at, type FailureDetails, type Finding, type Outcome, PASS } from '../protocol/outcome.ts';
import { shared } from '../protocol/shared-state.ts';
import { isArray } from '../values/intrinsics.ts';
import { type Bag, isObject, isObjectOrFunction } from '../values/objects.ts';
import { RunnerDiff } from './runner-diff.ts';

const MAX_PAIRS_TRIED = 1_000_000;

function explainParts(walk: Comparer, matcher: Bag, value: unknown): Outcome {
  const { sample, inverse } = matcher;
  const diff = new RunnerDiff(walk, { accepts: (part, pattern) => walk.byRunner(part, pattern) });
  const shape = containedSample(matcher);
  if (shape) return isObjectOrFunction(value) ? all(diff.listedKeys(value, shape, true, () => false)) : PASS;
  if (inverse !== false || !isArray(value)) return PASS;
  const name = foreignName(matcher);
  if (name === 'ArrayOf') return all(walk.list(value).map((element, index) => at(index, diff.check(element, sample))));
  const isAffordable = name === 'ArrayContaining' && isArray(sample) && sample.length * value.length <= MAX_PAIRS_TRIED;
  return isAffordable ? all(diff.missingMembers(value, sample)) : PASS;
}

/** What a matcher from `expect.extend` says of the value. */
function messageFrom(matcher: Bag, value: unknown): string | undefined {
  const [, not, name] = /^(not\.)?(\w+)$/.exec(foreignName(matcher)) ?? [];
  const { sample: args } = matcher;
  return name !== undefined && isArray(args)
    ? shared.host?.messageOf?.({ name, isNot: not !== undefined, value, args })
    : undefined;
}

/** The messages of the schema that Vitest's `expect.schemaMatching` has just asked, a line each. */
function issuesOf(matcher: Bag): string | undefined {
  const issues =
    foreignName(matcher) === 'SchemaMatching' && isObject(matcher.result) ? matcher.result.issues : undefined;
  if (!isArray(issues)) return undefined;
  const lineOf = ({ message, path = [] }: { message: string; path?: unknown[] }): string => {
    const keys = path.map((step) => (isObject(step) ? step.key : step) as PropertyKey);
    return keys.length > 0 ? `${printPath(keys)}: ${message}` : message;
  };
  return (issues as { message: string }[]).map(lineOf).join('\n');
}

export function explainForeign(walk: Comparer, matcher: object, value: unknown): Outcome {
  const bag = matcher as Bag;
  if (bag.$$typeof !== ASYMMETRIC) return walk.differ(value, matcher);
  const ofParts = walk.inMode(walk.mode, () => explainParts(walk, bag, value));
  if (!ofParts.pass && !ofParts.errored) return ofParts;
  const issues = issuesOf(bag);
  const details: Partial<Finding> = {
    expected: matcher,
    received: value,
    quote: () => issues ?? messageFrom(bag, value),
  };
  return walk.fail(details as FailureDetails);
}

/** Whether explaining a failure of this matcher can show more than its description. */
export function hasReasons(matcher: object): boolean {
  return /^(ObjectContaining|ArrayContaining|ArrayOf)$/.test(
    (matcher as Bag).$$typeof === ASYMMETRIC ? foreignName(matcher) : '',
  );
}
