// The index finds the elements that hold a pattern's literals, so that a matcher need not try every pair. It is a
// decision tree that grows on demand. For `{ role: 'admin', id: 7 }` it partitions all elements by "role", partitions
// the bucket of 'admin' by "id", and stops as soon as one element is left. Later patterns reuse those partitions, and
// start with "id", since that has singled out an element. The index only rules elements out: the matcher confirms each
// pair.
import { inner, type MatchContext } from '../protocol/context.ts';
import { type Projection, projectionOf, type Step, UNKNOWN } from '../protocol/projection.ts';
import { EQUAL, type Rules } from '../protocol/rules.ts';
import { getOwnPropertyNames, getPrototypeOf, objectPrototype } from '../values/intrinsics.ts';
import { wasMutated } from '../values/mutations.ts';
import { mayBeProxy } from '../values/node-util.ts';
import { isObject } from '../values/objects.ts';
import { Bucket } from './buckets.ts';
import { type Literal, literalsOf, plainLiteralAt } from './literals.ts';
import { Candidates } from './matching.ts';
import { mayErr, mayPass, requiredTestIn } from './part-tests.ts';
import { Selector } from './selector.ts';
import { Signatures } from './signatures.ts';

/** Up to this many elements, trying each is cheaper than indexing them. In a graph, no try is cheap. */
const SMALL_COLLECTION = 4;
/** `possible` passes over a literal that leaves more elements undecided, as such lists would take quadratic memory. */
const MAX_UNDECIDED = 100;
/** From this many partitions of a bucket on, it pays to ask first which elements have a key at all. */
const MANY_PARTITIONS = 16;

/** What is left of the elements after some of a pattern's literals. */
interface Remainder {
  /** The elements that hold those literals. */
  readonly bucket: Bucket;
  /** Lists of further elements that may match, though they do not show one of the literals. */
  readonly undecided: readonly (readonly number[])[];
}

export class ElementIndex {
  readonly everything: Bucket;
  private readonly start: Remainder;
  /** Under a custom equality tester, an element without the literals may match too. */
  private readonly hasTesters: boolean;
  private readonly isTooSmall: boolean;
  private readonly withAccessors: boolean;
  readonly root: Selector;
  /** The first selector of fields that has singled out an element, and the first of a getter or method. */
  private id: Selector | undefined;
  private accessorId: Selector | undefined;
  private hasLeftUndecided = false;
  private signatures: Signatures | undefined;

  constructor(
    private readonly elements: readonly unknown[],
    private readonly context: MatchContext,
    forgivesSlips = inner(context).doubts?.isForgiving === true,
  ) {
    const { isSecondOpinion } = inner(context);
    this.root = new Selector({ forgivesSlips, isSecondOpinion });
    this.withAccessors = !isSecondOpinion;
    const members: number[] = [];
    for (let index = 0; index < elements.length; index++) members.push(index);
    this.everything = new Bucket(members);
    this.start = { bucket: this.everything, undecided: [] };
    this.hasTesters = context.hasTesters;
    this.isTooSmall = elements.length <= (inner(context).inGraph ? 1 : SMALL_COLLECTION);
  }

  /** Whether each call of `likely` so far has given every element that can match. */
  get isComplete(): boolean {
    return this.isTooSmall || !(this.hasTesters || this.hasLeftUndecided);
  }

  /** The elements to try first, in rising order. */
  likely(pattern: unknown, rules: Rules): Candidates {
    const { bucket, undecided } = this.lookUp(pattern, rules, Infinity);
    this.hasLeftUndecided ||= undecided.length > 0;
    return bucket;
  }

  /** The one element that has the id of a plain record. `likely` would give the same, after far more work. */
  withIdOf(pattern: unknown, rules: Rules): number | undefined {
    const value = this.plainIdOf(pattern, rules);
    return value === undefined ? undefined : this.everything.partitionBy(this.id!, this.elements).soleHolder(value);
  }

  /** Every element that can match, in rising order. */
  possible(pattern: unknown, rules: Rules = EQUAL): Candidates {
    if (this.hasTesters) return this.everything;
    const { bucket, undecided } = this.lookUp(pattern, rules, MAX_UNDECIDED);
    if (undecided.length === 0) return bucket;
    return new Candidates(unionOf([bucket.members, ...undecided]));
  }

  /** The same as `possible`, less those that fail a test of one part. It is for a caller that keeps no such list. */
  sifted(pattern: unknown): readonly number[] {
    const { members } = this.possible(pattern);
    const test = members.length > SMALL_COLLECTION && !this.hasTesters && requiredTestIn(pattern, this.root);
    if (!test || test.selector === this.root) return members;
    const passes = mayPass(this.context, test);
    return members.filter((member) => passes(this.elements[member]));
  }

