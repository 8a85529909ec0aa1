import { inner, type MatchContext } from '../protocol/context.ts';
import { EQUAL, type Rules } from '../protocol/rules.ts';
import { plainLiteralAt, visitLiterals } from './literals.ts';
import { Place } from './place.ts';
import { Pool } from './pool.ts';
import { Readings } from './readings.ts';
import { Branch } from './split.ts';

/** Up to this many elements, trying each is cheaper than sorting them into pools. In a graph, no try is cheap. */
const SMALL_COLLECTION = 4;
const MAX_UNKNOWN = 100;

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
  private lead: { readonly toward: Place } | undefined;
  private readings: Readings | undefined;
  private metUnknown = false;

  /** The search that is under way: what is left, and the elements that could not be read. */
  private branch: Branch;
  private unknown: (readonly number[])[] = [];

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

  /** The elements to try first. */
  likely(pattern: unknown, rules: Rules): Pool {
    this.branch = this.everything;
    if (this.unknown.length > 0) this.unknown = [];
    if (this.isTooSmall) return this.branch;
    const { lead } = this;
    const literal = lead && rules === EQUAL ? plainLiteralAt(pattern, lead.toward) : undefined;
    if (literal !== undefined) this.narrow(lead!.toward, literal);
    else if (lead) visitLiterals(pattern, rules, this.root, this.narrow, lead);
    if (this.branch.members.length > 1) visitLiterals(pattern, rules, this.root, this.narrow);
    return this.branch;
  }

  /** Every element that can match. */
  possible(pattern: unknown, rules: Rules = EQUAL): Pool {
    if (this.onlySuggests) return this.everything;
    const likely = this.likely(pattern, rules);
    if (this.unknown.length === 0) return likely;
    // Long lists for each pattern would take quadratic memory.
    if (this.unknown.some((members) => members.length > MAX_UNKNOWN)) return this.everything;
    return new Pool([...new Set([likely.members, ...this.unknown].flat())].sort((a, b) => a - b));
  }

  /** Every element that can match, or throw an error that no pattern asked about before would have met. */
  possibleOrThrowing(pattern: unknown, rules: Rules = EQUAL): readonly number[] {
    const mayThrowAnew = rules !== EQUAL || (this.readings ??= new Readings()).isNew(pattern);
    return (mayThrowAnew ? this.everything : this.possible(pattern, rules)).members;
  }

  private readonly narrow = (place: Place, literal: unknown): boolean => {
    const split = this.branch.splitBy(place, this.elements);
    const holding = split.holding(literal);
    if (!holding || (place.isGuess && holding.members.length === this.branch.members.length)) return true;
    // After a guess, all that it has ruled out may still match.
    const unsure = place.isGuess ? this.branch.members : split.unknown;
    if (unsure.length > 0) {
      this.unknown.push(unsure);
      this.metUnknown = true;
    }
    this.branch = holding;
    if (holding.members.length === 1) this.lead ??= { toward: place };
    return holding.members.length > 1;
  };
}
