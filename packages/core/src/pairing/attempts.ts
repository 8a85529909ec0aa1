import { inner, type MatchContext } from '../protocol/context.ts';
import { isMissWithoutDetail, type Outcome, PASS } from '../protocol/outcome.ts';
import { EQUAL, type Rules, rulesAt } from '../protocol/rules.ts';
import { NativeMap } from '../values/intrinsics.ts';
import { partnersBySize } from './by-size.ts';
import { type Closest, closestElement } from './closest.ts';
import { ElementIndex } from './element-index.ts';
import { filled } from './filled.ts';
import { isPlainlyEqual } from './plainly-equal.ts';
import { Table } from './similarity.ts';

const FEW_PATTERNS = 4;
/** With fewer candidates than this, a search for partners is quick in any case. */
const MANY_CANDIDATES = 32;
/** After this many misses by id, `attempt` expects a long report. */
const MANY_MISSES = 32;

/** Tries patterns on elements, each pair at most once, and keeps the errors that it meets. */
export class Attempts {
  readonly index: ElementIndex;
  /** Not every error is kept, but one for each pattern and one for each element that has met any. */
  private readonly errors: { pattern: number; element: number; outcome: Outcome }[] = [];
  private readonly erredPatterns: boolean[] = [];
  private readonly erredElements: boolean[] = [];
  /** The patterns that have failed as a whole, as `gt(5)` does, and not in a part. */
  private readonly failsWhole: boolean[];
  private readonly memo: EdgeMemo;
  /** The searches for the closest element share this if most elements are left over, as each would read nearly all. */
  private table: Table | undefined;
  /** `isPlainlyEqual` is tried first, until it fails to confirm a pair. */
  private isPlainSoFar: boolean;
  /** For each pattern: the element with its id, and how that differs, if the try was made to explain it. */
  private readonly holdersOfIds: (number | undefined)[];
  private readonly differences: (Outcome | undefined)[];
  private missesById = 0;

  constructor(
    readonly context: MatchContext,
    readonly elements: readonly unknown[],
    readonly patterns: readonly unknown[],
    private readonly rules: Rules,
    /** A pattern that is left over fails the match. */
    private readonly needsEveryPattern = false,
  ) {
    this.index = new ElementIndex(elements, context);
    this.isPlainSoFar = rules === EQUAL && !context.hasTesters && patterns.length > FEW_PATTERNS;
    this.memo = new EdgeMemo(patterns.length, elements.length);
    this.holdersOfIds = filled(patterns.length, undefined);
    this.differences = filled(patterns.length, undefined);
    this.failsWhole = filled(patterns.length, false);
  }

  rulesFor(pattern: number): Rules {
    return rulesAt(this.rules, pattern);
  }

  readonly matches = (pattern: number, element: number): boolean => {
    const known = this.memo.get(pattern, element);
    if (known !== undefined) return known;
    this.isPlainSoFar &&= isPlainlyEqual(this.elements[element], this.patterns[pattern]);
    const outcome = this.isPlainSoFar ? PASS : this.attempt(pattern, element);
    this.memo.set(pattern, element, outcome.pass);
    if (outcome.errored) this.keepError(pattern, element, outcome);
    else if (isMissWithoutDetail(outcome)) this.failsWhole[pattern] = true;
    return outcome.pass;
  };

  /** The one element that has the pattern's id, if the index has found a key that is one. */
  withIdOf(pattern: number): number | undefined {
    return (this.holdersOfIds[pattern] ??= this.index.withIdOf(this.patterns[pattern], this.rulesFor(pattern)));
  }

  /** How the element with a pattern's id differs from it. */
  differenceById(pattern: number, element: number): Outcome {
    return (
      this.differences[pattern] ??
      this.context.check(this.elements[element], this.patterns[pattern], this.rulesFor(pattern))
    );
  }

  /** A first choice for some patterns, where those are ranges that no literal tells apart. */
  choicesBySize(): readonly (number | undefined)[] {
    const { elements, patterns, index, rules } = this;
    const isWide =
      rules === EQUAL &&
      patterns.length > MANY_CANDIDATES &&
      index.likely(patterns[0], rules).members.length > MANY_CANDIDATES;
    return isWide ? partnersBySize(elements, patterns, index.root, this.matches) : [];
  }

  /** The elements that match a pattern, also those that other patterns have taken. */
  elementsMatching(pattern: number): number[] {
    return this.index
      .possible(this.patterns[pattern], this.rulesFor(pattern))
      .members.filter((element) => this.matches(pattern, element));
  }

