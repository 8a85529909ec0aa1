import type { Rules } from '../protocol/rules.ts';
import type { Bag } from '../values/objects.ts';
import { PairMap } from '../values/pair-map.ts';

/** Two objects, and how they are compared. */
export interface Pair {
  readonly value: Bag;
  readonly pattern: Bag;
  readonly rules: Rules;
  readonly mode: number;
}

/** What is known of pairs. The same two objects may stand in it under several rules and modes. */
export class PairTable<Entry extends Pair> {
  private readonly lists = new PairMap<Entry[]>();

  find(value: Bag, pattern: Bag, rules: Rules, mode: number): Entry | undefined {
    return this.lists.get(value, pattern)?.find((entry) => entry.rules === rules && entry.mode === mode);
  }

  add(entry: Entry): void {
    this.lists.set(entry.value, entry.pattern, [...(this.lists.get(entry.value, entry.pattern) ?? []), entry]);
  }

  remove(entry: Entry): void {
    const rest = this.lists.get(entry.value, entry.pattern)!.filter((other) => other !== entry);
    if (rest.length > 0) this.lists.set(entry.value, entry.pattern, rest);
    else this.lists.delete(entry.value, entry.pattern);
  }
}
