import { EQUAL, type Rules } from '../model/rules.ts';
import { NativeMap } from '../values/intrinsics.ts';
import { NO_LITERAL, Place, readingSignature, visitLiterals } from './literals.ts';
import { Pool } from './pool.ts';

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
  private signaturesSeen: Set<string> | undefined;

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
    let branch = this.everything;
    if (branch.members.length <= SMALL_COLLECTION) return branch;
    visitLiterals(pattern, rules, this.root, (place, literal) => {
      branch = this.split(branch, place).get(literal) ?? this.nothing;
      return branch.members.length > 1;
    });
    return branch;
  }

  /** Every element that can match. */
  possible(pattern: unknown, rules: Rules = EQUAL): readonly number[] {
    return (this.onlySuggests ? this.everything : this.likely(pattern, rules)).members;
  }

  /** Every element that can match, or throw an error that no pattern asked about before would have met. */
  possibleOrThrowing(pattern: unknown, rules: Rules = EQUAL): readonly number[] {
    const signature = rules === EQUAL ? readingSignature(pattern) : undefined;
    const seen = (this.signaturesSeen ??= new Set());
    if (signature !== undefined && seen.has(signature)) return this.possible(pattern, rules);
    if (signature !== undefined) seen.add(signature);
    return this.everything.members;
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
