import { Attempts } from '../../pairing/attempts.ts';
import { Matching } from '../../pairing/matching.ts';
import { plainPartners } from '../../pairing/plainly-equal.ts';
import { inner, type MatchContext } from '../../protocol/context.ts';
import { MISS, type Outcome, PASS } from '../../protocol/outcome.ts';
import { EQUAL, type Rules } from '../../protocol/rules.ts';
import { type Demand, explainUnpaired } from '../../report/explain-unpaired.ts';

const FEW_PATTERNS = 16;

export interface Pairing {
  readonly outcome: Outcome;
  /** Holds the index of each pattern's element, or -1. */
  readonly partners: readonly number[];
}

/** Pairs patterns with elements one to one, in any order. */
export function pairUp(
  context: MatchContext,
  elements: readonly unknown[],
  patterns: readonly unknown[],
  demand: Demand,
  rules: Rules = EQUAL,
): Pairing {
  const pairsNeeded = Math.max(demand.everyPattern ? patterns.length : 0, demand.everyElement ? elements.length : 0);
  if (!context.thorough && pairsNeeded > Math.min(patterns.length, elements.length))
    return { outcome: MISS, partners: [] };

  const mayBePlain =
    patterns.length > FEW_PATTERNS && rules === EQUAL && !context.hasTesters && !inner(context).isSecondOpinion;
  const plain = mayBePlain && patterns.length === pairsNeeded && plainPartners(elements, patterns);
  if (plain) return { outcome: PASS, partners: plain };

  const attempts = new Attempts(context, elements, patterns, rules, demand.everyPattern);
  const matching = new Matching(patterns.length, elements.length, attempts.matches);
  const { partners, owners } = matching;
  const { index } = attempts;
  const bySize = attempts.choicesBySize();
  // The likely elements nearly always suffice. Only if they do not is every possible one tried.
  matching.grow(
    (pattern) => index.likely(patterns[pattern], attempts.rulesFor(pattern)),
    (pattern) => bySize[pattern] ?? attempts.withIdOf(pattern),
  );
  if (matching.size < pairsNeeded && !index.isComplete)
    matching.grow((pattern) => index.possible(patterns[pattern], attempts.rulesFor(pattern)));

  if (matching.size === pairsNeeded) return { outcome: PASS, partners };

  if (context.seekingErrors) attempts.seekErrors();
  const faults = context.explaining ? explainUnpaired(attempts, matching, demand) : [MISS];
  const errors = attempts.errorOutcomes(
    (pattern, element) =>
      context.seekingErrors ||
      (demand.everyPattern && partners[pattern] === -1) ||
      (demand.everyElement && owners[element] === -1),
  );
  return { outcome: context.all([...errors, ...faults]), partners };
}
