import { NOTHING, UNKNOWN } from '../kinds/kind.ts';
import { is, NativeMap, NativeSet } from '../values/intrinsics.ts';
import { isObject } from '../values/objects.ts';
import { comparePlain, type Interval } from '../values/order.ts';
import { Choice, Prefix } from './bounds.ts';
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

/** The position of the first key that is not below `floor`, in a rising list. */
export function positionFrom<Key extends number | string>(keys: readonly Key[], floor: Key): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keys[middle]! >= floor) high = middle;
    else low = middle + 1;
  }
  return low;
}

interface Sorted<Key> {
  readonly keys: readonly Key[];
  readonly members: readonly number[];
}

function branchOf(members: number[]): Branch {
  return new Branch(members.sort((a, b) => a - b));
}

/** Some elements, by what they have at one place. */
export class Split {
  /** Those that may match whatever the pattern has there. */
  readonly unknown: number[] = [];
  /** The others that have anything there, and what. */
  private readonly members: number[] = [];
  private readonly found: unknown[] = [];
  private byLiteral: Map<unknown, Branch> | undefined;
  private byAmount: Sorted<number> | undefined;
  private byText: Sorted<string> | undefined;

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
    if (!isObject(literal)) return (this.byLiteral ??= this.groupByLiteral()).get(literal) ?? NOBODY;
    if (literal instanceof Choice) return this.holdingAny(literal);
    if (literal instanceof Prefix) {
      this.byText ??= this.sortBy((found) => (typeof found === 'string' ? found : undefined));
      return this.runOf(this.byText, literal.text, (text) => literal.begins(text));
    }
    const { low, high } = literal as unknown as Interval;
    this.byAmount ??= this.sortBy(amountOf);
    return this.runOf(this.byAmount, low, (amount) => amount <= high);
  }

  /** Where more than this fit, trying the elements in turn finds one as quickly as listing them all. */
  private get maxListed(): number {
    return 8 + 2 * Math.sqrt(this.members.length);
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

  private holdingAny({ literals }: Choice): Branch | undefined {
    const members: number[] = [];
    for (const literal of literals) {
      const holders = this.holding(literal)?.members;
      if (!holders || members.length + holders.length > this.maxListed) return undefined;
      members.push(...holders);
    }
    return branchOf([...new NativeSet(members)]);
  }

  private runOf<Key extends number | string>(
    { keys, members }: Sorted<Key>,
    floor: Key,
    fits: (key: Key) => boolean,
  ): Branch | undefined {
    const start = positionFrom(keys, floor);
    const limit = start + this.maxListed;
    let end = start;
    while (end < keys.length && fits(keys[end]!)) if (++end > limit) return undefined;
    return branchOf(members.slice(start, end));
  }

  private sortBy<Key extends number | string>(keyOf: (found: unknown) => Key | undefined): Sorted<Key> {
    const keys = this.found.map(keyOf);
    const positions = [...keys.keys()].filter((at) => keys[at] !== undefined && !Number.isNaN(keys[at]));
    positions.sort((a, b) => comparePlain(keys[a]!, keys[b]!));
    return { keys: positions.map((at) => keys[at]!), members: positions.map((at) => this.members[at]!) };
  }
}
