import { NOTHING, UNKNOWN } from '../protocol/projection.ts';
import { is, NativeMap, NativeSet } from '../values/intrinsics.ts';
import { isObject } from '../values/objects.ts';
import { comparePlain, firstWhere, type Interval } from '../values/order.ts';
import { Choice, isBeyond, keyOn } from './bounds.ts';
import type { Place } from './place.ts';
import { Pool, Window } from './pool.ts';

/** Beyond this many parts, the remaining elements count as unknown, so that memory lasts. */
const MAX_PARTS_READ = 2_000_000;

/** The elements that hold some literals, and how they divide by the places that have been asked about. */
export class Branch extends Pool {
  private splits: Map<Place, Split> | undefined;
  private overlaps: Map<Branch, Branch> | undefined;

  splitBy(place: Place, elements: readonly unknown[]): Split {
    const splits = (this.splits ??= new NativeMap<Place, Split>());
    let split = splits.get(place);
    if (!split) splits.set(place, (split = new Split(this.members, place, elements)));
    return split;
  }

  /** Whether it has been split by that many other places, and not yet by this one. */
  isCrowdedFor(place: Place, count: number): boolean {
    return this.splits !== undefined && this.splits.size >= count && !this.splits.has(place);
  }

  /** The elements that are in both. */
  within(other: Branch): Branch {
    const overlaps = (this.overlaps ??= new NativeMap<Branch, Branch>());
    let overlap = overlaps.get(other);
    if (overlap) return overlap;
    const [few, many] = this.members.length <= other.members.length ? [this, other] : [other, this];
    const members = few.members.filter((each) => many.members[firstWhere(many.members, (at) => at >= each)] === each);
    overlaps.set(other, (overlap = members.length === few.members.length ? few : new Branch(members)));
    return overlap;
  }
}

const NOBODY = new Branch([]);

function branchOf(members: number[]): Branch {
  return new Branch([...new NativeSet(members)].sort((a, b) => a - b));
}

/** Elements in the order of their keys. */
interface Line {
  readonly keys: readonly (number | string)[];
  readonly pool: Pool;
}

/** Some elements, by what they have at one place. */
export class Split {
  /** Those that may match whatever the pattern has there. */
  readonly unknown: number[] = [];
  /** The others that have anything there, and what. One with many parts stands here once for each. */
  private readonly members: number[] = [];
  private readonly found: unknown[] = [];
  /** Most literals have one holder, which needs no branch to be kept. */
  private byLiteral: Map<unknown, Branch | number> | undefined;
  private readonly lines: { [scale in string]?: Line } = {};

  constructor(
    private readonly candidates: readonly number[],
    private readonly place: Place,
    private readonly elements: readonly unknown[],
  ) {
    for (let position = 0, partsLeft = MAX_PARTS_READ; position < candidates.length; position++) {
      const member = candidates[position]!;
      if (place.isMany) {
        const parts = partsLeft > 0 ? place.readAll(elements[member]) : [UNKNOWN];
        partsLeft -= parts.length;
        for (const found of parts) this.add(member, found);
      } else this.add(member, place.read(elements[member]));
    }
  }

  /** The elements that hold the literal. Nothing if the literal is of no use. */
  holding(literal: unknown): Branch | undefined {
    if (this.place.mayChange && this.hasChanged()) return undefined;
    if (!isObject(literal)) {
      const holders = (this.byLiteral ??= this.groupByLiteral()).get(literal) ?? NOBODY;
      return typeof holders === 'number' ? new Branch([holders]) : holders;
    }
    if (literal instanceof Choice) return this.holdingAny(literal);
    const { members, start, end } = this.window(literal as unknown as Interval);
    return end - start > this.maxListed ? undefined : branchOf(members.slice(start, end));
  }

  /** The one element that holds the primitive, or -1. */
  soleHolder(literal: unknown): number {
    const holders = (this.byLiteral ??= this.groupByLiteral()).get(literal);
    return typeof holders === 'number' ? holders : -1;
  }

  /** The elements in an interval, from its low end. */
  window(interval: Interval): Window {
    const { keys, pool } = (this.lines[typeof interval.low] ??= this.lineFor(interval));
    const start = firstWhere(keys, (key) => key >= interval.low);
    return new Window(
      pool,
      start,
      Math.max(
        start,
        firstWhere(keys, (key) => isBeyond(interval, key)),
      ),
    );
  }

  private add(member: number, found: unknown): void {
    if (found === NOTHING) return;
    if (found !== UNKNOWN) {
      this.members.push(member);
      this.found.push(found);
    } else if (this.unknown.at(-1) !== member) this.unknown.push(member);
  }

  /** Where more than this fit, trying the elements in turn finds one as quickly as listing them all. */
  private get maxListed(): number {
    return 8 + 2 * Math.sqrt(this.candidates.length);
  }

  /** A getter that follows a clock has shown the pattern something else than it showed the elements. */
  private hasChanged(): boolean {
    const [first] = this.found;
    return this.members.length === 0 || !is(this.place.read(this.elements[this.members[0]!], first), first);
  }

  private groupByLiteral(): Map<unknown, Branch | number> {
    const byLiteral = new NativeMap<unknown, Branch | number>();
    for (let position = 0; position < this.found.length; position++) {
      const found = this.found[position];
      if (isObject(found)) continue;
      const member = this.members[position]!;
      const holders = byLiteral.get(found);
      if (holders === undefined || holders === member) byLiteral.set(found, member);
      else if (typeof holders === 'number') byLiteral.set(found, new Branch([holders, member]));
      else if (holders.members.at(-1) !== member) holders.members.push(member);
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
    return branchOf(members);
  }

  private lineFor(interval: Interval): Line {
    const keys = this.found.map((found) => keyOn(interval, found));
    const positions = [...keys.keys()].filter((at) => keys[at] !== undefined);
    positions.sort((a, b) => comparePlain(keys[a]!, keys[b]!));
    return { keys: positions.map((at) => keys[at]!), pool: new Pool(positions.map((at) => this.members[at]!)) };
  }
}
