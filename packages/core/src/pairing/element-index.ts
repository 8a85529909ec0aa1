import { EQUAL, type Rules } from '../protocol/rules.ts';
import { NativeMap } from '../values/intrinsics.ts';
import { NO_LITERAL, Place, visitLiterals } from './literals.ts';
import { Pool } from './pool.ts';
import { Readings } from './readings.ts';

/** Up to this many elements, trying each is cheaper than sorting them into pools. */
const SMALL_COLLECTION = 4;

class Branch extends Pool {
  splits: Map<Place, Map<unknown, Branch>> | undefined;
}

/**
 * Finds the elements that hold a pattern's literals. It is a decision tree that grows on demand: each literal
 * splits the pool that the ones before it left, and a pattern stops as soon as one element remains.
 */
export class ElementIndex {
  readonly everything: Branch;
  private readonly nothing = new Branch([]);
  private readonly root = new Place();
  /** The first place that singled out an element. It is likely an id, so later patterns start there. */
  private lead: Place | undefined;
  private readings: Readings | undefined;

  /** With `onlySuggests`, as under a custom equality tester, an element without the literals may match too. */
  constructor(
    private readonly elements: readonly unknown[],
    private readonly onlySuggests: boolean,
  ) {
    const members: number[] = [];
    for (let index = 0; index < elements.length; index++) members.push(index);
    this.everything = new Branch(members);
  }

  /** The elements to try first. */
  likely(pattern: unknown, rules: Rules): Pool {
    const { everything, lead } = this;
    if (everything.members.length <= SMALL_COLLECTION) return everything;
    const start = lead ? this.narrow(everything, pattern, rules, lead) : everything;
    return start.members.length > 1 ? this.narrow(start, pattern, rules) : start;
  }

  /** Every element that can match. */
  possible(pattern: unknown, rules: Rules = EQUAL): readonly number[] {
    return (this.onlySuggests ? this.everything : this.likely(pattern, rules)).members;
  }

  /** Every element that can match, or throw an error that no pattern asked about before would have met. */
  possibleOrThrowing(pattern: unknown, rules: Rules = EQUAL): readonly number[] {
    const mayThrowAnew = rules !== EQUAL || (this.readings ??= new Readings()).isNew(pattern);
    return mayThrowAnew ? this.everything.members : this.possible(pattern, rules);
  }

  private narrow(start: Branch, pattern: unknown, rules: Rules, toward?: Place): Branch {
    let branch = start;
    const visit = (place: Place, literal: unknown): boolean => {
      branch = this.split(branch, place).get(literal) ?? this.nothing;
      if (branch.members.length === 1) this.lead ??= place;
      return branch.members.length > 1;
    };
    visitLiterals(pattern, rules, this.root, visit, toward);
    return branch;
  }

  private split(branch: Branch, place: Place): Map<unknown, Branch> {
    const splits = (branch.splits ??= new NativeMap<Place, Map<unknown, Branch>>());
    let byLiteral = splits.get(place);
    if (byLiteral) return byLiteral;
    splits.set(place, (byLiteral = new NativeMap<unknown, Branch>()));
    for (const member of branch.members) {
      const literal = place.read(this.elements[member]);
      if (literal === NO_LITERAL) continue;
      const child = byLiteral.get(literal);
      if (child) child.members.push(member);
      else byLiteral.set(literal, new Branch([member]));
    }
    return byLiteral;
  }
}
