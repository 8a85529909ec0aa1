// A foreign matcher is one of a runner or of another library. It gives its own verdict, and this file only finds the
// reason why it failed.
import type { Comparer } from '../../kinds/kind.ts';
import { printPath } from '../../print/path.ts';
import { ASYMMETRIC, containedSample, foreignName } from '../../protocol/matcher.ts';
import { all, at, type FailureDetails, type Finding, type Outcome, PASS } from '../../protocol/outcome.ts';
import { shared } from '../../protocol/shared-state.ts';
import { isArray } from '../../values/intrinsics.ts';
import { type Bag, isObject, isObjectOrFunction } from '../../values/objects.ts';
import { RunnerDiff } from './runner-diff.ts';

const MAX_PAIRS_TRIED = 1_000_000;

function explainParts(comparer: Comparer, matcher: Bag, value: unknown): Outcome {
  const { sample, inverse } = matcher;
  const diff = new RunnerDiff(comparer, { accepts: (part, pattern) => comparer.byRunner(part, pattern) });
  const shape = containedSample(matcher);
  if (shape) return isObjectOrFunction(value) ? all(diff.listedKeys(value, shape, true, () => false)) : PASS;
  if (inverse !== false || !isArray(value)) return PASS;
  const name = foreignName(matcher);
  if (name === 'ArrayOf')
    return all(comparer.list(value).map((element, index) => at(index, diff.check(element, sample))));
  const isAffordable = name === 'ArrayContaining' && isArray(sample) && sample.length * value.length <= MAX_PAIRS_TRIED;
  return isAffordable ? all(diff.missingMembers(value, sample)) : PASS;
}

/** Returns the message that a matcher from `expect.extend` has for the value. */
function messageFrom(matcher: Bag, value: unknown): string | undefined {
  const [, not, name] = /^(not\.)?(\w+)$/.exec(foreignName(matcher)) ?? [];
  const { sample: args } = matcher;
  return name !== undefined && isArray(args)
    ? shared.host?.messageOf?.({ name, isNot: not !== undefined, value, args })
    : undefined;
}

/** Returns the issues that Vitest's `expect.schemaMatching` kept from its last match, one on each line. */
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

export function explainForeign(comparer: Comparer, matcher: object, value: unknown): Outcome {
  const bag = matcher as Bag;
  if (bag.$$typeof !== ASYMMETRIC) return comparer.differ(value, matcher);
  const ofParts = comparer.inMode(comparer.mode, () => explainParts(comparer, bag, value));
  if (!ofParts.pass && !ofParts.errored) return ofParts;
  const issues = issuesOf(bag);
  const details: Partial<Finding> = {
    expected: matcher,
    received: value,
    quote: () => issues ?? messageFrom(bag, value),
  };
  return comparer.fail(details as FailureDetails);
}

/** Whether explaining a failure of this matcher can show more than its description. */
export function hasReasons(matcher: object): boolean {
  return /^(ObjectContaining|ArrayContaining|ArrayOf)$/.test(
    (matcher as Bag).$$typeof === ASYMMETRIC ? foreignName(matcher) : '',
  );
}
