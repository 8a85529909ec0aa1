// The nodes of the index's tree. A bucket holds the elements that share some literals, and a partition divides a
// bucket into smaller ones by what its elements have under one more selector.
import { NOTHING, UNKNOWN } from '../protocol/projection.ts';
import { is, NativeMap } from '../values/intrinsics.ts';
import { isObject } from '../values/objects.ts';
import { firstWhere } from '../values/order.ts';
import { Candidates } from './matching.ts';
import type { Selector } from './selector.ts';

/** Once a partition has read this many parts, the remaining elements count as unknown, so that memory lasts. */
const MAX_PARTS_READ = 2_000_000;

export class Bucket extends Candidates {
  private partitions: Map<Selector, Partition> | undefined;
  private intersections: Map<Bucket, Bucket> | undefined;

  partitionBy(selector: Selector, elements: readonly unknown[]): Partition {
    const partitions = (this.partitions ??= new NativeMap<Selector, Partition>());
    let partition = partitions.get(selector);
    if (!partition) partitions.set(selector, (partition = new Partition(this.members, selector, elements)));
    return partition;
  }

  /** Whether a partition by this selector would be one more than the limit. Each takes a pass over the bucket. */
  wouldExceed(limit: number, selector: Selector): boolean {
    return this.partitions !== undefined && this.partitions.size >= limit && !this.partitions.has(selector);
  }

  intersect(other: Bucket): Bucket {
    const intersections = (this.intersections ??= new NativeMap<Bucket, Bucket>());
    let common = intersections.get(other);
    if (common) return common;
    const [few, many] = this.members.length <= other.members.length ? [this, other] : [other, this];
    const members = few.members.filter((each) => many.members[firstWhere(many.members, (at) => at >= each)] === each);
    intersections.set(other, (common = members.length === few.members.length ? few : new Bucket(members)));
    return common;
  }
}

const EMPTY = new Bucket([]);

class Partition {
  /** The elements that may match, whatever literal the pattern has under the selector. */
  readonly unknown: number[] = [];
  /** Most literals have one holder, which is kept as a number to save memory. */
  private readonly holders = new NativeMap<unknown, Bucket | number>();
  /** The first element that had a literal, and that literal. */
  private sample: { readonly element: unknown; readonly part: unknown } | undefined;

  constructor(
    members: readonly number[],
    private readonly selector: Selector,
    elements: readonly unknown[],
  ) {
    for (let position = 0, partsLeft = MAX_PARTS_READ; position < members.length; position++) {
      const member = members[position]!;
      const element = elements[member];
      if (selector.isMany) {
        const parts = partsLeft > 0 ? selector.readAll(element) : [UNKNOWN];
        partsLeft -= parts.length;
        for (const part of parts) this.add(member, element, part);
      } else this.add(member, element, selector.read(element));
    }
  }

  /** The elements that hold the literal, or `undefined` if the partition cannot tell. */
  holding(literal: unknown): Bucket | undefined {
    if (this.selector.isAccessor && this.isStale()) return undefined;
    const holders = this.holders.get(this.keyOf(literal)) ?? EMPTY;
    return typeof holders === 'number' ? new Bucket([holders]) : holders;
  }

  soleHolder(literal: unknown): number | undefined {
    const holders = this.holders.get(this.keyOf(literal));
    return typeof holders === 'number' ? holders : undefined;
  }

  private add(member: number, element: unknown, part: unknown): void {
    if (part === UNKNOWN) {
      if (this.unknown.at(-1) !== member) this.unknown.push(member);
    } else if (part !== NOTHING && !isObject(part)) {
      this.sample ??= { element, part };
      const key = this.keyOf(part);
      const holders = this.holders.get(key);
      if (holders === undefined || holders === member) this.holders.set(key, member);
      else if (typeof holders === 'number') this.holders.set(key, new Bucket([holders, member]));
      else if (holders.members.at(-1) !== member) holders.members.push(member);
    }
  }

  /** Under a loose selector "5" shares a bucket with 5, and the name of a key with its other letter cases. */
  private keyOf(literal: unknown): unknown {
    if (!this.selector.forgivesSlips || typeof literal === 'number') return literal;
    if (typeof literal !== 'string' && typeof literal !== 'bigint' && typeof literal !== 'boolean') return literal;
    const text = String(literal);
    if (String(Number(text)) === text) return Number(text);
    return this.selector.isMany ? text.toLowerCase() : text;
  }

  /** A getter that follows a clock may give the pattern another result now than it gave the elements earlier. */
  private isStale(): boolean {
    const { sample } = this;
    return !sample || !is(this.selector.read(sample.element, sample.part), sample.part);
  }
}
