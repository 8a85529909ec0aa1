// Control flow, part 1 of 3: recurse, and remember the open pairs. An ordinary value meets nothing else.
//
// To compare two objects, the engine opens the pair, compares their parts by recursion, and closes it. The open pairs
// form a trail from the root. While `order.customer.address` is being compared, the trail is:
//
//   (order, expected) -> (order.customer, expected.customer) -> (order.customer.address, expected.customer.address)
//
// If `address.resident` leads back to the customer in both, that pair is open already. It is assumed to be equal, since
// any difference in it will be found where it was opened. The values have now proved to be linked, and recursion would
// be too slow or too deep for them, so the pairs that follow go to graph.ts. So do pairs that lie very deep.
import type { Comparer, Comparison } from '../../kinds/kind.ts';
import { MAX_DEPTH, tooDeep } from '../../protocol/errors.ts';
import { type Fault, ofPair, type Outcome, PASS } from '../../protocol/outcome.ts';
import type { Rules } from '../../protocol/rules.ts';
import type { Bag } from '../../values/objects.ts';
import { ANY_KEYS } from '../../values/paths.ts';
import { type MemoContents, type Pair, PairMemo } from './pair-memo.ts';

/** Deeper than this below a matcher, objects are compared as a graph, which needs no deep stack. */
const MAX_RECURSION = 48;
/** The outcome of a pair is remembered only if comparing it opened this many pairs. */
const WORTH_REMEMBERING = 64;

export interface OpenPair extends Pair {
  readonly parent: OpenPair | undefined;
  /** How many pairs are open, this one included. */
  readonly depth: number;
  /** How many steps the pair is from the root. In a graph, that is not its depth. */
  readonly level: number;
  /** How many pairs the walk had opened before this one. The difference at its close is the work that it took. */
  readonly openedBefore: number;
  /** A part of the pair has led back to it, and has assumed that it is equal. */
  wasAssumed: boolean;
}

/** What the trail needs of graph.ts. */
export interface GraphComparer {
  /** The innermost open pair that does not belong to the graph's current search, which finds its own cycles. */
  readonly outsideSearch: OpenPair | undefined;
  readonly isSearching: boolean;
  compare(comparison: Comparison, pair: Pair): Outcome;
}

/** Where the trail stood at one moment. */
export interface TrailPosition {
  readonly top: OpenPair | undefined;
  readonly base: number;
  readonly inGraph: boolean;
  readonly inherited: MemoContents;
}

export class Trail {
  private topPair: OpenPair | undefined;
  private baseDepth = 0;
  private isInGraph = false;
  private opened = 0;
  private memo = new PairMemo();
  private graph: GraphComparer | undefined;

  constructor(
    private readonly comparer: Comparer,
    private readonly makeGraph: () => GraphComparer,
  ) {}

  get top(): OpenPair | undefined {
    return this.topPair;
  }

  get depth(): number {
    return this.topPair?.depth ?? 0;
  }

  get level(): number {
    return this.topPair?.level ?? 0;
  }

  /** The depth at which the innermost running matcher began. */
  get base(): number {
    return this.baseDepth;
  }

  /** Whether pairs go to the graph now. */
  get inGraph(): boolean {
    return this.isInGraph;
  }

  /** Compares the insides of two objects: by recursion, from the memo, or in the graph. */
  descend(comparison: Comparison, value: Bag, pattern: Bag, rules: Rules): Outcome {
    const { comparer, isInGraph: wasInGraph } = this;
    const pair: Pair = { value, pattern, rules, mode: comparer.mode };
    const reentered = this.findOpen(pair);
    if (reentered || this.depth - this.baseDepth >= MAX_RECURSION) this.isInGraph = true;
    if (reentered) {
      reentered.wasAssumed = true;
      return PASS;
    }
    if (this.isInGraph && !this.mustRecurse(rules)) return (this.graph ??= this.makeGraph()).compare(comparison, pair);

    let outcome = this.recall(pair);
    if (outcome) return outcome;
    if (this.level > MAX_DEPTH) throw tooDeep();
    const open = this.open(pair, this.level);
    try {
      outcome = comparison(comparer, value, pattern, rules);
    } catch (error) {
      outcome = comparer.threw(error, pattern);
    }
    if (!outcome.pass && comparer.explaining) outcome = ofPair(outcome as Fault, pair);
    if (this.close(open, outcome)) this.memo.add(pair, outcome);
    // A cycle inside an equal part says nothing about the rest of the value.
    if (outcome.pass) this.isInGraph = wasInGraph;
    return outcome;
  }

