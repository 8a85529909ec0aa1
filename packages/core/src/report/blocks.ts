// Lays out the entries of a report, each under its path, and runs formatters.
import { FURTHER_KEYS } from '../doubts/slips.ts';
import { printPath } from '../print/path.ts';
import { clip } from '../print/text.ts';
import { printThrown } from '../print/thrown.ts';
import { print } from '../print/value.ts';
import type { Failure, Formatter, Writer } from '../protocol/formatter.ts';
import type { Fault, Outcome, Wording } from '../protocol/outcome.ts';
import { isThenable } from '../values/objects.ts';
import { pathKeys, type ResolvedStep } from '../values/paths.ts';
import { counted, formatCount } from '../values/text.ts';
import { fold, MIN_COLUMNS } from './columns.ts';
import {
  describeExpected,
  entriesByMismatch,
  entriesOf,
  type Entry,
  mismatchesOf,
  type Position,
  countOf,
  isSummary,
} from './entries.ts';
import { findingLines, type PrintPlace, resolveText } from './finding.ts';
import type { Group } from './groups.ts';
import type { Room } from './strings.ts';
import { escapeStyled, marked } from './styles.ts';
import type { Surroundings } from './surroundings.ts';

const MAX_NESTED_ENTRIES = 5;
const MAX_NESTED_LEVELS = 8;
const EXAMPLES = 3;

export interface Layout extends Room {
  /** The text that each path starts with, such as "received". */
  readonly root: string;
  /** How many blocks this one stands inside. */
  readonly level: number;
  /** This is `undefined` in a report that shows no context around its mismatches. */
  readonly surroundings?: Surroundings;
  /** The hint about `fields` may hold for many entries, so this notes that it has been given. */
  readonly hintsGiven?: Set<unknown>;
  /** The block shows how the closest element, call or alternative differs. */
  readonly isClosest?: boolean;
}

function indented(layout: Layout): Layout {
  return { ...layout, columns: Math.max(layout.columns - 2, MIN_COLUMNS) };
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => (line === '' ? '' : `  ${line}`));
}

export function moreLine(count: number): string {
  return `… and ${counted(count, 'more mismatch', 'more mismatches')}`;
}

/** Renders an entry's path, and under it what is wrong there. */
function renderEntry(entry: Entry, layout: Layout): string[] {
  const place: PrintPlace = (step) =>
    layout.root + printPath(step === undefined ? entry.steps : [...entry.steps, step]);
  const inside: Position = { steps: entry.steps, reasons: [], reasonsFor: entry.reasonsFor };
  const deeper = { ...indented(layout), level: layout.level + 1 };
  const body =
    'finding' in entry
      ? [
          ...findingLines(entry.finding, place, deeper),
          ...(entry.finding.nested ? renderNested(entry.finding.nested, inside, { ...deeper, isClosest: true }) : []),
        ]
      : renderWorded(entry.wording, entry.fault, { ...inside, rows: entry.rows }, deeper);
  const ofFinding =
    'finding' in entry
      ? (entry.reasonsFor ?? []).flatMap((reasonFor) => reasonFor(entry.finding, pathKeys(entry.steps)) ?? [])
      : [];
  const { hintsGiven = new Set() } = layout;
  const reasons = [...entry.reasons, ...ofFinding]
    .filter((reason) => reason !== FURTHER_KEYS || hintsGiven.size < hintsGiven.add(reason).size)
    .slice(-MAX_NESTED_ENTRIES)
    .flatMap((reason) => fold(`Because: ${resolveText(reason, place, layout.width)}`, deeper.columns));
  const around = layout.surroundings?.linesFor(entry, deeper.columns, layout.isClosest) ?? [];
  return [marked.bold(place()), ...indent([...body, ...reasons, ...around])];
}

/** Prints the path that the places share, with `[*]` where they differ. */
function commonPath([first = [], ...others]: Group['places']): string {
  const keyOf = (step: ResolvedStep | undefined): unknown => (typeof step === 'object' ? step.key : step);
  const isShared = (index: number): boolean => others.every((place) => keyOf(place[index]) === keyOf(first[index]));
  return printPath(first.map((step, index) => (isShared(index) ? step : { key: '*', text: () => '[*]' })));
}

