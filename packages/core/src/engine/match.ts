import { pointAtCaller } from '../protocol/errors.ts';
import type { Mismatch, Styles } from '../protocol/formatter.ts';
import { type Outcome, outputOf } from '../protocol/outcome.ts';
import { shared } from '../protocol/shared-state.ts';
import { mismatchesOf } from '../report/entries.ts';
import { type Call, renderReport } from '../report/report.ts';
import { chooseStyles } from '../report/styles.ts';
import type { Narrowed, Output } from '../types/output.ts';
import type { PatternForInferred } from '../types/pattern.ts';
import { isObject } from '../values/objects.ts';
import { onePattern } from './authoring/arguments.ts';
import { evaluate } from './evaluate.ts';

/** What `match` returns. Checking `pass` gives `value` its type. */
export type MatchResult<Value> = {
  /** The report, or an empty string for a match. */
  readonly message: () => string;
  readonly mismatches: readonly Mismatch[];
} & ({ readonly pass: true; readonly value: Value } | { readonly pass: false; readonly value: undefined });

/** Searches the pattern for misuse only if it fails. That saves a pass, since a match has been through all of it. */
function evaluateArguments(name: string, value: unknown, given: unknown[]): { pattern: unknown; outcome: Outcome } {
  const [pattern] = given;
  const outcome = given.length === 1 && isObject(pattern) ? evaluate(value, pattern) : undefined;
  if (!outcome?.pass) onePattern(name)(...given);
  return { pattern, outcome: outcome ?? evaluate(value, pattern) };
}

function reportOf(name: string, outcome: Outcome, received: unknown, expected: unknown, styles?: Styles): string {
  const call: Call = { opening: `${name}(`, middle: ', ', argument: 'pattern' };
  return renderReport(call, outcome, { expected, received, negated: false }, chooseStyles(styles));
}

/**
 * Matches without `expect`, and without throwing on a mismatch.
 *
 * @example
 * const result = match({ total: -4 }, fields({ total: gt(0) }));
 * expect(result.pass).toBe(false);
 * expect(result.mismatches[0]?.path).toEqual(['total']);
 */
export function match<Value, const Given>(
  value: Value,
  pattern: PatternForInferred<Value, Given>,
): MatchResult<Output<Value, Given>>;
export function match(value: unknown, ...given: unknown[]): MatchResult<unknown> {
  const { pattern, outcome } = evaluateArguments('match', value, given);
  let mismatches: Mismatch[] | undefined;
  return {
    pass: outcome.pass,
    value: outcome.pass ? outputOf(outcome, value) : undefined,
    message: () => (outcome.pass ? '' : reportOf('match', outcome, value, pattern)),
    get mismatches() {
      return (mismatches ??= mismatchesOf(outcome));
    },
  } as MatchResult<unknown>;
}

/**
 * Throws the report unless the value matches, and narrows its type.
 *
 * @example
 * const body: unknown = JSON.parse('{"id": 7}');
 * assertMatch(body, fields({ id: aNumber() }));
 * expect(body.id.toFixed(1)).toBe('7.0');
 */
export function assertMatch<Value, const Given>(
  value: Value,
  pattern: PatternForInferred<Value, Given>,
): asserts value is Narrowed<Value, Given>;
export function assertMatch(value: unknown, ...given: unknown[]): void {
  const { pattern, outcome } = evaluateArguments('assertMatch', value, given);
  if (!outcome.pass)
    throw pointAtCaller(
      new Error(reportOf('assertMatch', outcome, value, pattern, shared.host?.styles?.())),
      assertMatch,
    );
}
