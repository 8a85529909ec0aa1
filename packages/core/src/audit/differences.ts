// Finds a part in which two values certainly differ, although the runner has found them equal. It looks only where a
// runner is known to be blind, and reads fields by their descriptors, so that it runs no getter by accident.
import type { RunnerTools } from '../adapter/explain.ts';
import { containedSample, foreignName, isAsymmetric } from '../protocol/matcher.ts';
import { type Accessor, isInternalName } from '../values/classes.ts';
import { getOwnPropertyDescriptor, getPrototypeOf, isArray, iteratorKey, stringKeys } from '../values/intrinsics.ts';
import { type Bag, isObject, isObjectOrFunction, isPlainObject, tagOf } from '../values/objects.ts';
import type { PathStep } from '../values/paths.ts';
import { builtInOf } from './built-ins.ts';
import { engine } from './late-engine.ts';
import { mayBeEqual } from './may-be-equal.ts';

export interface Difference {
  readonly path: readonly PathStep[];
  readonly value: unknown;
  readonly pattern: unknown;
  /** The difference lies in what a class shows of its private state. */
  readonly isPrivate?: boolean;
}

/** A getter may derive new instances without end, as `negated` does. */
const MAX_GETTERS_DEEP = 2;

function under(step: PathStep, difference: Difference | undefined): Difference | undefined {
  return difference && { ...difference, path: [step, ...difference.path] };
}

function underEntry(key: unknown, difference: Difference | undefined): Difference | undefined {
  return difference && under(engine().entryStep(key), difference);
}

export class Differences {
  private readonly seen = new Map<object, Set<object>>();
  /** Counts the places where the runner may have accepted something other than an equal value. */
  private leniencies = 0;
  private matchersMet = 0;
  private gettersDeep = 0;

  constructor(private readonly tools: RunnerTools) {}

  /** With `isUnseen`, the runner may not have looked at this pair, so unlike primitives count too. */
  between(value: unknown, pattern: unknown, isUnseen = false): Difference | undefined {
    if (value === pattern || (value !== value && pattern !== pattern)) return undefined;
    const difference = this.inPair(value, pattern, isUnseen);
    if (!difference || !this.isDecidedByTester(value, pattern)) return difference;
    return this.lenient();
  }

  /** The runner has found the pattern among the candidates. This gives a difference if none of them really equals it. */
  amongAll(candidates: readonly unknown[], pattern: unknown): Difference | undefined {
    if (!isObject(pattern) || candidates.includes(pattern)) return undefined;
    const differences = Array.from(candidates, (candidate) => new Differences(this.tools).between(candidate, pattern));
    if (!differences.some(Boolean)) return undefined;
    let first: Difference | undefined;
    for (const [index, difference] of differences.entries()) {
      if (candidates.length > 1 && !mayBeEqual(this.tools, candidates[index], pattern)) continue;
      if (!difference) return undefined;
      first ??= under(index, difference);
    }
    return first;
  }

  private lenient(): undefined {
    this.leniencies++;
    return undefined;
  }

  private inPair(value: unknown, pattern: unknown, isUnseen: boolean): Difference | undefined {
    if (isAsymmetric(pattern) || isAsymmetric(value)) {
      this.leniencies++;
      this.matchersMet++;
      return isAsymmetric(pattern) && isObject(value) ? this.inSample(value, pattern) : undefined;
    }
    const whole = { path: [], value, pattern };
    if (!isObject(pattern)) return isUnseen && typeof pattern !== 'function' ? whole : this.lenient();
    // `toMatchObject` asks for the keys of an object, and so for nothing if it has none.
    if (!isObjectOrFunction(value)) return isUnseen || stringKeys(pattern).length === 0 ? whole : this.lenient();
    if (builtInOf(pattern)) return this.inBuiltIn(value, pattern);
    const seenWith = this.seen.get(pattern) ?? new Set();
    if (seenWith.has(value)) return undefined;
    this.seen.set(pattern, seenWith.add(value));
    return this.inObject(value, pattern, isUnseen);
  }

  private isDecidedByTester(value: unknown, pattern: unknown): boolean {
    const { equals, customTesters = [] } = this.tools;
    return customTesters.some((tester) => tester.call({ equals }, value, pattern, [...customTesters]) !== undefined);
  }

