import type { Outcome } from '../../protocol/outcome.ts';
import type { Rules } from '../../protocol/rules.ts';
import type { Bag } from '../../values/objects.ts';
import { PairTable } from '../../values/pair-table.ts';
import { VERDICT_ONLY } from './frame.ts';

/** A pair is two objects, with the rules and the mode in which they are compared. */
export interface Pair {
  readonly value: Bag;
  readonly pattern: Bag;
  readonly rules: Rules;
  readonly mode: number;
}

export function findPair<Entry extends Pair>(
  table: PairTable<Entry> | undefined,
  { value, pattern, rules }: Pair,
  mode: number,
): Entry | undefined {
  const entries = table?.candidatesFor(value, pattern);
  if (entries)
    for (const entry of entries)
      if (entry.value === value && entry.rules === rules && entry.mode === mode) return entry;
  return undefined;
}

type Table = PairTable<Pair & { readonly outcome: Outcome }>;

/** A pass holds in every mode. A failure holds only in its own, since another mode wants other details. */
interface Tables {
  readonly passes?: Table;
  readonly failures?: Table;
}

/** What a memo knew at one moment. */
export type MemoContents = readonly Tables[];

/** Remembers the outcomes of pairs. Without it, shared references would take exponential time. */
export class PairMemo {
  private passes: Table | undefined;
  private failures: Table | undefined;

  /** `inherited` is only read. It comes from segments of a replay that have finished. */
  constructor(public inherited: MemoContents = []) {}

  get(pair: Pair): Outcome | undefined {
    let known = findPair(this.passes, pair, VERDICT_ONLY) ?? findPair(this.failures, pair, pair.mode);
    for (let index = 0; !known && index < this.inherited.length; index++) {
      const { passes, failures } = this.inherited[index]!;
      known = findPair(passes, pair, VERDICT_ONLY) ?? findPair(failures, pair, pair.mode);
    }
    return known?.outcome;
  }

  add({ value, pattern, rules, mode }: Pair, outcome: Outcome): void {
    if (outcome.pass) (this.passes ??= new PairTable()).add({ value, pattern, rules, mode: VERDICT_ONLY, outcome });
    else (this.failures ??= new PairTable()).add({ value, pattern, rules, mode, outcome });
  }

  /** Forgets the passes, which may rest on a pair that was wrongly assumed to be equal. No failure can rest on that. */
  forgetPasses(): void {
    this.passes = undefined;
    this.inherited = this.inherited.map(({ failures }) => ({ failures }));
  }

  /** The memo must not be added to after this. */
  contents(): MemoContents {
    return [...this.inherited, { passes: this.passes, failures: this.failures }];
  }
}
