import { atMost, onePattern, required, requirement } from '../../engine/authoring/arguments.ts';
import { defineMatcher } from '../../engine/authoring/define-matcher.ts';
import { evaluate } from '../../engine/evaluate.ts';
import { ElementIndex } from '../../pairing/element-index.ts';
import { describeList, describeShape } from '../../print/patterns.ts';
import { print, printForSnapshot } from '../../print/value.ts';
import { asWritten, type MatchContext } from '../../protocol/context.ts';
import { misuse, pointAtCaller } from '../../protocol/errors.ts';
import { factoryName, isMatcher, specOf } from '../../protocol/matcher.ts';
import { atPath, type Outcome, outputOf } from '../../protocol/outcome.ts';
import { shared } from '../../protocol/shared-state.ts';
import { renderReport } from '../../report/report.ts';
import { chooseStyles } from '../../report/styles.ts';
import type { MatcherFor, Unchecked } from '../../types/matcher.ts';
import { type Bag, isObject, isPlainObject, isThenable } from '../../values/objects.ts';
import { ANY_KEYS, parsePath, type PathStep } from '../../values/paths.ts';
import { type Replace, replaceParts } from './replace-parts.ts';

const MASKS = requirement<Bag | unknown[]>(
  'an object of paths and patterns, such as { "rows.*.id": aUuid() }, or a list of matchers, such as [aUuid()]',
  (value) =>
    Array.isArray(value)
      ? // A factory that was not called gets its own error later.
        value.length > 0 && Array.from(value).every((each) => isMatcher(each) || factoryName(each))
      : isPlainObject(value) && !isMatcher(value) && Object.keys(value).every((path) => parsePath(path)),
);

/** A report spells out each path, so mismatches all along a long chain would take quadratic memory. */
const MAX_STEPS = 1_000_000;

/** Collects what is wrong with the masks of one call. */
class Faults {
  private readonly outcomes: Outcome[] = [];
  private steps = 0;

  constructor(private readonly context: MatchContext) {}

  add(outcome: Outcome, path: readonly PathStep[] = []): void {
    if (outcome.pass || this.steps > MAX_STEPS) return;
    this.steps += path.length;
    this.outcomes.push(atPath(path, outcome));
  }

  addUnlessOptional(pattern: unknown, problem: string, wrapped: string): void {
    if (this.context.checkMissing(pattern).pass) return;
    const message = `${problem}. If that may be, wrap ${wrapped} in optional(…).`;
    this.add(this.context.fail({ kind: 'missing', expected: pattern, message }));
  }

  orElse(copy: () => unknown): Outcome {
    return this.outcomes.length > 0 ? this.context.all(this.outcomes) : this.context.produce(copy());
  }
}

const maskingPaths = defineMatcher({
  name: 'masked',
  describe: (masks: Bag) => `a value with ${describeShape(masks)}`,
  match(value: unknown, masks: Bag) {
    const faults = new Faults(this);
    let copy = value;
    for (const [path, pattern] of Object.entries(masks)) {
      // As in `ignore`, a key that is spelt like the whole path counts too.
      const rules = { ignore: [parsePath(path, true)!, [path]] };
      const text = `<${printForSnapshot(pattern)}>`;
      const mask = (): string => text;
      let reached = 0;
      // The parts are checked in the original, where no other path has replaced them.
      const inOriginal = replaceParts(value, rules, (part, steps) => {
        reached++;
        faults.add(this.check(part, pattern), steps);
        return mask;
      });
      if (reached === 0) faults.addUnlessOptional(pattern, `The path ${print(path)} reaches nothing`, 'its pattern');
      copy = (copy === value ? inOriginal : replaceParts(copy, rules, () => mask))();
    }
    return faults.orElse(() => copy);
  },
});

/** Gives equal parts one number, counted from 1 in the order of their first appearance. */
function numbersOf(context: MatchContext, parts: readonly unknown[]): Map<unknown, number> {
  const distinct = [...new Set(parts)];
  const index = new ElementIndex(distinct, context);
  const numbers = new Map<unknown, number>();
  let count = 0;
  for (const part of distinct) {
    if (numbers.has(part)) continue;
    numbers.set(part, ++count);
    // The Set has joined equal primitives already.
    if (!isObject(part)) continue;
    for (const other of index.possible(part).members.map((position) => distinct[position]))
      if (!numbers.has(other) && asWritten(context, () => context.probe(other, part)).pass) numbers.set(other, count);
  }
  return numbers;
}