  /** Looks into `expect.objectContaining` and `expect.arrayContaining`. */
  private inSample(value: Bag, matcher: object): Difference | undefined {
    const { sample, inverse } = matcher as Bag;
    if (inverse !== false || !isObject(sample)) return undefined;
    if (containedSample(matcher)) return this.inFields(value, sample, false);
    if (!isArray(value) || !isArray(sample) || foreignName(matcher) !== 'ArrayContaining') return undefined;
    return firstOf(sample, (pattern) => this.amongAll(value, pattern));
  }

  private inBuiltIn(value: Bag, pattern: Bag): Difference | undefined {
    const whole = { path: [], value, pattern };
    const builtIn = builtInOf(pattern)!;
    // An instance of another class may be a polyfill or a wrapper, and the runner compares the elements of a typed array.
    if (builtInOf(value) !== builtIn) {
      const isOtherSort = builtInOf(value) !== undefined || isArray(value) || isPlainObject(value);
      return isOtherSort && stringKeys(pattern).length === 0 ? whole : undefined;
    }
    if (builtIn.differ(value, pattern, Boolean(this.tools.customTesters?.length))) return whole;
    if (tagOf(pattern) !== 'Map') return undefined;
    const [entries, patterns] = [value, pattern].map((map) => new Map(Map.prototype.entries.call(map)));
    return firstOf(patterns!, ([key, part]) =>
      entries!.has(key) ? underEntry(key, this.between(entries!.get(key), part, true)) : undefined,
    );
  }

  private inObject(value: Bag, pattern: Bag, isUnseen: boolean): Difference | undefined {
    if (isArray(pattern) && isArray(value) && isUnseen && value.length !== pattern.length)
      return { path: [], value, pattern };
    if (isArray(pattern)) return this.inFields(value, pattern, isUnseen);
    // The runners do not compare these by their fields, which are mostly bookkeeping.
    if (iteratorKey in pattern || 'nodeType' in pattern || pattern instanceof Error || tagOf(pattern) === 'Error')
      return this.lenient();
    const { leniencies } = this;
    const inFields = this.inFields(value, pattern, isUnseen);
    // What a class shows may follow from its public fields, so those must be equal outright.
    if (inFields || this.leniencies > leniencies || isPlainObject(pattern)) return inFields;
    if (getPrototypeOf(value) !== getPrototypeOf(pattern) || this.gettersDeep === MAX_GETTERS_DEEP) return undefined;
    const accessors = engine().accessorsOfHiddenState(value, pattern);
    if (accessors.length === 0 || this.isDecidedByTester(value, pattern)) return undefined;
    const { matchersMet } = this;
    const differences = accessors.map((each) => this.inResults(value, pattern, each));
    // A matcher in a private field, as in `new Money(expect.any(Number))`, spoils all that is derived from it.
    return this.matchersMet > matchersMet ? undefined : differences.find(Boolean);
  }

  private inFields(value: Bag, pattern: Bag, isUnseen: boolean): Difference | undefined {
    const keys = stringKeys(pattern);
    if (keys.length !== stringKeys(value).length) this.leniencies++;
    return firstOf(keys, (key) => {
      const [field, expected] = [getOwnPropertyDescriptor(value, key), getOwnPropertyDescriptor(pattern, key)!];
      if (!field || !('value' in field && 'value' in expected)) return this.lenient();
      return under(key, this.between(field.value, expected.value, isUnseen && !isInternalName(key)));
    });
  }

  private inResults(value: Bag, pattern: Bag, accessor: Accessor): Difference | undefined {
    const read = (instance: Bag): { value: unknown; threw: boolean } => engine().resultOf(instance, accessor);
    const [found, expected] = [read(value), read(pattern)];
    if (found.threw || expected.threw) return undefined;
    this.gettersDeep++;
    const difference = this.between(found.value, expected.value, true);
    // An accessor that differs from itself follows a clock or a counter.
    const isCertain =
      difference &&
      !this.between(found.value, read(value).value, true) &&
      !this.between(expected.value, read(pattern).value, true);
    this.gettersDeep--;
    const { name, isGetter } = accessor;
    const step = isGetter ? name : { key: name, text: () => `.${name}()` };
    return isCertain ? under(step, { ...difference, isPrivate: true }) : undefined;
  }
}

function firstOf<Item>(items: Iterable<Item>, find: (item: Item) => Difference | undefined): Difference | undefined {
  for (const item of items) {
    const difference = find(item);
    if (difference) return difference;
  }
  return undefined;
}
