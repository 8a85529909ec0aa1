// Control flow, part 2 of 3: at a cycle or at depth, go on as a graph.
//
// Linked objects are equal if no route from them leads to a difference. A search makes a node for each pair that it
// reaches, and counts it as equal until it is found not to be. Then the nodes that relied on it are compared again. A
// node fails only once, so the work is polynomial. For two rings `a -> b -> a` that differ in `a.name`:
//
//   1. (a, a') is equal so far. Its link leads to (b, b').
//   2. (b, b') passes, since its link leads to (a, a'). It is noted as a dependent of that node.
//   3. (a, a') fails for its name. So (b, b') is stale, and fails when it is compared again.
//
// A search gives only verdicts. A failure is explained later and one level at a time, when deduplicate.ts has found
// the shortest route to it.
import type { Comparer, Comparison } from '../../kinds/kind.ts';
import { MAX_DEPTH, MAX_PAIRS, tooTangled } from '../../protocol/errors.ts';
import { type Fault, MISS, type Outcome, PASS } from '../../protocol/outcome.ts';
import { NativeSet } from '../../values/intrinsics.ts';
import type { Bag } from '../../values/objects.ts';
import { PairTable } from '../../values/pair-table.ts';
import { SEEK_ERRORS, VERDICT_ONLY } from './frame.ts';
import { findPair, type Pair } from './pair-memo.ts';
import type { GraphComparer, OpenPair, Trail } from './trail.ts';

/** Pairs that lie deeper in a search wait in its queue, which keeps the stack small. */
const LEVELS_AT_ONCE = 12;
const MAX_STEPS = 20_000_000;

/** What the graph needs of the `Walk` in walk.ts. */
export interface WalkForGraph extends Comparer {
  /** Runs work as an outermost check, with a replay of its own. No other check may be under way. */
  fromTheTop(mode: number, work: () => Outcome): Outcome;
  /** Returns the fewest steps from the received value to this part of it. It throws beyond the limit on depth. */
  distanceOf(part: Bag): number;
}

interface Node extends Pair {
  readonly comparison: Comparison;
  /** The steps from the root by the shortest route so far. */
  level: number;
  outcome: Outcome;
  /** The nodes whose outcome rests on this one's. */
  readonly dependents: Node[];
  reliesOnOthers: boolean;
  /** The pair has not been compared since a node that it relies on last changed. */
  isStale: boolean;
  isQueued: boolean;
  /** Another search has reached the pair through the trail, so more nodes rely on it than its `dependents`. */
  wasAssumed: boolean;
}

/** A search holds the nodes that one pair leads to. Each matcher starts its own, since `not` needs a final answer. */
interface Search {
  readonly table: PairTable<Node>;
  readonly nodes: Set<Node>;
  readonly queue: Node[];
  /** The trail's base and its innermost pair when the search began. */
  readonly base: number;
  readonly startedIn: OpenPair | undefined;
  current?: Node;
}

/** Whether comparing the node again could still change anything. */
function isUnsettled({ outcome, mode }: Node): boolean {
  return outcome.pass || (mode === SEEK_ERRORS && !outcome.errored);
}

function markStale(search: Search, node: Node): void {
  node.isStale = true;
  if (!node.isQueued) search.queue.push(node);
  node.isQueued = true;
}

export class Graph implements GraphComparer {
  /** The innermost search. */
  private search: Search | undefined;
  private pairs = 0;
  private steps = 0;

  constructor(
    private readonly walk: WalkForGraph,
    private readonly trail: Trail,
  ) {}

  get isSearching(): boolean {
    return this.search?.base === this.trail.base;
  }

  get outsideSearch(): OpenPair | undefined {
    return this.isSearching ? this.search!.startedIn : this.trail.top;
  }

