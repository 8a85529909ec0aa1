import { inner, type MatchContext } from '../protocol/context.ts';
import { isMissWithoutDetail, type Outcome } from '../protocol/outcome.ts';
import { EQUAL, type Rules, rulesAt } from '../protocol/rules.ts';
import { type Closest, closestElement } from './closest.ts';
import { EdgeMemo } from './edge-memo.ts';
import { ElementIndex } from './element-index.ts';
import { Table } from './likeness.ts';
import { isPlainlyEqual } from './plainly-equal.ts';

const FEW_PATTERNS = 4;

/** Tries patterns on elements, each pair at most once, and keeps the errors that it meets. */
export class Attempts {
  readonly index: ElementIndex;
  /** Enough errors to have one for each pattern and one for each element that met any. */
  private readonly errors: { pattern: number; element: number; outcome: Outcome }[] = [];
  private readonly erredPatterns: boolean[] = [];
  private readonly erredElements: boolean[] = [];
  private readonly flatPatterns: boolean[];
  private readonly memo: EdgeMemo;
  /** For when most elements are left over, so that each search for the closest reads nearly all. */
  private table: Table | undefined;
  /** The quick test is given up at the first pair that it cannot confirm. */
  private isPlainSoFar: boolean;

  constructor(
    readonly context: MatchContext,
    readonly elements: readonly unknown[],
    readonly patterns: readonly unknown[],
    private readonly rules: Rules,
  ) {
    this.index = new ElementIndex(elements, context);
    this.isPlainSoFar = rules === EQUAL && !context.hasTesters && patterns.length > FEW_PATTERNS;
    this.memo = new EdgeMemo(patterns.length, elements.length);
    this.flatPatterns = new Array<boolean>(patterns.length).fill(false);
  }

  rulesFor(pattern: number): Rules {
    return rulesAt(this.rules, pattern);
  }

  readonly matches = (pattern: number, element: number): boolean => {
    const known = this.memo.get(pattern, element);
    if (known !== undefined) return known;
    if (this.isPlainSoFar && (this.isPlainSoFar = isPlainlyEqual(this.elements[element], this.patterns[pattern]))) {
      this.memo.set(pattern, element, true);
      return true;
    }
    const outcome = this.context.probe(this.elements[element], this.patterns[pattern], this.rulesFor(pattern));
    this.memo.set(pattern, element, outcome.pass);
    if (outcome.errored) this.keepError(pattern, element, outcome);
    else if (isMissWithoutDetail(outcome)) this.flatPatterns[pattern] = true;
    return outcome.pass;
  };

  /** The elements that match a pattern, whoever else wants them. */
  elementsMatching(pattern: number): number[] {
    return this.index
      .possible(this.patterns[pattern], this.rulesFor(pattern))
      .members.filter((element) => this.matches(pattern, element));
  }

  /** Tries the pairs that the search skipped, so that a negated verdict depends on neither order nor index. */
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
    return !this.flatPatterns[pattern];
  }

  /** The closest of the candidates. Those that threw are left out, as their errors have entries of their own. */
  closestTo(pattern: number, candidates: readonly number[]): Closest | undefined {
    if (!this.hasParts(pattern)) return undefined;
    const sound = this.erredPatterns[pattern]
      ? candidates.filter((element) => !this.erredElements[element])
      : candidates;
    const table = 2 * sound.length > this.elements.length ? (this.table ??= new Table(this.elements)) : undefined;
    return closestElement(this.context, this.patterns[pattern], this.rulesFor(pattern), this.elements, sound, table);
  }

  private keepError(pattern: number, element: number, outcome: Outcome): void {
    if (this.erredPatterns[pattern] && this.erredElements[element]) return;
    this.erredPatterns[pattern] = this.erredElements[element] = true;
    this.errors.push({ pattern, element, outcome });
  }
}
