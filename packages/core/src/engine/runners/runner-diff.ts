// Finds where two values differ by a runner's equality, which itself only answers yes or no. For `{ a: 1, b: 2 }`
// against `{ a: 1, b: 3 }`, it asks the runner about `a` and about `b`, and goes on into the part that is unequal.
// So it lists nothing that the runner would have accepted.
import { kindOf } from '../../kinds/kind-of.ts';
import type { AnyMap, Comparer } from '../../kinds/kind.ts';
import { type Closest, closestElement, closestFirst } from '../../pairing/closest.ts';
import { print } from '../../print/value.ts';
import { type Definition, innerMatcher, isMatcher } from '../../protocol/matcher.ts';
import { all, at, type Fault, MISS, ofPair, type Outcome, PASS } from '../../protocol/outcome.ts';
import { EQUAL } from '../../protocol/rules.ts';
import { noElementMatches, unexpectedElement } from '../../report/explain-elements.ts';
import { explainKeys, nearKey, unexpectedKey } from '../../report/explain-keys.ts';
import { isShownWhole, notOfItsClass } from '../../report/explain-wholes.ts';
import { isStrictlySameClass } from '../../values/classes.ts';
import { isArray } from '../../values/intrinsics.ts';
import { isOwnEnumerable, ownKeys } from '../../values/keys.ts';
import { type Bag, isObject, isPlainObject, tagOf } from '../../values/objects.ts';
import { PairTable } from '../../values/pair-table.ts';

export interface RunnerEquals {
  accepts(value: unknown, pattern: unknown): boolean;
  /** Inherited keys count, as in `toMatchObject`. */
  readonly isPartial?: boolean;
  /** Classes count, as in `toStrictEqual`. */
  readonly isStrict?: boolean;
}

/** Each level asks the runner about all that lies below it, so beyond these a pair is shown whole. */
const MAX_OBJECTS = 20_000;
const MAX_LEVELS = 60;
const MAX_PAIRS_OF_MEMBERS = 1_000_000;

/**
 * Wraps a part of the pattern as a matcher that asks the runner, so that our own code can align lists of such parts and
 * find the closest element.
 */
const AS_THE_RUNNER: Definition = {
  name: 'explain',
  describe: (pattern) => print(pattern),
  implies: (pattern) => [pattern],
  match: (value, pattern, diff) => (diff as RunnerDiff).check(value, pattern),
};

export class RunnerDiff {
  private readonly ancestors: [value: Bag, pattern: Bag][] = [];
  /** Holds the pairs met since the first cycle. From then on, each pair is explained only on the first route to it. */
  private seen: PairTable<{ value: Bag; pattern: Bag }> | undefined;
  private repeats = 0;
  private objectsLeft = MAX_OBJECTS;

  constructor(
    private readonly comparer: Comparer,
    private readonly runner: RunnerEquals,
  ) {}

  check(value: unknown, pattern: unknown): Outcome {
    return this.runner.accepts(value, pattern) ? PASS : this.explain(value, pattern);
  }

  /** Explains a pair that the runner has found unequal. */
  explain(value: unknown, pattern: unknown): Outcome {
    const { comparer, repeats } = this;
    if (!comparer.explaining) return MISS;
    const inside = isMatcher(pattern)
      ? comparer.check(value, pattern)
      : isObject(value) && isObject(pattern)
        ? this.enter(value, pattern)
        : PASS;
    if (!inside.pass && !inside.errored) return inside;
    return inside.pass && this.repeats > repeats ? PASS : comparer.differ(value, pattern);
  }

  /** Returns a failure for each pattern that no element equals. */
  missingMembers(
    elements: readonly unknown[],
    patterns: readonly unknown[],
    closestFound = new Set<number>(),
  ): Outcome[] {
    const { comparer, runner } = this;
    const unmatched = this.unmatched(elements, patterns);
    const closestTo = (index: number): Closest | undefined => {
      const pattern = patterns[index];
      const candidates = unmatched.filter((element) => !closestFound.has(element));
      return closestElement(comparer, isObject(pattern) ? this.wrap(pattern) : pattern, EQUAL, elements, candidates);
    };
    const missing = [...patterns.keys()].filter(
      (index) => !elements.some((element) => runner.accepts(element, patterns[index])),
    );
    const outcomes = new Map<number, Outcome>();
    for (const index of closestFirst(comparer, missing, closestTo)) {
      const closest = comparer.investigate(() => closestTo(index));
      if (closest) closestFound.add(closest.index);
      outcomes.set(index, noElementMatches(comparer, patterns, index, { closest, among: elements }));
    }
    return missing.map((index) => outcomes.get(index)!);
  }