  /** Every element that can match, or on which the pattern can meet an error that no earlier pattern would have met. */
  possibleOrThrowing(pattern: unknown, rules: Rules = EQUAL): readonly number[] {
    const { context, elements, everything } = this;
    const predicates =
      rules === EQUAL ? (this.signatures ??= new Signatures(this.root)).newPredicatesIn(pattern) : undefined;
    if (!predicates) return everything.members;
    if (predicates.length === 0) return this.sifted(pattern);
    const erring = predicates.flatMap((test) =>
      everything.members.filter((member) => mayErr(context, test, elements[member])),
    );
    return unionOf([this.possible(pattern).members, erring]);
  }

  /** The pattern's literal under the id's selector, where that can be read without `literalsOf`. */
  private plainIdOf(pattern: unknown, rules: Rules): unknown {
    return this.id && rules === EQUAL ? plainLiteralAt(pattern, this.id) : undefined;
  }

  private lookUp(pattern: unknown, rules: Rules, maxUndecided: number): Remainder {
    const { id, root } = this;
    let left = this.start;
    if (this.isTooSmall) return left;
    const value = this.plainIdOf(pattern, rules);
    if (value !== undefined) left = this.narrow(left, { selector: id!, value }, maxUndecided);
    else if (id) left = this.narrowToOne(left, literalsOf(pattern, rules, root, { toward: id }), maxUndecided);
    if (left.bucket.members.length <= 1) return left;
    const literals = literalsOf(pattern, rules, root, {
      withAccessors: this.withAccessors,
      firstAccessor: this.accessorId,
    });
    return this.narrowToOne(left, literals, maxUndecided);
  }

  /** Narrows by one literal after another, until at most one element is left. */
  private narrowToOne(left: Remainder, literals: Iterable<Literal>, maxUndecided: number): Remainder {
    for (const literal of literals) {
      const { selector } = literal;
      if (!selector.isGuess && this.bucketToPartition(left, selector).wouldExceed(MANY_PARTITIONS, selector))
        for (const key of keysOnTheWayTo(selector)) left = this.narrow(left, key, maxUndecided);
      left = this.narrow(left, literal, maxUndecided);
      if (left.bucket.members.length === 1) this[selector.isAccessor ? 'accessorId' : 'id'] ??= selector;
      if (left.bucket.members.length <= 1) break;
    }
    return left;
  }

  private narrow(left: Remainder, { selector, value }: Literal, maxUndecided: number): Remainder {
    const whole = this.bucketToPartition(left, selector);
    const partition = whole.partitionBy(selector, this.elements);
    const holding = partition.holding(value);
    if (!holding || (selector.isGuess && holding.members.length === whole.members.length)) return left;
    // All that a guess rules out may still match.
    const undecided = selector.isGuess ? left.bucket.members : partition.unknown;
    if (undecided.length > maxUndecided) return left;
    return {
      bucket: whole === left.bucket || holding.members.length === 0 ? holding : left.bucket.intersect(holding),
      undecided: undecided.length > 0 ? [...left.undecided, undecided] : left.undecided,
    };
  }

  /**
   * An element with many parts is in many buckets, so all elements are read once, and not again for each bucket.
   * A getter is different: it must run only on the elements that the fields have left.
   */
  private bucketToPartition({ bucket }: Remainder, selector: Selector): Bucket {
    return selector.isMany && !selector.isAccessor && bucket.members.length > SMALL_COLLECTION
      ? this.everything
      : bucket;
  }
}

function unionOf(lists: readonly (readonly number[])[]): number[] {
  return [...new Set(lists.flat())].sort((a, b) => a - b);
}

/**
 * Where each pattern names a key of its own, a partition by each key would read all elements each time. The name of a
 * key is a literal too, under the selector that lists an element's keys, and one partition by that serves all patterns.
 */
function keysOnTheWayTo({ parent, steps }: Selector): Literal[] {
  if (!parent) return [];
  const step = steps.at(-1)!;
  const listing = listingOf(step);
  const value = typeof step === 'object' ? step.key : step;
  return [...keysOnTheWayTo(parent), ...(listing ? [{ selector: parent.child(listing), value }] : [])];
}

function listingOf(step: Step): Projection | undefined {
  if (typeof step === 'object') return step.listedBy;
  return typeof step === 'string' && !(step in objectPrototype) ? KEY_NAMES : undefined;
}

const KEY_NAMES = projectionOf(
  (value) => {
    if (!isObject(value) || wasMutated(value) || ArrayBuffer.isView(value)) return UNKNOWN;
    let names: string[] = [];
    for (let holder: unknown = value; isObject(holder) && holder !== objectPrototype; holder = getPrototypeOf(holder)) {
      if (mayBeProxy(holder)) return UNKNOWN;
      names = names.concat(getOwnPropertyNames(holder));
    }
    return names;
  },
  { isMany: true },
);
