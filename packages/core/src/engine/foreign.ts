// The verdict of another library's matcher is its own. This only finds the reason for a "no".
import type { Comparer } from '../kinds/kind.ts';
import { ASYMMETRIC, containedSample, foreignName } from '../protocol/matcher.ts';
import { all, at, type FailureDetails, type Finding, type Outcome, PASS } from '../protocol/outcome.ts';
import { shared } from '../protocol/shared-state.ts';
import { isArray } from '../values/intrinsics.ts';
import { type Bag, isObjectOrFunction } from '../values/objects.ts';
import { RunnerDiff } from './runner-diff.ts';

const MAX_PAIRS_TRIED = 1_000_000;

function explainParts(walk: Comparer, matcher: Bag, value: unknown): Outcome {
  const { sample, inverse } = matcher;
  const refusal = new RunnerDiff(walk, { accepts: (part, pattern) => walk.byRunner(part, pattern) });
  const shape = containedSample(matcher);
  if (shape) return isObjectOrFunction(value) ? all(refusal.listedKeys(value, shape, true, () => false)) : PASS;
  if (inverse !== false || !isArray(value)) return PASS;
  const name = foreignName(matcher);
  if (name === 'ArrayOf')
    return all(walk.list(value).map((element, index) => at(index, refusal.check(element, sample))));
  const isAffordable = name === 'ArrayContaining' && isArray(sample) && sample.length * value.length <= MAX_PAIRS_TRIED;
  return isAffordable ? all(refusal.missingMembers(value, sample)) : PASS;
}

/** What a matcher from `expect.extend` says of the value. */
function messageFrom(matcher: Bag, value: unknown): string | undefined {
  const [, not, name] = /^(not\.)?(\w+)$/.exec(foreignName(matcher)) ?? [];
  const { sample: args } = matcher;
  return name !== undefined && isArray(args)
    ? shared.host?.messageOf?.({ name, isNot: not !== undefined, value, args })
    : undefined;
}

export function explainForeign(walk: Comparer, matcher: object, value: unknown): Outcome {
  const bag = matcher as Bag;
  if (bag.$$typeof !== ASYMMETRIC) return walk.differ(value, matcher);
  const ofParts = walk.inMode(walk.mode, () => explainParts(walk, bag, value));
  if (!ofParts.pass && !ofParts.errored) return ofParts;
  const details: Partial<Finding> = { expected: matcher, received: value, quote: () => messageFrom(bag, value) };
  return walk.fail(details as FailureDetails);
}

/** Whether a closer look at a "no" of this matcher can show more than its description. */
export function hasReasons(matcher: object): boolean {
  return /^(ObjectContaining|ArrayContaining|ArrayOf)$/.test(
    (matcher as Bag).$$typeof === ASYMMETRIC ? foreignName(matcher) : '',
  );
}
