// Flattens the tree of a fault into the entries of a report, and into the mismatches that formatters get.
import { describeNegated, print } from '../print/value.ts';
import type { Formatter, Mismatch } from '../protocol/formatter.ts';
import {
  type FailedRecord,
  type Fault,
  type Finding,
  type LazyText,
  type Outcome,
  type ReasonFor,
  type Wording,
  wrap,
} from '../protocol/outcome.ts';
import { pathKeys, type PathStep } from '../values/paths.ts';

/** Says where a fault stands in its tree: the steps that lead to it, and the reasons given on the way. */
export interface Position {
  readonly steps: readonly PathStep[];
  readonly reasons: readonly LazyText[];
  readonly reasonsFor?: readonly ReasonFor[];
  /** The objects on the way that are elements of a collection, from the outermost. */
  readonly rows?: readonly Row[];
}

export interface Row extends FailedRecord {
  /** How many steps lead to it. */
  readonly depth: number;
}

export const ROOT: Position = { steps: [], reasons: [] };

/** An entry is one block of a report: a finding, or a whole fault that a formatter words. */
export type Entry = Position & ({ readonly finding: Finding } | { readonly wording: Wording; readonly fault: Fault });

/** Returns how many findings an entry stands for. */
export function countOf(entry: Entry): number {
  return 'fault' in entry ? entry.fault.count : 1;
}

/**
 * Words several findings as their one cause, which a report counts as one mismatch. Formatters still get each.
 * Summaries for which `cause` gives the same text form a group.
 */
export function summarized(
  outcome: Outcome,
  expected: unknown,
  received: unknown,
  write: Formatter,
  cause?: () => string,
): Outcome {
  const formatter = Object.assign(write, { isSummary: true, cause });
  return wrap(outcome, { wording: { formatter, matcher: expected, received, negated: false } });
}

export function isSummary(formatter: Formatter): boolean {
  return 'isSummary' in formatter;
}

export function causeOf({ formatter }: Wording): string | undefined {
  return (formatter as { cause?: () => string }).cause?.();
}

const rowOf = ({ value, pattern, wrongKeys }: FailedRecord, depth: number): Row => ({
  value,
  pattern,
  wrongKeys,
  depth,
});

/** Yields the entries of a fault in order. It keeps its own stack, since the tree is as deep as the value. */
export function* entriesOf(outcome: Outcome, start: Position, withFormatters: boolean): Generator<Entry, void> {
  const pending: { parts: readonly Fault[]; next: number; position: Position }[] = [];
  if (!outcome.pass) pending.push({ parts: [outcome as Fault], next: 0, position: start });
  for (let top = pending.pop(); top; top = pending.pop()) {
    let fault = top.parts[top.next++];
    if (!fault) continue;
    pending.push(top);
    let { steps, reasons, reasonsFor, rows } = top.position;
    // Most layers have one part, so this goes down through them without the stack.
    while (fault && !fault.finding && !(fault.wording && withFormatters)) {
      if (fault.record && typeof steps[steps.length - 1] === 'number')
        rows = [...(rows ?? []), rowOf(fault.record, steps.length)];
      if (fault.step !== undefined) steps = [...steps, fault.step];
      if (fault.reason !== undefined) reasons = [...reasons, fault.reason];
      if (fault.reasonFor) reasonsFor = [...(reasonsFor ?? []), fault.reasonFor];
      const parts: readonly Fault[] = fault.parts ?? [];
      if (parts.length > 1) pending.push({ parts, next: 1, position: { steps, reasons, reasonsFor, rows } });
      fault = parts[0];
    }
    if (fault?.finding) yield { steps, reasons, reasonsFor, rows, finding: fault.finding };
    else if (fault) yield { steps, reasons, rows, wording: fault.wording!, fault: fault.parts![0]! };
  }
}

export function describeExpected({ negated, expected }: Pick<Finding, 'negated' | 'expected'>, width?: number): string {
  return negated ? describeNegated(expected, width) : print(expected, width);
}

/** Lets a formatter hand mismatches back for their default rendering. */
export const entriesByMismatch = new WeakMap<Mismatch, Entry>();

export function mismatchesOf(outcome: Outcome, start: Position = ROOT): Mismatch[] {
  return Array.from(entriesOf(outcome, start, false), (entry) => {
    const { steps, finding } = entry as Entry & { finding: Finding };
    const mismatch: Mismatch = {
      path: pathKeys(steps),
      kind: finding.kind,
      received: finding.received,
      get expected() {
        return finding.kind === 'error' && finding.expected === undefined ? '' : describeExpected(finding);
      },
      ...(finding.kind === 'error' && { error: finding.error }),
      ...(finding.data !== undefined && { data: finding.data }),
      nested: finding.nested ? mismatchesOf(finding.nested, { steps, reasons: [] }) : [],
    };
    entriesByMismatch.set(mismatch, entry);
    return mismatch;
  });
}