/** Says how many similar entries there are, shows a few in full, and names the places of the next ones. */
export function renderGroup({ entries, places, isUniform, worst = 0 }: Group, layout: Layout): string[] {
  if (entries.length === 1) return renderEntry(entries[0]!, layout);
  const inner = indented(layout);
  const shown = isUniform || worst > 0 ? 1 : EXAMPLES;
  const rest = places.filter((_, index) => index >= shown && index !== worst);
  const next = rest.slice(0, EXAMPLES).map((place) => layout.root + printPath(place));
  const arePlacesTelling = new Set(next).size === next.length;
  const alsoAt = (count: number): string =>
    `Also at ${next.slice(0, count).join(', ')}${rest.length > count ? ` and ${formatCount(rest.length - count)} more` : ''}`;
  // A third place is not worth a second line.
  const fitting = alsoAt(EXAMPLES).length <= inner.columns ? EXAMPLES : EXAMPLES - 1;
  return [
    marked.bold(layout.root + commonPath(places)),
    ...indent([
      `${formatCount(entries.length)} ${isUniform ? 'times the same mismatch' : 'like mismatches'}. The first ${shown > 1 ? 'are' : 'is'}:`,
      ...entries.slice(0, shown).flatMap((entry) => renderEntry(entry, inner)),
      ...(worst < shown ? [] : ['The furthest off is:', ...renderEntry(entries[worst]!, inner)]),
      ...fold(arePlacesTelling ? alsoAt(fitting) : `… and ${formatCount(rest.length)} more of them`, inner.columns),
    ]),
  ];
}

function renderNested(outcome: Outcome, position: Position, layout: Layout, maxEntries = MAX_NESTED_ENTRIES): string[] {
  const lines: string[] = [];
  let left = outcome.pass ? 0 : (outcome as Fault).count;
  let entries = layout.level > MAX_NESTED_LEVELS ? maxEntries : 0;
  for (const entry of entriesOf(outcome, position, true)) {
    if (entries++ === maxEntries) break;
    lines.push(...renderEntry(entry, layout));
    left -= countOf(entry);
  }
  return left > 0 ? [...lines, moreLine(left)] : lines;
}

function renderWorded(
  { formatter, matcher, received, negated }: Wording,
  fault: Fault,
  position: Position,
  layout: Layout,
): string[] {
  const byDefault = (): string[] => renderNested(fault, position, layout, 20);
  const lines = runFormatter(
    formatter,
    formatterInput(fault, position, { expected: matcher, received, negated }),
    layout,
    byDefault,
  );
  // The lines of a user's formatter stay as they were written.
  return isSummary(formatter) ? lines.flatMap((line) => fold(line, layout.columns)) : lines;
}

/** Holds the pattern and the value that a report, or one formatter in it, is about. */
export interface Subject {
  readonly expected: unknown;
  readonly received: unknown;
  readonly negated: boolean;
  /** The assertion is one of the runner's own. */
  readonly isSecondOpinion?: boolean;
}

export function formatterInput(fault: Fault, position: Position, subject: Subject): Failure {
  const mismatches = mismatchesOf(fault, position);
  return {
    received: subject.received,
    negated: subject.negated,
    expected: describeExpected(subject),
    mismatches,
    data: mismatches[0]?.data,
  };
}

/** Returns what a formatter writes or, if it throws or writes nothing, the default lines and one more that says so. */
export function runFormatter(
  formatter: Formatter,
  failure: Failure,
  layout: Layout,
  byDefault: () => string[],
): string[] {
  const lines: string[] = [];
  let margin = '';
  const add = (added: readonly string[]): void => {
    for (const line of added) lines.push(line === '' ? '' : margin + line);
  };
  const writer: Writer = {
    styles: marked,
    line: (text = '') =>
      add(
        String(text)
          .split('\n')
          .map((line) => clip(escapeStyled(line), layout.width * 10)),
      ),
    print: (value) => print(value, layout.width),
    indented(write) {
      margin += '  ';
      write();
      margin = margin.slice(2);
    },
    mismatches(mismatches) {
      add(
        mismatches
          ? mismatches.flatMap((mismatch) =>
              renderEntry(entriesByMismatch.get(mismatch)!, {
                ...layout,
                columns: Math.max(layout.columns - margin.length, MIN_COLUMNS),
              }),
            )
          : byDefault(),
      );
    },
  };
  let problem: string;
  try {
    // An async function fits the type of a formatter, and would write after the report is done.
    const returned: unknown = formatter(failure, writer);
    if (isThenable(returned)) returned.then(undefined, () => undefined);
    else if (lines.length > 0) return lines;
    problem = isThenable(returned) ? 'returned a promise' : 'wrote nothing';
  } catch (error) {
    problem = `threw ${printThrown(error)}`;
  }
  return [...byDefault(), ...fold(`(The formatter ${problem}, so this is the default rendering.)`, layout.columns)];
}