  open({ value, pattern, rules, mode }: Pair, parentLevel: number): OpenPair {
    return (this.topPair = {
      value,
      pattern,
      rules,
      mode,
      parent: this.topPair,
      depth: this.depth + 1,
      level: parentLevel + 1,
      openedBefore: this.opened++,
      wasAssumed: false,
    });
  }

  /** Closes the innermost pair, and returns whether its outcome is worth remembering. */
  close(open: OpenPair, outcome: Outcome): boolean {
    if (open.wasAssumed && !outcome.pass) this.memo.forgetPasses();
    this.topPair = open.parent;
    return open.wasAssumed || this.opened - open.openedBefore >= WORTH_REMEMBERING;
  }

  recall(pair: Pair): Outcome | undefined {
    const outcome = this.memo.get(pair);
    // The pairs around one that was worth remembering are worth it too.
    if (outcome) this.opened += WORTH_REMEMBERING;
    return outcome;
  }

  remember(pair: Pair, outcome: Outcome): void {
    this.memo.add(pair, outcome);
  }

  forgetPasses(): void {
    this.memo.forgetPasses();
  }

  /** Restarts the count toward `MAX_RECURSION` for a matcher. Pass the result to `leaveMatcher`. */
  enterMatcher(): number {
    const outer = this.baseDepth;
    this.baseDepth = this.depth;
    return outer;
  }

  leaveMatcher(outer: number): void {
    this.baseDepth = outer;
  }

  position(): TrailPosition {
    return { top: this.topPair, base: this.baseDepth, inGraph: this.isInGraph, inherited: this.memo.inherited };
  }

  /** A segment of a replay must run alike each time, so it starts without what its earlier attempts found out. */
  returnTo({ top, base, inGraph, inherited }: TrailPosition): void {
    [this.topPair, this.baseDepth, this.isInGraph] = [top, base, inGraph];
    this.memo = new PairMemo(inherited);
    this.graph = undefined;
  }

  memoContents(): MemoContents {
    return this.memo.contents();
  }

  /** Takes over what a deeper segment found out. That segment may have assumed any of the open pairs. */
  inherit(contents: MemoContents): void {
    this.memo.inherited = contents;
    for (let open = this.topPair; open; open = open.parent) open.wasAssumed = true;
  }

  /**
   * Finds the pair among the open ones. Of the rules only `partial` counts: a way back under other options is a cycle
   * too.
   */
  private findOpen({ value, pattern, rules }: Pair): OpenPair | undefined {
    for (let open = this.graph ? this.graph.outsideSearch : this.topPair; open; open = open.parent)
      if (open.pattern === pattern && open.value === value && open.rules.partial === rules.partial) return open;
    return undefined;
  }

  /**
   * Whether the pair must stay out of the graph. With `ignore: ['id']`, the root's id must stay ignored where a child
   * points back to the root, although the rules differ there. Only `findOpen` takes that for the same pair, so the
   * first levels under such a path are compared by recursion.
   */
  private mustRecurse({ ignore, unordered }: Rules): boolean {
    if ((ignore ?? unordered) === undefined || this.graph?.isSearching) return false;
    const isShallow = this.depth - this.baseDepth < MAX_RECURSION / 4;
    return isShallow && [...(ignore ?? []), ...(unordered ?? [])].some(([first]) => first !== ANY_KEYS);
  }
}
