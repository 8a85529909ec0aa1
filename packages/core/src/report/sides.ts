import { printPath } from '../print/path.ts';
import { clip, escapeInvisible } from '../print/text.ts';
import { printThrown } from '../print/thrown.ts';
import { print } from '../print/value.ts';
import type { Finding, Outcome } from '../protocol/outcome.ts';
import { describeExpected, entriesOf, type Position, ROOT } from './entries.ts';

const MAX_PLACES = 50;
const MAX_TEXT = 2000;
const MAX_SIDE = 20_000;
const NOTHING_THERE = '(nothing)';

/** Holds the two texts that an editor's "show difference" compares. */
export interface Sides {
  readonly actual: string;
  readonly expected: string;
}

/** A text keeps its line breaks, so that the editor can align its lines. */
function show(value: unknown): string {
  if (typeof value !== 'string' || !value.includes('\n')) return print(value);
  return clip(value, MAX_TEXT).split('\n').map(escapeInvisible).join('\n  ');
}

function sidesOfFinding(finding: Finding): [actual: string, expected: string] {
  const { kind, received, expected, negated } = finding;
  const wanted = typeof expected === 'string' && !negated ? show(expected) : describeExpected(finding);
  if (kind === 'unexpected') return [show(received), NOTHING_THERE];
  if (kind === 'missing') return [NOTHING_THERE, wanted];
  if (kind === 'error') return [`(${printThrown(finding.error)})`, expected === undefined ? '(no error)' : wanted];
  return [show(received) === wanted ? `${wanted} (prints alike, but is not equal)` : show(received), wanted];
}

function* innermost(outcome: Outcome, position: Position): Generator<Position & { finding: Finding }, void> {
  for (const entry of entriesOf(outcome, position, false)) {
    if (!('finding' in entry)) continue;
    if (entry.finding.nested?.pass === false) yield* innermost(entry.finding.nested, entry);
    else yield entry;
  }
}

/** Writes two bounded texts with the path of each mismatch, and under it the value of either side. */
export function sidesOf(failure: Outcome): Sides {
  let [actual, expected, places] = ['', '', 0];
  for (const { steps, finding } of innermost(failure, ROOT)) {
    if (places++ === MAX_PLACES || actual.length + expected.length > MAX_SIDE)
      return { actual: `${actual}…\n`, expected: `${expected}…\n` };
    const [found, wanted] = sidesOfFinding(finding);
    actual += `received${printPath(steps)}\n  ${found}\n`;
    expected += `received${printPath(steps)}\n  ${wanted}\n`;
  }
  return { actual, expected };
}