  /** Checks each key of the pattern, as `objectContaining` and `toMatchObject` do. */
  listedKeys(value: Bag, pattern: Bag, seesInherited: boolean, mayBeMissing: (key: PropertyKey) => boolean): Outcome[] {
    const { comparer } = this;
    const outcomes = ownKeys(pattern).map((key) => {
      if (seesInherited ? key in value : isOwnEnumerable(value, key))
        return at(key, this.check(value[key], pattern[key]));
      const details = {
        kind: 'missing',
        expected: pattern[key],
        received: undefined,
        note: nearKey(key, value, pattern),
      } as const;
      return mayBeMissing(key) ? PASS : at(key, comparer.fail(details));
    });
    return [explainKeys(comparer, value, pattern, outcomes, EQUAL)];
  }

  private unmatched(elements: readonly unknown[], patterns: readonly unknown[]): number[] {
    return [...elements.keys()].filter(
      (index) => !patterns.some((pattern) => this.runner.accepts(elements[index], pattern)),
    );
  }

  wrap(pattern: unknown): object {
    return innerMatcher(AS_THE_RUNNER, pattern, this);
  }

  /** Explains two objects by their parts. `PASS` means that no part was found to blame, and not that they are equal. */
  private enter(value: Bag, pattern: Bag): Outcome {
    const { comparer, ancestors } = this;
    const isCycle = ancestors.some(([a, b]) => a === value && b === pattern);
    if (isCycle) this.seen ??= new PairTable();
    if (isCycle || this.seen?.candidatesFor(value, pattern)?.some((entry) => entry.value === value)) {
      this.repeats++;
      return PASS;
    }
    this.seen?.add({ value, pattern });
    const isWhole = comparer.hasTesters && comparer.askTesters(value, pattern) !== undefined;
    if (isWhole || --this.objectsLeft < 0 || ancestors.length > MAX_LEVELS || isShownWhole(value, pattern)) return PASS;
    if (this.runner.isStrict && !isStrictlySameClass(value, pattern)) return notOfItsClass(comparer, value, pattern);
    ancestors.push([value, pattern]);
    try {
      const outcome = this.parts(value, pattern);
      return outcome.pass ? outcome : ofPair(outcome as Fault, { value, pattern, rules: this.runner });
    } finally {
      ancestors.pop();
    }
  }

  private parts(value: Bag, pattern: Bag): Outcome {
    const { comparer, runner } = this;
    const [kind, kindOfValue] = [kindOf(pattern), kindOf(value)];
    if (isArray(pattern) && isArray(value))
      return comparer.asLists(
        comparer.list(value),
        Array.from(comparer.list(pattern), (part) => this.wrap(part)),
        EQUAL,
      );
    if (kind === kindOfValue && kind.entries) return this.entries(kind.entries(value), kind.entries(pattern));
    if (kind === kindOfValue && kind.members) return this.members([...kind.members(value)], [...kind.members(pattern)]);
    const isShape = runner.isPartial === true && isPlainObject(pattern);
    if (!isShape && !(kind.isRecord && kindOfValue.isRecord && tagOf(value) === tagOf(pattern))) return PASS;
    const surplus = ownKeys(value).filter(
      (key) => !isOwnEnumerable(pattern, key) && !runner.accepts({ [key]: value[key] }, {}),
    );
    return all([
      ...this.listedKeys(value, pattern, runner.isPartial === true, (key) =>
        runner.accepts({}, { [key]: pattern[key] }),
      ),
      ...surplus.map((key) => at(key, unexpectedKey(comparer, value[key]))),
    ]);
  }

  private members(elements: readonly unknown[], patterns: readonly unknown[]): Outcome {
    if (elements.length * patterns.length > MAX_PAIRS_OF_MEMBERS) return PASS;
    const shown = new Set<number>();
    const missing = this.missingMembers(elements, patterns, shown);
    const unmatched = this.unmatched(elements, patterns).filter((index) => !shown.has(index));
    return all([...missing, ...unmatched.map((index) => unexpectedElement(this.comparer, index, elements[index]))]);
  }

  private entries(map: AnyMap, patterns: AnyMap): Outcome {
    const hasObjectKey = [...map.keys(), ...patterns.keys()].some(isObject);
    if (hasObjectKey) return this.members([...map], [...patterns]);
    return this.comparer.asMaps(map, new Map(Array.from(patterns, ([key, part]) => [key, this.wrap(part)])), EQUAL);
  }
}