  compare(comparison: Comparison, pair: Pair): Outcome {
    if (++this.steps > MAX_STEPS) throw tooTangled();
    if (this.isSearching) return this.outcomeSoFar(this.search!, comparison, pair);
    const { walk } = this;
    const { value, pattern, rules, mode } = pair;
    let outcome = this.solve(comparison, { value, pattern, rules, mode: VERDICT_ONLY });
    if (!outcome.pass && !outcome.errored && walk.seekingErrors && walk.mayThrow(value, pattern, rules))
      outcome = this.solve(comparison, { value, pattern, rules, mode: SEEK_ERRORS });
    if (outcome.pass || !walk.explaining) return outcome;
    // deduplicate.ts calls this after the walk, and only for the shortest route to the pair.
    const explain = (): Outcome => walk.fromTheTop(mode, () => comparison(walk, value, pattern, rules));
    const unexplained: Fault = {
      pass: false,
      errored: outcome.errored,
      count: 1,
      pair: { value, pattern, rules, explain },
    };
    return unexplained;
  }

  /** Runs a new search to its end. */
  private solve(comparison: Comparison, pair: Pair): Outcome {
    const { trail, search: outer } = this;
    const known = trail.recall(pair);
    if (known) return known;
    const search: Search = {
      table: new PairTable(),
      nodes: new NativeSet(),
      queue: [],
      base: trail.base,
      startedIn: trail.top,
    };
    this.search = search;
    const root = this.add(search, comparison, pair);
    this.evaluate(search, root);
    for (const node of search.queue) {
      node.isQueued = false;
      const isNeeded = node.isStale && isUnsettled(node) && (node === root || node.dependents.some(isUnsettled));
      if (isNeeded) this.evaluate(search, node);
    }
    for (const node of search.nodes) if (!node.isStale || !isUnsettled(node)) trail.remember(node, node.outcome);
    this.search = outer;
    return root.outcome;
  }

  /** Gives the current node the outcome of one of its parts as far as that is known, and notes that it relies on it. */
  private outcomeSoFar(search: Search, comparison: Comparison, pair: Pair): Outcome {
    const { trail } = this;
    let node = findPair(search.table, pair, pair.mode);
    if (!node) {
      const known = trail.recall(pair);
      if (known) return known;
      node = this.add(search, comparison, pair);
      if (trail.depth - (search.startedIn?.depth ?? 0) < LEVELS_AT_ONCE) this.evaluate(search, node);
    }
    if (!isUnsettled(node) || !search.nodes.has(node)) return node.outcome;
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
      level: this.trail.level,
      outcome: PASS,
      dependents: [],
      reliesOnOthers: false,
      isStale: true,
      isQueued: false,
      wasAssumed: false,
    };
    search.table.add(node);
    search.nodes.add(node);
    return node;
  }

  private evaluate(search: Search, node: Node): void {
    const { walk, trail } = this;
    const outerNode = search.current;
    search.current = node;
    node.isStale = false;
    // A long route does not make a value deep. Only the shortest one counts against the limit.
    const open = trail.open(node, node.level > MAX_DEPTH ? walk.distanceOf(node.value) : node.level);
    const outcome = walk.inMode(node.mode, () => node.comparison(walk, node.value, node.pattern, node.rules));
    node.wasAssumed ||= open.wasAssumed;
    const isWorthRemembering = trail.close(open, outcome);
    search.current = outerNode;

    if (!outcome.pass && (node.outcome.pass || outcome.errored)) this.fail(search, node, outcome);
    // A pair that leads to no other needs no bookkeeping and counts toward no limit, as pairing may try millions.
    if (!isWorthRemembering && !node.reliesOnOthers && node.dependents.length === 0) {
      search.table.remove(node);
      search.nodes.delete(node);
      this.pairs--;
      this.steps--;
    }
  }

  private fail(search: Search, node: Node, outcome: Outcome): void {
    node.outcome = outcome.errored ? outcome : MISS;
    if (node.wasAssumed) this.trail.forgetPasses();
    for (const other of node.wasAssumed ? search.nodes : node.dependents)
      if (isUnsettled(other)) markStale(search, other);
  }
}
