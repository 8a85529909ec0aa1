// Linked objects are equal if no route from them leads to a difference. Each pair counts as equal until it is found
// not to be, and then the pairs that relied on it are compared again. A pair fails only once, so this is polynomial.
import { MAX_DEPTH, MAX_PAIRS, tooTangled } from '../protocol/errors.ts';
import { type Fault, MISS, type Outcome, PASS } from '../protocol/outcome.ts';
import type { Rules } from '../protocol/rules.ts';
import { NativeSet } from '../values/intrinsics.ts';
import type { Bag } from '../values/objects.ts';
import { PairTable } from '../values/pair-table.ts';
import { findIn, type Pair } from './trail.ts';
import { type Comparison, SEEK_ERRORS, type Walk } from './walk.ts';

/** Pairs that lie deeper wait in the queue, which keeps the stack small. */
const LEVELS_AT_ONCE = 12;
const MAX_STEPS = 20_000_000;

interface Node extends Pair {
  readonly comparison: Comparison;
  level: number;
  outcome: Outcome;
  /** The pairs whose outcome rests on this one's. */
  readonly dependents: Node[];
  /** It has not been compared since what it relies on last changed. */
  isStale: boolean;
  isQueued: boolean;
  reliesOnOthers: boolean;
  /** A matcher has led back to it, and has taken it as equal. */
  wasAssumed: boolean;
}

/** The pairs that one pair leads to. A matcher starts a search of its own: `not` must get no answer that may change. */
interface Search {
  readonly table: PairTable<Node>;
  readonly nodes: Set<Node>;
  readonly queue: Node[];
  readonly base: number;
  readonly depth: number;
  current?: Node;
}

/** Whether comparing it again could still change anything. */
function isOpen({ outcome, mode }: Node): boolean {
  return outcome.pass || (mode === SEEK_ERRORS && !outcome.errored);
}

function markStale(search: Search, node: Node): void {
  node.isStale = true;
  if (!node.isQueued) search.queue.push(node);
  node.isQueued = true;
}

export class Graph {
  /** The innermost search. Whoever catches a throw puts it back. */
  search: Search | undefined;
  private pairs = 0;
  private steps = 0;

  constructor(private readonly walk: Walk) {}

  /** Whether the pair that is being compared belongs to a search. */
  get isSearching(): boolean {
    return this.search?.base === this.walk.trail.base;
  }

  /** How many pairs of the trail lie outside that search. */
  get outerDepth(): number {
    return this.isSearching ? this.search!.depth : this.walk.trail.depth;
  }

  /** A failure is explained later and one level at a time, when the shortest route to it is known. */
  compare(comparison: Comparison, value: Bag, pattern: Bag, rules: Rules): Outcome {
    const { walk } = this;
    if (++this.steps > MAX_STEPS) throw tooTangled();
    if (this.isSearching) return this.rely(this.search!, comparison, { value, pattern, rules, mode: walk.mode });
    let outcome = this.solve(comparison, { value, pattern, rules, mode: 0 });
    if (!outcome.pass && !outcome.errored && walk.seekingErrors && walk.mayThrow(value, pattern, rules))
      outcome = this.solve(comparison, { value, pattern, rules, mode: SEEK_ERRORS });
    if (outcome.pass || !walk.explaining) return outcome;
    const { mode } = walk;
    const explain = (): Outcome => walk.fromTheTop(mode, () => comparison(walk, value, pattern, rules));
    const link: Fault = { pass: false, errored: outcome.errored, count: 1, pair: { value, pattern, rules, explain } };
    return link;
  }

  private solve(comparison: Comparison, pair: Pair): Outcome {
    const { trail } = this.walk;
    const known = trail.recall(pair.value, pair.pattern, pair.rules, pair.mode);
    if (known) return known;
    const outer = this.search;
    const search: Search = {
      table: new PairTable(),
      nodes: new NativeSet(),
      queue: [],
      base: trail.base,
      depth: trail.depth,
    };
    this.search = search;
    const root = this.add(search, comparison, pair);
    this.evaluate(search, root);
    for (const node of search.queue) {
      node.isQueued = false;
      if (node.isStale && isOpen(node) && (node === root || node.dependents.some(isOpen))) this.evaluate(search, node);
    }
    for (const node of search.nodes) if (!node.isStale || !isOpen(node)) trail.remember(node, node.outcome);
    this.search = outer;
    return root.outcome;
  }

  /** The outcome of a pair as far as it is known, for the pair that is being compared. */
  private rely(search: Search, comparison: Comparison, pair: Pair): Outcome {
    const { trail } = this.walk;
    const { value, pattern, rules, mode } = pair;
    let node = findIn(search.table, value, pattern, rules, mode);
    if (!node) {
      const known = trail.recall(value, pattern, rules, mode);
      if (known) return known;
      node = this.add(search, comparison, pair);
      if (trail.depth - search.depth < LEVELS_AT_ONCE) this.evaluate(search, node);
    }
    if (!isOpen(node) || !search.nodes.has(node)) return node.outcome;
    node.level = Math.min(node.level, trail.level);
    if (node.isStale) markStale(search, node);
    if (node.dependents.at(-1) !== search.current) node.dependents.push(search.current!);
    search.current!.reliesOnOthers = true;
    return node.outcome;
  }

  private add(search: Search, comparison: Comparison, { value, pattern, rules, mode }: Pair): Node {
    if (++this.pairs > MAX_PAIRS) throw tooTangled();
    const node: Node = {
      value,
      pattern,
      rules,
      mode,
      comparison,
      level: this.walk.trail.level,
      outcome: PASS,
      dependents: [],
      isStale: true,
      isQueued: false,
      reliesOnOthers: false,
      wasAssumed: false,
    };
    search.table.add(node);
    search.nodes.add(node);
    return node;
  }

  private evaluate(search: Search, node: Node): void {
    const { walk } = this;
    const { trail } = walk;
    const [outerNode, outerLevel] = [search.current, trail.level];
    search.current = node;
    node.isStale = false;
    trail.level = node.level > MAX_DEPTH ? walk.distanceOf(node.value) : node.level;
    trail.enter(node.value, node.pattern, node.rules);
    const outcome = walk.inMode(node.mode, () => node.comparison(walk, node.value, node.pattern, node.rules));
    node.wasAssumed ||= trail.isAssumed();
    const isLarge = trail.leave(outcome);
    [search.current, trail.level] = [outerNode, outerLevel];

    if (!outcome.pass && (node.outcome.pass || outcome.errored)) this.fail(search, node, outcome);
    // Plain data that hangs on a graph needs no bookkeeping.
    if (!isLarge && !node.reliesOnOthers && node.dependents.length === 0) {
      search.table.remove(node);
      search.nodes.delete(node);
      this.pairs--;
    }
  }

  private fail(search: Search, node: Node, outcome: Outcome): void {
    node.outcome = outcome.errored ? outcome : MISS;
    if (node.wasAssumed) this.walk.trail.forgetPasses();
    for (const other of node.wasAssumed ? search.nodes : node.dependents) if (isOpen(other)) markStale(search, other);
  }
}
