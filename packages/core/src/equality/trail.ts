import { MAX_DEPTH, tooDeep } from '../outcomes/errors.ts';
import type { Outcome } from '../outcomes/outcome.ts';
import type { Rules } from '../protocol/rules.ts';
import { NativeMap } from '../values/intrinsics.ts';

/** A pair is remembered only if comparing it entered this many objects. */
const WORTH_REMEMBERING = 64;

interface Remembered {
  readonly value: object;
  readonly rules: Rules;
  readonly mode: number;
  readonly outcome: Outcome;
}

/** The pairs of objects that are being compared, from the root down. It finds cycles and shared references. */
export class Trail {
  readonly values: object[] = [];
  private readonly patterns: object[] = [];
  private readonly rules: Rules[] = [];
  private readonly enteredBefore: number[] = [];
  private entered = 0;
  private remembered: Map<object, Remembered> | undefined;
  depth = 0;
  /** Where the pairs inside the innermost matcher begin. */
  base = 0;
  /** How often a pair was taken as equal because it was already being compared. */
  assumptions = 0;

  /** For a pair that closes a cycle, whether the two cycles are alike. Otherwise nothing. */
  closesCycle(value: object, pattern: object, rules: Rules): boolean | undefined {
    for (let index = this.depth - 1; index >= 0; index--) {
      if (this.patterns[index] !== pattern || this.rules[index]!.partial !== rules.partial) continue;
      // As in toEqual, equal values loop at the same places. A partial pattern, or one that recurs through a matcher, need not.
      const mustLoopAlike = index >= this.base && !rules.partial;
      if (this.values[index] === value) {
        this.assumptions++;
        return !mustLoopAlike || this.timesEnteredWhole(value) === 1;
      }
      if (mustLoopAlike) return false;
    }
    return undefined;
  }

  private timesEnteredWhole(value: object): number {
    let times = 0;
    for (let index = this.base; index < this.depth; index++)
      if (this.values[index] === value && !this.rules[index]!.partial) times++;
    return times;
  }

  /** The outcome of a large pair that was compared before. Without it, shared references take exponential time. */
  recall(value: object, pattern: object, rules: Rules, mode: number): Outcome | undefined {
    const known = this.remembered?.get(pattern);
    if (known?.value !== value || known.rules !== rules || known.mode !== mode) return undefined;
    this.entered += WORTH_REMEMBERING;
    return known.outcome;
  }

  enter(value: object, pattern: object, rules: Rules): void {
    if (this.depth > MAX_DEPTH) throw tooDeep();
    this.values[this.depth] = value;
    this.patterns[this.depth] = pattern;
    this.rules[this.depth] = rules;
    this.enteredBefore[this.depth++] = this.entered++;
  }

  leave(mode: number, outcome: Outcome): void {
    const top = --this.depth;
    if (this.entered - this.enteredBefore[top]! < WORTH_REMEMBERING) return;
    this.remembered ??= new NativeMap();
    this.remembered.set(this.patterns[top]!, { value: this.values[top]!, rules: this.rules[top]!, mode, outcome });
  }

  /** Drops what was remembered, for when it may rest on an assumption that proved wrong. */
  forget(): void {
    this.remembered = undefined;
  }
}
