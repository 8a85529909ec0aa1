import { NOTHING, UNKNOWN } from '../kinds/kind.ts';
import { is, NativeMap } from '../values/intrinsics.ts';
import { isObject } from '../values/objects.ts';
import { comparePlain, type Interval, isInterval } from '../values/order.ts';
import { amountOf } from './literals.ts';
import type { Place } from './place.ts';
import { Pool } from './pool.ts';

/** The elements that hold some literals, and how they divide by the places that have been asked about. */
export class Branch extends Pool {
  private splits: Map<Place, Split> | undefined;

  splitBy(place: Place, elements: readonly unknown[]): Split {
    const splits = (this.splits ??= new NativeMap<Place, Split>());
    let split = splits.get(place);
    if (!split) splits.set(place, (split = new Split(this.members, place, elements)));
    return split;
  }
}

const NOBODY = new Branch([]);

/** The position of the first number that is not below `floor`, in a rising list. */
export function positionFrom(numbers: readonly number[], floor: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (numbers[middle]! >= floor) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Some elements, by what they have at one place. */
export class Split {
  /** Those that may match whatever the pattern has there. */
  readonly unknown: number[] = [];
  /** The others that have anything there, and what. */
  private readonly members: number[] = [];
  private readonly found: unknown[] = [];
  private byLiteral: Map<unknown, Branch> | undefined;
  private sorted: { readonly amounts: number[]; readonly members: number[] } | undefined;

  constructor(
    candidates: readonly number[],
    private readonly place: Place,
    private readonly elements: readonly unknown[],
  ) {
    for (let position = 0; position < candidates.length; position++) {
      const member = candidates[position]!;
      const found = place.read(elements[member]);
      if (found === UNKNOWN) this.unknown.push(member);
      if (found === UNKNOWN || found === NOTHING) continue;
      this.members.push(member);
      this.found.push(found);
    }
  }

  /** The elements that hold the literal. Nothing if the literal is of no use. */
  holding(literal: unknown): Branch | undefined {
    if (this.place.mayChange && this.hasChanged()) return undefined;
    if (isInterval(literal)) return this.within(literal);
    return (this.byLiteral ??= this.groupByLiteral()).get(literal) ?? NOBODY;
  }

  /** A getter that follows a clock has shown the pattern something else than it showed the elements. */
  private hasChanged(): boolean {
    return this.members.length === 0 || !is(this.place.read(this.elements[this.members[0]!]), this.found[0]);
  }

  private groupByLiteral(): Map<unknown, Branch> {
    const byLiteral = new NativeMap<unknown, Branch>();
    for (let position = 0; position < this.found.length; position++) {
      const found = this.found[position];
      if (isObject(found)) continue;
      const branch = byLiteral.get(found);
      if (branch) branch.members.push(this.members[position]!);
      else byLiteral.set(found, new Branch([this.members[position]!]));
    }
    return byLiteral;
  }

  private within({ low, high }: Interval): Branch | undefined {
    const { amounts, members } = (this.sorted ??= this.sortByAmount());
    // Where this many fit, trying the elements in turn finds one as quickly as listing them all.
    const start = positionFrom(amounts, low);
    const limit = start + 8 + 2 * Math.sqrt(amounts.length);
    let end = start;
    while (end < amounts.length && amounts[end]! <= high) if (++end > limit) return undefined;
    return new Branch(members.slice(start, end).sort((a, b) => a - b));
  }

  private sortByAmount(): NonNullable<Split['sorted']> {
    const amounts = this.found.map(amountOf);
    const positions = [...amounts.keys()].filter((position) => !Number.isNaN(amounts[position]));
    positions.sort((a, b) => comparePlain(amounts[a]!, amounts[b]!));
    return {
      amounts: positions.map((position) => amounts[position]!),
      members: positions.map((position) => this.members[position]!),
    };
  }
}
