import type { Outcome } from '../protocol/outcome.ts';
import type { Rules } from '../protocol/rules.ts';
import { NativeSet } from '../values/intrinsics.ts';
import type { Bag } from '../values/objects.ts';
import { PairTable } from '../values/pair-table.ts';

/** A pair is remembered only if comparing it entered this many objects. */
const WORTH_REMEMBERING = 64;

/** Two objects, and how they are compared. */
export interface Pair {
  readonly value: Bag;
  readonly pattern: Bag;
  readonly rules: Rules;
  readonly mode: number;
}

export function findIn<Entry extends Pair>(
  table: PairTable<Entry> | undefined,
  value: Bag,
  pattern: Bag,
  rules: Rules,
  mode: number,
): Entry | undefined {
  const entries = table?.around(value, pattern);
  if (entries)
    for (const entry of entries)
      if (entry.value === value && entry.rules === rules && entry.mode === mode) return entry;
  return undefined;
}

interface Known extends Pair {
  readonly outcome: Outcome;
}

export interface Knowledge {
  readonly passes?: PairTable<Known>;
  readonly failures?: PairTable<Known>;
}

const NOTHING_INHERITED: readonly Knowledge[] = [];

/** The pairs of objects that are being compared, from the root down, and the outcomes of those that were. */
export class Trail {
  private readonly values: Bag[] = [];
  private readonly patterns: Bag[] = [];
  private readonly rules: Rules[] = [];
  private readonly enteredBefore: number[] = [];
  /** Which of them were met again and taken as equal, with whoever must hear of that. */
  private assumed: Set<number> | undefined;
  private entered = 0;
  private passes: PairTable<Known> | undefined;
  private failures: PairTable<Known> | undefined;
  /** Tables that are only read. They come from parts of the comparison that ran on a stack of their own. */
  inherited: readonly Knowledge[] = NOTHING_INHERITED;
  depth = 0;
  /** Where the pairs inside the innermost matcher begin. */
  base = 0;
  /** How many steps the innermost pair is from the root. In a graph that is not its depth here. */
  level = 0;

  /** Where the pair stands among the first `depth`, or -1. Options do not count: a way back to it is no new place. */
  indexOf(value: Bag, pattern: Bag, rules: Rules, depth: number): number {
    for (let index = depth - 1; index >= 0; index--) {
      if (
        this.patterns[index] === pattern &&
        this.values[index] === value &&
        this.rules[index]!.partial === rules.partial
      )
        return index;
    }
    return -1;
  }

  assume(index: number): void {
    (this.assumed ??= new NativeSet()).add(index);
  }

  isAssumed(): boolean {
    return this.assumed?.has(this.depth - 1) === true;
  }

  /** Without it, shared references take exponential time. */
  recall(value: Bag, pattern: Bag, rules: Rules, mode: number): Outcome | undefined {
    if (!this.passes && !this.failures && this.inherited.length === 0) return undefined;
    let known = findIn(this.passes, value, pattern, rules, 0) ?? findIn(this.failures, value, pattern, rules, mode);
    for (const { passes, failures } of this.inherited)
      known ??= findIn(passes, value, pattern, rules, 0) ?? findIn(failures, value, pattern, rules, mode);
    if (known) this.entered += WORTH_REMEMBERING;
    return known?.outcome;
  }

  remember({ value, pattern, rules, mode }: Pair, outcome: Outcome): void {
    if (outcome.pass) (this.passes ??= new PairTable()).add({ value, pattern, rules, mode: 0, outcome });
    else (this.failures ??= new PairTable()).add({ value, pattern, rules, mode, outcome });
  }

  enter(value: Bag, pattern: Bag, rules: Rules): void {
    this.assumed?.delete(this.depth);
    this.values[this.depth] = value;
    this.patterns[this.depth] = pattern;
    this.rules[this.depth] = rules;
    this.enteredBefore[this.depth++] = this.entered++;
    this.level++;
  }

  /** Tells whether the pair took enough work to be worth remembering. */
  leave(outcome: Outcome): boolean {
    const wasAssumed = this.assumed !== undefined && this.isAssumed();
    if (wasAssumed && !outcome.pass) this.forgetPasses();
    this.level--;
    return this.entered - this.enteredBefore[--this.depth]! >= WORTH_REMEMBERING || wasAssumed;
  }

  /** They may rest on a pair that was wrongly taken as equal. A failure holds all the more. */
  forgetPasses(): void {
    this.passes = undefined;
    this.inherited = this.inherited.map(({ failures }) => ({ failures }));
  }

  /** All that is known now. The tables must not be written to after this. */
  knowledge(): readonly Knowledge[] {
    return [...this.inherited, { passes: this.passes, failures: this.failures }];
  }

  forget(): void {
    this.passes = this.failures = undefined;
  }
}