/** `optional` also matches `null` and `undefined`, which a snapshot should go on showing. */
function withoutOptional(context: MatchContext, matcher: unknown): unknown {
  const spec = specOf(matcher);
  return spec?.definition.name === 'optional' && context.checkMissing(matcher).pass ? spec.args[0] : matcher;
}

const EVERYWHERE = { ignore: [[ANY_KEYS]] };

const maskingMatches = defineMatcher({
  name: 'masked',
  describe: (matchers: readonly unknown[]) => `a value with parts that match ${describeList(matchers)}`,
  match(value: unknown, matchers: readonly unknown[]) {
    const faults = new Faults(this);
    const masks = matchers.map((given) => {
      const pattern = withoutOptional(this, given);
      return { given, pattern, label: printForSnapshot(pattern) };
    });
    const unused = new Set(masks);
    // Two matchers with one description share their numbers, or unequal parts would read alike.
    const partsByLabel = new Map(masks.map(({ label }) => [label, [] as unknown[]]));
    const numbersByLabel = new Map<string, Map<unknown, number>>();
    const maskOf: Replace = (part, steps) => {
      const mask = masks.find(({ pattern }) => {
        const outcome = this.probe(part, pattern);
        if (outcome.errored) faults.add(outcome, steps);
        return outcome.pass;
      });
      if (!mask) return undefined;
      unused.delete(mask);
      partsByLabel.get(mask.label)!.push(part);
      return () => `<${mask.label} #${numbersByLabel.get(mask.label)!.get(part)}>`;
    };
    const copy = replaceParts(value, EVERYWHERE, maskOf, { withKeys: true });
    for (const { given } of unused) faults.addUnlessOptional(given, `Nothing is masked as ${print(given)}`, 'it');
    for (const [label, parts] of partsByLabel) numbersByLabel.set(label, numbersOf(this, parts));
    return faults.orElse(copy);
  },
});

/**
 * For a snapshot: a copy of the value in which the part at each path is checked, and replaced by the description of
 * its pattern. `*` stands for any key or index, and `**` for any number of them. A mismatch throws the report, and so
 * does a path that reaches nothing, unless its pattern is `optional`. The value itself is never changed.
 *
 * With a list of matchers, each part at any depth is masked by the first that matches it; an object's keys are not.
 * Equal parts get the same number, so the snapshot shows which id refers to which. A matcher that masks nothing throws,
 * unless it is `optional`.
 *
 * @example
 * const user = { id: crypto.randomUUID(), name: 'Ada' };
 * expect(masked([user], { '*.id': aUuid() })).toEqual([{ id: '<a UUID>', name: 'Ada' }]);
 * expect(masked({ user, order: { id: crypto.randomUUID(), userId: user.id } }, [aUuid()])).toEqual({
 *   user: { id: '<a UUID #1>', name: 'Ada' },
 *   order: { id: '<a UUID #2>', userId: '<a UUID #1>' },
 * });
 */
export function masked(
  value: unknown,
  masks: Readonly<Record<string, unknown>> | readonly MatcherFor<Unchecked>[],
): unknown;
export function masked(...given: unknown[]): unknown {
  atMost('masked', 2, given, 'Put the matchers in one array.');
  const [value, masks] = [given[0], required('masked', 'the second argument', given[1], MASKS)];
  onePattern('masked')(masks);
  if (isThenable(value)) throw misuse('masked', 'the value is a promise. Await it first.');
  const outcome = evaluate(value, Array.isArray(masks) ? maskingMatches(masks) : maskingPaths(masks));
  if (outcome.pass) return outputOf(outcome, value);
  const call = { opening: 'masked(', middle: ', ', argument: Array.isArray(masks) ? 'matchers' : 'paths' };
  const sides = { expected: masks, received: value, negated: false };
  throw pointAtCaller(new Error(renderReport(call, outcome, sides, chooseStyles(shared.host?.styles?.()))), masked);
}