  /** Tries the pairs that the matching has skipped, so that a negated verdict depends on neither order nor index. */
  seekErrors(): void {
    if (!inner(this.context).mayThrow(this.elements, this.patterns, this.rules)) return;
    for (let pattern = 0; pattern < this.patterns.length && this.errors.length === 0; pattern++) {
      for (const element of this.index.possibleOrThrowing(this.patterns[pattern], this.rulesFor(pattern)))
        this.matches(pattern, element);
    }
  }

  /** The errors of the pairs that `matter`, at most one for each element. */
  errorOutcomes(matter: (pattern: number, element: number) => boolean): Outcome[] {
    const byElement = new Map<number, Outcome>();
    for (const { pattern, element, outcome } of this.errors) {
      if (!byElement.has(element) && matter(pattern, element))
        byElement.set(element, this.context.at(element, outcome));
    }
    return [...byElement.values()];
  }

  /** A pattern without parts fails as a whole, so no element is closer to it than another. */
  hasParts(pattern: number): boolean {
    return !this.failsWhole[pattern];
  }

  /** The closest of the candidates. Those that threw are left out, since the report lists their errors anyway. */
  closestTo(pattern: number, candidates: readonly number[]): Closest | undefined {
    if (!this.hasParts(pattern)) return undefined;
    const usable = this.erredPatterns[pattern]
      ? candidates.filter((element) => !this.erredElements[element])
      : candidates;
    const table =
      2 * usable.length > this.elements.length ? (this.table ??= new Table(this.context, this.elements)) : undefined;
    return closestElement(this.context, this.patterns[pattern], this.rulesFor(pattern), this.elements, usable, table);
  }

  /** Once many patterns have failed on the elements with their ids, the report will ask why, so one try serves both. */
  private attempt(pattern: number, element: number): Outcome {
    const { context } = this;
    const isById = this.needsEveryPattern && this.holdersOfIds[pattern] === element;
    if (isById && this.missesById > MANY_MISSES && context.explaining && !inner(context).inGraph) {
      const outcome = (this.differences[pattern] = this.differenceById(pattern, element));
      if (!outcome.errored) return outcome;
    }
    const outcome = context.probe(this.elements[element], this.patterns[pattern], this.rulesFor(pattern));
    if (isById && !outcome.pass) this.missesById++;
    return outcome;
  }

  private keepError(pattern: number, element: number, outcome: Outcome): void {
    if (this.erredPatterns[pattern] && this.erredElements[element]) return;
    this.erredPatterns[pattern] = this.erredElements[element] = true;
    this.errors.push({ pattern, element, outcome });
  }
}

const NO = 1;
const YES = 2;

/**
 * Remembers which pairs were tried, in memory that grows with the tries and not with patterns × elements:
 * a row starts as one slot, becomes a Map, and turns into two bits a column only once that is smaller.
 */
export class EdgeMemo {
  private readonly firstColumn: number[];
  private readonly firstAnswer: boolean[];
  private readonly sparse: (Map<number, boolean> | undefined)[];
  private readonly dense: (Uint8Array | undefined)[];

  constructor(
    rows: number,
    private readonly columns: number,
  ) {
    this.firstColumn = filled(rows, -1);
    this.firstAnswer = filled(rows, false);
    this.sparse = filled(rows, undefined);
    this.dense = filled(rows, undefined);
  }

  get(row: number, column: number): boolean | undefined {
    if (this.firstColumn[row] === column) return this.firstAnswer[row];
    const dense = this.dense[row];
    if (!dense) return this.sparse[row]?.get(column);
    const bits = (dense[column >> 2]! >> ((column & 3) * 2)) & 3;
    return bits === 0 ? undefined : bits === YES;
  }

  set(row: number, column: number, answer: boolean): void {
    if (this.firstColumn[row] === -1) {
      this.firstColumn[row] = column;
      this.firstAnswer[row] = answer;
      return;
    }
    const dense = this.dense[row];
    if (dense) {
      dense[column >> 2]! |= (answer ? YES : NO) << ((column & 3) * 2);
      return;
    }
    const sparse = (this.sparse[row] ??= new NativeMap<number, boolean>()).set(column, answer);
    if (sparse.size <= 8 + this.columns / 128) return;
    [this.dense[row], this.sparse[row]] = [new Uint8Array((this.columns >> 2) + 1), undefined];
    for (const [known, knownAnswer] of sparse) this.set(row, known, knownAnswer);
  }
}
