import { inner, type MatchContext } from '../protocol/context.ts';
import { EQUAL, type Rules } from '../protocol/rules.ts';
import { NativeSet } from '../values/intrinsics.ts';
import type { Interval } from '../values/order.ts';
import { isInterval, overlapOf } from './bounds.ts';
import { listingOf } from './key-names.ts';
import { plainLiteralAt, visitLiterals } from './literals.ts';
import { Place } from './place.ts';
import { Pool } from './pool.ts';
import { Readings } from './readings.ts';
import { Branch, type Split } from './split.ts';

/** Up to this many elements, trying each is cheaper than sorting them into pools. In a graph, no try is cheap. */
const SMALL_COLLECTION = 4;
const MAX_UNKNOWN = 100;
/** From these counts on, it pays to go by costly facets, by the keys that elements have, and by wide intervals. */
const MANY_SEARCHES = 100;
const MANY_PLACES = 16;
const MANY_INTERVALS = 16;

/**
 * Finds the elements that hold a pattern's literals. It is a decision tree that grows on demand: each literal
 * splits the pool that the ones before it left, and a pattern stops as soon as one element remains.
 */
export class ElementIndex {
  readonly everything: Branch;
  /** An element without the literals may match too, as under a custom equality tester. */
  private readonly onlySuggests: boolean;
  private readonly isTooSmall: boolean;
  private readonly root = new Place();
  /** The first place that singled out an element. It is likely an id, so later patterns start there. */
  private lead: Place | undefined;
  private byLead: Split | undefined;
  private readings: Readings | undefined;
  private metUnknown = false;
  private searches = 0;
  private wideIntervals: Set<string> | undefined;

  /** The search that is under way: what is left, and the elements that could not be read. */
  private branch: Branch;
  private unknown: (readonly number[])[] = [];
  /** It passes over a literal that leaves more elements in doubt than this. */
  private maxUnknown = Infinity;
  /** The last interval that held too many elements to list. */
  private wide: { readonly place: Place; readonly interval: Interval } | undefined;

  constructor(
    private readonly elements: readonly unknown[],
    context: MatchContext,
  ) {
    const members: number[] = [];
    for (let index = 0; index < elements.length; index++) members.push(index);
    this.everything = this.branch = new Branch(members);
    this.onlySuggests = context.hasTesters;
    this.isTooSmall = elements.length <= (inner(context).inGraph ? 1 : SMALL_COLLECTION);
  }

  /** Whether `likely` has given every element that can match. */
  get isComplete(): boolean {
    return this.isTooSmall || !(this.onlySuggests || this.metUnknown);
  }

  /** The elements to try first, in rising order. */
  likely(pattern: unknown, rules: Rules): Pool {
    return this.search(pattern, rules, Infinity);
  }

  /** The one element that has the id of a pattern of plain records, or -1. It is what `likely` would give, sooner. */
  guess(pattern: unknown): number {
    const { lead } = this;
    const literal = lead && plainLiteralAt(pattern, lead);
    return literal === undefined
      ? -1
      : (this.byLead ??= this.everything.splitBy(lead!, this.elements)).soleHolder(literal);
  }

  /** Those of `likely`, in the order that suits a matching. Many unlike intervals pair far sooner on sorted elements. */
  likelyPartners(pattern: unknown, rules: Rules): Pool {
    const branch = this.search(pattern, rules, Infinity);
    if (!this.wide || branch.members.length <= SMALL_COLLECTION) return branch;
    const { place, interval } = this.wide;
    const seen = (this.wideIntervals ??= new NativeSet<string>());
    if (seen.size < MANY_INTERVALS) seen.add(`${interval.low} ${interval.high}`);
    if (seen.size < MANY_INTERVALS || place.isMany || place.mayChange || place.isGuess) return branch;
    const split = branch.splitBy(place, this.elements);
    return split.unknown.length > 0 ? branch : split.window(interval);
  }

  /** Every element that can match, in rising order. */
  possible(pattern: unknown, rules: Rules = EQUAL): Pool {
    if (this.onlySuggests) return this.everything;
    // Long lists for each pattern would take quadratic memory.
    const likely = this.search(pattern, rules, MAX_UNKNOWN);
    if (this.unknown.length === 0) return likely;
    return new Pool([...new Set([likely.members, ...this.unknown].flat())].sort((a, b) => a - b));
  }

  /** Every element that can match, or throw an error that no pattern asked about before would have met. */
  possibleOrThrowing(pattern: unknown, rules: Rules = EQUAL): readonly number[] {
    const mayThrowAnew = rules !== EQUAL || (this.readings ??= new Readings()).isNew(pattern);
    return (mayThrowAnew ? this.everything : this.possible(pattern, rules)).members;
  }

  private search(pattern: unknown, rules: Rules, maxUnknown: number): Branch {
    this.branch = this.everything;
    if (this.isTooSmall) return this.branch;
    if (this.unknown.length > 0) this.unknown = [];
    this.maxUnknown = maxUnknown;
    this.wide = undefined;
    const { lead, root } = this;
    const withCostly = ++this.searches > MANY_SEARCHES;
    const literal = lead && rules === EQUAL ? plainLiteralAt(pattern, lead) : undefined;
    if (literal !== undefined) this.narrow(lead!, literal);
    else if (lead) visitLiterals(pattern, rules, root, this.visit, { toward: lead, withCostly });
    if (this.branch.members.length > 1) visitLiterals(pattern, rules, root, this.visit, { withCostly });
    return this.branch;
  }

  private readonly visit = (place: Place, literal: unknown): boolean => {
    if (!place.isGuess && this.branchToSplit(place).isCrowdedFor(place, MANY_PLACES)) this.narrowByKeys(place);
    const { wide } = this;
    // Two bounds on one value may leave few where each leaves many.
    const bound =
      wide?.place === place && !place.isMany && isInterval(literal) ? overlapOf(wide.interval, literal) : literal;
    if (!this.narrow(place, bound) && isInterval(bound)) this.wide = { place, interval: bound };
    if (this.branch.members.length === 1) this.lead ??= place;
    return this.branch.members.length > 1;
  };

  /** Each split reads all its elements. Where patterns keep naming new keys, only those that have the key are left to read. */
  private narrowByKeys({ parent, steps }: Place): void {
    if (!parent) return;
    this.narrowByKeys(parent);
    const listing = listingOf(steps.at(-1)!);
    if (listing) this.narrow(parent.child(listing[0]), listing[1]);
  }

  /** An element with many parts is in many branches. It is read once for all of them, and not again for each. */
  private branchToSplit(place: Place): Branch {
    return place.isMany && this.branch.members.length > SMALL_COLLECTION ? this.everything : this.branch;
  }

  /** Tells whether the literal was of use. */
  private narrow(place: Place, literal: unknown): boolean {
    const { branch } = this;
    const whole = this.branchToSplit(place);
    const split = whole.splitBy(place, this.elements);
    const holding = split.holding(literal);
    if (!holding || (place.isGuess && holding.members.length === whole.members.length)) return false;
    // After a guess, all that it has ruled out may still match.
    const unsure = place.isGuess ? branch.members : split.unknown;
    if (unsure.length > this.maxUnknown) return false;
    if (unsure.length > 0) {
      this.unknown.push(unsure);
      this.metUnknown = true;
    }
    this.branch = whole === branch || holding.members.length === 0 ? holding : branch.within(holding);
    return true;
  }
}
